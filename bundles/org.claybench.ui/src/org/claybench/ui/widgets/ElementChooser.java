package org.claybench.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.claybench.model.Element;
import org.claybench.model.fields.Fields;
import org.claybench.ui.session.ProjectSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** One line that chooses among a project's profiles, say, and adds, duplicates and deletes them. */
public final class ElementChooser<T extends Element> {
    private final Rows<T> rows;
    private final Composite control;
    private final Combo combo;
    private final List<ToolItem> needOne = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable T selected;
    private int index;

    public ElementChooser(Composite parent, ProjectSession session, Class<T> type, EReference list) {
        rows = new Rows<>(session, type, list);
        control = Ui.columns(parent, 3);
        control.setData(this);
        Ui.heading(control, Fields.label(list.getEReferenceType()));
        combo = Choices.combo(control);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(80, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, event -> selectAt(combo.getSelectionIndex()));
        ToolBar bar = Ui.toolBar(control);
        Ui.tool(bar, "", "add", "Add " + rows.noun(), this::add);
        needOne.add(Ui.tool(bar, "", "duplicate", "Duplicate " + rows.noun(), () -> {
            rows.duplicate(index, index);
            selectAt(index + 1);
        }));
        needOne.add(Ui.tool(bar, "", "delete", "Delete " + rows.noun(), () -> rows.delete(index, index)));
        session.onChange(control, this::refresh);
        refresh();
    }

    public Composite control() {
        return control;
    }

    public Optional<T> selection() {
        return rows.session().contains(selected) ? Optional.ofNullable(selected) : Optional.empty();
    }

    /** Chooses the element that is or holds this one, if there is any. */
    public void select(@Nullable EObject element) {
        if (element != null && rows.indexOf(element) >= 0) {
            selectAt(rows.indexOf(element));
        }
    }

    public void onSelect(Runnable listener) {
        listeners.add(listener);
    }

    /** Makes a new element. It runs within the change that adds it. One without an id gets one. */
    public void setFactory(Supplier<T> factory) {
        rows.setFactory(factory);
    }

    /** Adds an element and chooses it. */
    public void add() {
        rows.add(rows.size());
        selectAt(rows.size() - 1);
    }

    private void refresh() {
        Choices.offer(combo, ReferenceProperty.names(rows.list()));
        int kept = rows.list().indexOf(selected);
        selectAt(kept >= 0 ? kept : index);
    }

    private void selectAt(int wish) {
        index = Math.max(0, Math.min(wish, rows.size() - 1));
        T now = rows.size() == 0 ? null : rows.get(index);
        if (combo.getSelectionIndex() != index) {
            combo.select(index);
        }
        combo.setEnabled(now != null);
        needOne.forEach(item -> item.setEnabled(now != null));
        if (now != selected) {
            selected = now;
            listeners.forEach(Runnable::run);
        }
    }
}
