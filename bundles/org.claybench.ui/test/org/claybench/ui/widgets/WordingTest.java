package org.claybench.ui.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.claybench.model.ClaybenchFactory;
import org.claybench.model.Project;
import org.claybench.model.Soil;
import org.claybench.model.check.Finding;
import org.claybench.ui.session.Starters;
import org.junit.jupiter.api.Test;

class WordingTest {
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
                Wording.message(Finding.error(soil, null, "unitWeight is \"unitWeight\".")));
        assertEquals("Cr must be below Cc.", Wording.message(Finding.error(soil, null, "cr must be below cc.")));
        assertEquals("kv is missing.", Wording.message(Finding.error(soil, null, "kv is missing.")));
    }
}
