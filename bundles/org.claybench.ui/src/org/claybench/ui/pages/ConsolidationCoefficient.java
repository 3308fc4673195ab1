package org.claybench.ui.pages;

import org.claybench.model.Soil;
import org.claybench.tables.InputException;
import org.claybench.tables.Numbers;
import org.claybench.tables.Quantity;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.widgets.Property;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** A linear soil's cv. Typing it sets kv. A clay's depends on the stress, so it has none here. */
final class ConsolidationCoefficient implements Property {
    @Override
    public String label() {
        return "cv";
    }

    @Override
    public String help() {
        return "kv / (mv γw) of a linear soil; typing it sets kv. For a clay, use “kv from cv”.";
    }

    @Override
    public Kind kind() {
        return Kind.NUMBER;
    }

    @Override
    public Quantity quantity(@Nullable EObject element) {
        return Quantity.CONSOLIDATION_COEFFICIENT;
    }

    @Override
    public boolean isEditable(EObject element) {
        return ((Soil) element).getMv() > 0;
    }

    @Override
    public String text(EObject element, ProjectSession session) {
        Soil soil = (Soil) element;
        return isEditable(soil) && soil.isSetKv()
                ? Numbers.brief(session.units().show(quantity(soil), soil.getKv() / kvPerCv(soil, session)))
                : "";
    }

    @Override
    public void set(EObject element, String text, ProjectSession session) {
        Soil soil = (Soil) element;
        // A pasted row brings its rounded cv along, which must not blur the kv before it.
        if (text.isBlank() || text.equals(text(soil, session))) {
            return;
        }
        if (!isEditable(soil)) {
            throw new InputException(
                    "cv needs the soil's mv. For a clay, whose mv depends on the stress, use “kv from cv”.");
        }
        soil.setKv(Numbers.round(
                quantity(soil).parse(text, session.units().unit(quantity(soil))) * kvPerCv(soil, session), 10));
    }

    private static double kvPerCv(Soil soil, ProjectSession session) {
        return Conversions.permeability(1, soil.getMv(), session.project().getWaterUnitWeight());
    }
}
