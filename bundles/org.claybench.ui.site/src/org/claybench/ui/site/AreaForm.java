package org.claybench.ui.site;

import static org.claybench.model.ClaybenchPackage.Literals.FOOTPRINT__NAME;
import static org.claybench.model.ClaybenchPackage.Literals.LEVEL_CHANGE__DEPTH;
import static org.claybench.model.ClaybenchPackage.Literals.LEVEL_CHANGE__DURATION;
import static org.claybench.model.ClaybenchPackage.Literals.LEVEL_CHANGE__START;
import static org.claybench.model.ClaybenchPackage.Literals.LOAD__FOUNDING_DEPTH;
import static org.claybench.model.ClaybenchPackage.Literals.STAGE__CHANGE;
import static org.claybench.model.ClaybenchPackage.Literals.STAGE__DURATION;
import static org.claybench.model.ClaybenchPackage.Literals.STAGE__START;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.claybench.model.Excavation;
import org.claybench.model.Footprint;
import org.claybench.model.Load;
import org.claybench.model.fields.Elements;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.widgets.ElementForm;
import org.claybench.ui.widgets.Properties;
import org.claybench.ui.widgets.Property;
import org.claybench.ui.widgets.Ui;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The numbers of the selected area, and of its history if that is a single step. */
final class AreaForm {
    private final Composite control;
    private final Label note;
    private final ElementForm form;
    private final Composite buttons;

    AreaForm(Composite parent, ProjectSession session, PlanEdits edits) {
        Composite body = Ui.scrolled(parent);
        control = body.getParent();
        note = Ui.note(body, "Click a load or an excavation to change it, or choose a shape above and draw one.");
        form = new ElementForm(body, session, List.of(), 3);
        buttons = Ui.columns(body, 2);
        Ui.button(buttons, "Whole history…", () -> edits.selection().ifPresent(one -> session.reveal(one, null)));
        Ui.button(buttons, "Delete", edits::delete);
    }

    Composite control() {
        return control;
    }

    void show(Optional<Footprint> selected) {
        form.setProperties(selected.map(AreaForm::properties).orElse(List.of()));
        form.setElement(selected.orElse(null));
        Ui.show(note, selected.isEmpty());
        Ui.show(buttons, selected.isPresent());
    }

    private static List<Property> properties(Footprint footprint) {
        List<Property> properties = new ArrayList<>(Properties.of(FOOTPRINT__NAME));
        if (footprint instanceof Load load) {
            if (load.getStage().size() == 1) {
                EObject stage = load.getStage().get(0);
                properties.add(new Within("Pressure", stage, STAGE__CHANGE));
                properties.addAll(List.of(new Within(stage, STAGE__START), new Within(stage, STAGE__DURATION)));
            }
            properties.add(Properties.one(LOAD__FOUNDING_DEPTH));
        } else if (footprint instanceof Excavation pit && pit.getStep().size() == 1) {
            List.of(LEVEL_CHANGE__DEPTH, LEVEL_CHANGE__START, LEVEL_CHANGE__DURATION)
                    .forEach(number -> properties.add(new Within(pit.getStep().get(0), number)));
        }
        Elements.area(footprint)
                .ifPresent(area -> area.eClass().getEAllAttributes().forEach(n -> properties.add(new Within(area, n))));
        return properties;
    }
}
