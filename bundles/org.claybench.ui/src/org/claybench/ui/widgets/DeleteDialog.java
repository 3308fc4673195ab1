package org.claybench.ui.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.claybench.model.Element;
import org.claybench.model.fields.Labels;
import org.claybench.ui.session.References;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Asks what becomes of the things that use an element which is to be deleted. */
final class DeleteDialog extends MessageDialog {
    private static final int MOST_NAMED = 5;

    private final List<Element> others;
    private final boolean needed;
    private int chosen;

    DeleteDialog(String noun, List<? extends EObject> doomed, List<References.Use> uses, List<Element> others) {
        super(Ui.shell(), "Delete " + noun, null, Ui.literal(question(doomed, uses)), QUESTION, 0, "Delete", "Cancel");
        this.others = others;
        needed = uses.stream().anyMatch(use -> use.reference().isRequired());
        chosen = needed ? 0 : others.size();
    }

    @Nullable
    Element replacement() {
        return chosen < others.size() ? others.get(chosen) : null;
    }

    @Override
    protected Control createCustomArea(Composite parent) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(combo);
        ReferenceProperty.names(others).forEach(name -> combo.add("Use “" + name + "” there instead"));
        combo.add(needed ? "Delete whatever cannot do without it" : "Leave them without it");
        combo.select(chosen);
        combo.addListener(SWT.Selection, event -> chosen = combo.getSelectionIndex());
        return combo;
    }

    private static String question(List<? extends EObject> doomed, List<References.Use> uses) {
        return (doomed.size() == 1 ? "“" + Labels.of(doomed.get(0)) + "” is" : "These are") + " used by:\n"
                + uses.stream()
                        .limit(MOST_NAMED)
                        .map(use -> "\n    " + Wording.place(use.user()))
                        .collect(Collectors.joining())
                + (uses.size() > MOST_NAMED ? "\n    and " + (uses.size() - MOST_NAMED) + " more" : "");
    }
}
