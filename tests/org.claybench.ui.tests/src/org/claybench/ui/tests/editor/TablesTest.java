package org.claybench.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.claybench.model.Layer;
import org.claybench.model.Soil;
import org.claybench.model.Stage;
import org.claybench.tables.UnitSystem;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.session.UnitPreference;
import org.claybench.ui.tests.support.Bench;
import org.claybench.ui.tests.support.WorkbenchExtension;
import org.claybench.ui.widgets.ElementTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The tables behave like a spreadsheet. */
@ExtendWith(WorkbenchExtension.class)
class TablesTest {
    @Test
    void keysTypeDuplicateMoveFillAndDelete() {
        ProjectSession session = Bench.openText(Projects.SMALL);
        String before = Projects.text(session);
        ElementTable<?> layers = Projects.table("profiles");
        Bench.ui(() -> layers.focus(0, "Thickness"));
        Projects.key(layers, 0, '7');
        assertTrue(Bench.get(session::isDirty), "typed text counts as unsaved");
        Bench.ui(() -> Bench.find(layers.control(), Text.class).traverse(SWT.TRAVERSE_RETURN));
        Projects.key(layers, SWT.MOD1 | SWT.SHIFT, 'd');
        assertEquals(List.of(7.0, 3.0, 3.0), thicknesses(session));
        Bench.ui(() -> layers.focus(0, "Thickness"));
        Projects.key(layers, SWT.ALT, SWT.ARROW_DOWN);
        assertEquals(List.of(3.0, 7.0, 3.0), thicknesses(session));
        Projects.key(layers, SWT.SHIFT, SWT.ARROW_DOWN);
        Projects.key(layers, SWT.MOD1, 'd');
        assertEquals(List.of(3.0, 7.0, 7.0), thicknesses(session));
        Projects.key(layers, SWT.MOD1, '-');
        assertEquals(List.of(3.0), thicknesses(session));
        IntStream.range(0, 5).forEach(step -> Projects.undo());
        assertEquals(before, Projects.text(session));
        assertFalse(Bench.get(session::isDirty));

        Projects.paste("profiles", 1, "Soil", "Clay\t1,5\t2\r\nSilt\t10 ft\t\r\n");
        assertEquals(List.of(2.0, 1.5, 3.048), thicknesses(session));
        String pasted = Projects.text(session);
        Projects.paste("profiles", 0, "Thickness", "4\n5\nsix\n");
        assertEquals(pasted, Projects.text(session), "a paste that fails changes nothing");
        assertTrue(Projects.help().contains("Row 3, Thickness"), Projects.help());
    }

    @Test
    void aStudysBadValuesAreAmongTheProblems() {
        ProjectSession session = Bench.openText(Projects.SMALL.replace(
                "</clay:Project>",
                "<study id='s' analysis='one'><vary target='clay.cc' values='0.4:0.6'/></study></clay:Project>"));
        List<String> errors = Projects.errors(session);
        assertTrue(errors.size() == 1 && errors.get(0).contains("FROM:TO:COUNT"), errors::toString);
    }

    @Test
    void aLongTableIsReadBehindAProgressDialog() {
        ProjectSession session = Bench.openText(Projects.SMALL);
        String remark = "x".repeat(1_000);
        String rows = IntStream.rangeClosed(1, 250)
                .mapToObj(day -> day + "\t100\t" + remark + "\n")
                .collect(Collectors.joining());
        Projects.paste("loading", 0, "Start", "Start (day)\tChange (Pa)\tRemark\n" + rows);
        List<Stage> stages = Bench.get(
                () -> session.project().getLoading().get(0).getLoad().get(0).getStage());
        Bench.await("the rows are pasted", () -> stages.size() == 250);
        assertEquals(0.1, Bench.get(() -> stages.get(249).getChange()));
    }

    @Test
    void copiedRowsPasteBackUnchangedInUsUnits() {
        ProjectSession session = Bench.openText(Projects.SMALL);
        Bench.ui(() -> UnitPreference.setSystem(UnitSystem.US));
        for (String page : List.of("soils", "profiles", "analyses")) {
            ElementTable<?> table = Projects.table(page);
            Projects.key(table, SWT.MOD1, 'a');
            Projects.key(table, SWT.MOD1, 'c');
            Projects.key(table, SWT.MOD1, 'v');
            assertTrue(Projects.help().startsWith("Pasted"), Projects.help());
        }
        assertFalse(Bench.get(session::isDirty), Projects.text(session));
        assertEquals("6.5617", Bench.get(() -> Projects.table("profiles").text(0, "Thickness")));
    }

    @Test
    void headingsPlaceTheColumnsAndGiveTheirUnits() {
        ProjectSession session = Bench.openText(Projects.SMALL);
        Projects.paste(
                "soils",
                2,
                "Name",
                "kv (m/s)\tCc\tName\te0\tCr\tγ (kN/m3)\tColour\n2e-9\t0.9\t=1+1\t2\t0.1\t15\tgrey\n");
        Soil soil = Bench.get(() -> session.project().getSoil().get(2));
        assertEquals("=1+1", soil.getName());
        assertEquals(2e-9 * 86_400, soil.getKv(), 1e-16);
        assertEquals(List.of(), Projects.errors(session));
        assertTrue(Projects.help().contains("Colour"), Projects.help());

        // Cc = CR (1 + e0) = λ ln 10 = (λ/V) (1 + e0) ln 10, and Cr likewise
        Map.of("CR\tRR", 3.0, "λ\tκ", Math.log(10), "lambda*\tkappa*", 3 * Math.log(10), "CC\tCR", 1.0)
                .forEach((headings, factor) -> {
                    Projects.paste("soils", 2, "Name", headings + "\n0.2\t0.02\n");
                    assertEquals(0.2 * factor, soil.getCc(), 1e-12, headings);
                    assertEquals(0.02 * factor, soil.getCr(), 1e-12, headings);
                });

        Projects.paste("loading", 1, "Start", "Date\tDuration (weeks)\tChange (MPa)\n2024-03-01\t2\t0.02\n");
        Stage stage = Bench.get(() -> session.project()
                .getLoading()
                .get(0)
                .getLoad()
                .get(0)
                .getStage()
                .get(1));
        assertEquals(List.of(60.0, 14.0, 20.0), List.of(stage.getStart(), stage.getDuration(), stage.getChange()));
        Bench.ui(() -> UnitPreference.setDates(true));
        assertEquals("2024-03-01", Bench.get(() -> Projects.table("loading").text(1, "Start")));
    }

    @Test
    void deletingASoilInUseAsksWhatTakesItsPlace() {
        ProjectSession session = Bench.openText(Projects.SMALL);
        Projects.key(Projects.table("soils"), SWT.MOD1, '-');
        Bench.click(Bench.dialog("Delete soil"), "Delete");
        Bench.await("the deletion", () -> session.project().getSoil().size() == 1);
        assertEquals("Silt", Bench.get(() -> Projects.table("profiles").text(0, "Soil")));
        assertEquals(List.of(), Projects.errors(session));
    }

    private static List<Double> thicknesses(ProjectSession session) {
        return Bench.get(() -> session.project().getProfile().get(0).getLayer().stream()
                .map(Layer::getThickness)
                .toList());
    }
}
