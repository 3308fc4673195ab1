package org.claybench.ui.pages;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.claybench.model.Analysis;
import org.claybench.model.ClaybenchPackage.Literals;
import org.claybench.model.Loading;
import org.claybench.model.Profile;
import org.claybench.model.fields.Elements;
import org.claybench.model.fields.Fields;
import org.claybench.model.io.ProjectFile;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.session.Starters;
import org.claybench.ui.widgets.Choices;
import org.claybench.ui.widgets.Ui;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** One line that chooses among a loading's parts, and adds, duplicates and deletes them. */
final class PartChooser {
    private final ProjectSession session;
    private final Runnable chosen;
    private final Label heading;
    private final Combo combo;
    private final ToolItem add;
    private final ToolItem duplicate;
    private final ToolItem delete;
    private Optional<Loading> loading = Optional.empty();
    private List<EObject> parts = List.of();
    private @Nullable EObject part;

    PartChooser(Composite parent, ProjectSession session, Runnable chosen) {
        this.session = session;
        this.chosen = chosen;
        Composite row = Ui.columns(parent, 3);
        heading = Ui.heading(row, "");
        combo = Choices.combo(row);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(80, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, event -> select(parts.get(Math.max(0, combo.getSelectionIndex()))));
        ToolBar bar = Ui.toolBar(row);
        add = Ui.tool(
                bar, "", "add", "Add a load, a vacuum, an excavation or a change of water level", () -> offer(bar));
        duplicate = Ui.tool(
                bar,
                "",
                "duplicate",
                "Duplicate this part",
                () -> selection().ifPresent(it -> add(it.eContainmentFeature(), ProjectFile.duplicate(it))));
        delete = Ui.tool(
                bar,
                "",
                "delete",
                "Delete this part",
                () -> selection()
                        .ifPresent(it -> session.change("Delete " + LoadParts.name(it), () -> {
                            if (it instanceof Loading water) {
                                water.getWaterLevel().clear();
                            } else {
                                EcoreUtil.remove(it);
                            }
                        })));
    }

    Optional<EObject> selection() {
        return Optional.ofNullable(part);
    }

    void select(EObject wanted) {
        part = wanted;
        chosen.run();
    }

    void show(Optional<Loading> shown) {
        loading = shown;
        parts = shown.map(LoadParts::of).orElse(List.of());
        int index = Math.max(0, parts.indexOf(part));
        part = parts.isEmpty() ? null : parts.get(index);
        Choices.offer(combo, parts.stream().map(LoadParts::name).toList());
        combo.select(index);
        Ui.setText(heading, parts.isEmpty() ? "No parts" : "Part " + (index + 1) + " of " + parts.size());
        combo.setEnabled(part != null);
        add.setEnabled(shown.isPresent());
        duplicate.setEnabled(part != null && !(part instanceof Loading));
        delete.setEnabled(part != null);
    }

    private void offer(Control owner) {
        Menu menu = Ui.popup(owner);
        Ui.item(menu, "Load", () -> add(Literals.LOADING__LOAD, Starters.load()));
        Ui.item(menu, "Vacuum", () -> add(Literals.LOADING__VACUUM, LoadParts.vacuum()));
        Ui.item(menu, "Excavation", () -> add(Literals.LOADING__EXCAVATION, LoadParts.excavation()));
        Ui.item(
                menu,
                "Change of Water Level",
                () -> add(
                        Literals.LOADING__WATER_LEVEL,
                        LoadParts.nextLevel(
                                loading.orElseThrow().getWaterLevel(),
                                1
                                        + session.currentAnalysis()
                                                .map(Analysis::getProfile)
                                                .map(Profile::getWaterTable)
                                                .orElse(0.0))));
        menu.setVisible(true);
    }

    private void add(EReference slot, EObject added) {
        session.change(
                "Add " + Fields.label(added.eClass()).toLowerCase(Locale.ROOT),
                () -> Elements.add(loading.orElseThrow(), slot, added));
        select(LoadParts.holding(added));
    }
}
