package org.claybench.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.claybench.ui.session.ProjectSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Labelled fields for one element. It follows the session by itself. Its control's data is the form. */
public final class ElementForm {
    private final ProjectSession session;
    private final Composite control;
    private final int columns;
    private final List<FormField> fields = new ArrayList<>();
    private List<Property> properties = List.of();
    private @Nullable EObject element;

    public ElementForm(Composite parent, ProjectSession session, List<Property> properties, int columns) {
        this.session = session;
        this.columns = columns;
        control = Ui.columns(parent, 1);
        control.setData(this);
        GridLayoutFactory.fillDefaults().numColumns(3 * columns).spacing(6, 3).applyTo(control);
        setProperties(properties);
        session.onChange(control, this::refresh);
    }

    public Composite control() {
        return control;
    }

    public void setElement(@Nullable EObject shown) {
        if (shown != element) {
            fields.forEach(FormField::leave);
            element = shown;
        }
        refresh();
    }

    /** Replaces the fields, unless they are equal. New fields are empty until the element is set again. */
    public void setProperties(List<Property> wanted) {
        if (wanted.equals(properties)) {
            return;
        }
        fields.forEach(FormField::leave);
        element = null;
        properties = List.copyOf(wanted);
        fields.clear();
        Stream.of(control.getChildren()).forEach(Control::dispose);
        for (Property property : properties) {
            fields.add(new FormField(control, session, property, fields.size() % columns > 0));
        }
        refresh();
        Ui.relayout(control);
    }

    /** Puts the focus in the feature's field, if this form shows it. */
    public boolean reveal(EObject wanted, @Nullable EStructuralFeature feature) {
        Optional<FormField> field = fields.stream()
                .filter(candidate -> wanted == element
                        && feature != null
                        && candidate.property().feature() == feature)
                .findFirst();
        field.ifPresent(found -> found.input().setFocus());
        return field.isPresent();
    }

    /** The text field, drop-down list or check box with this label. */
    public Optional<Control> field(String label) {
        return fields.stream()
                .filter(field -> field.property().label().equals(label))
                .map(FormField::input)
                .findFirst();
    }

    private void refresh() {
        EObject shown = session.contains(element) ? element : null;
        fields.forEach(field -> field.show(shown));
    }
}
