package org.claybench.ui.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.claybench.model.ClaybenchFactory;
import org.claybench.model.ClaybenchPackage.Literals;
import org.claybench.model.Project;
import org.claybench.model.Soil;
import org.claybench.model.check.Finding;
import org.claybench.tables.UnitSystem;
import org.claybench.ui.session.DisplayUnits;
import org.claybench.ui.session.Starters;
import org.junit.jupiter.api.Test;

class WordingTest {
    private static final DisplayUnits SI = new DisplayUnits(UnitSystem.SI, Optional.empty());
    private static final DisplayUnits US = new DisplayUnits(UnitSystem.US, Optional.empty());

    /** 1 ft is 0.3048 m, 1 in is 0.0254 m and 1 kPa is 20.885 psf. */
    @Test
    void amountsAreInTheUnitsOnTheScreen() {
        Finding layer = Finding.error(
                ClaybenchFactory.eINSTANCE.createLayer(),
                Literals.LAYER__THICKNESS,
                "thickness is -1.8288 m, not from 0.3048 to 3.048 m, under 1 kPa of \"2 m\" for 3 months.");
        assertEquals(
                "Thickness is -6 ft, not from 1 to 10 ft, under 20.885 psf of \"2 m\" for 3 months.",
                Wording.message(layer, US));
        assertEquals("T" + layer.message().substring(1), Wording.message(layer, SI));
        Finding radius = Finding.warning(
                ClaybenchFactory.eINSTANCE.createDrains(),
                Literals.DRAINS__RADIUS,
                "radius is 2.54 m. If that is in mm, write 0.00254 m.");
        assertEquals("Radius is 100 in.", Wording.message(radius, US));
        assertEquals("Radius is 2540 mm.", Wording.message(radius, SI));
        assertEquals(
                "kv is missing (ft/day).",
                Wording.message(Finding.error(Starters.soil(), Literals.SOIL__KV, "kv is missing (m/day)."), US));
    }

    @Test
    void speaksOfNamesAndLabels() {
        Project project = ClaybenchFactory.eINSTANCE.createProject();
        Soil soil = Starters.named(project, Starters.soil(), "Grey clay");
        project.getSoil().add(soil);
        project.getProfile().add(Starters.named(project, Starters.profile(project), "BH 7"));
        assertEquals(
                "Profile “BH 7”, layer 1",
                Wording.place(project.getProfile().get(0).getLayer().get(0)));
        assertEquals(
                "Unit weight γ is \"unitWeight\".",
                Wording.message(Finding.error(soil, null, "unitWeight is \"unitWeight\"."), SI));
        assertEquals("Cr must be below Cc.", Wording.message(Finding.error(soil, null, "cr must be below cc."), SI));
        assertEquals("kv is missing.", Wording.message(Finding.error(soil, null, "kv is missing."), SI));
    }
}
