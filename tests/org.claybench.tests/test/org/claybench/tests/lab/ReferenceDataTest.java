package org.claybench.tests.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.claybench.cli.lab.ForecastCommand;
import org.claybench.cli.lab.ImportCommand;
import org.claybench.cli.lab.OedometerCommand;
import org.claybench.cli.lab.TimeCurveCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's files and published values. They are not ours to ship, so these tests skip where they are absent. */
@EnabledIf(value = "present", disabledReason = "The reference data are not in ../shared/data")
class ReferenceDataTest {
    private static final Path DATA = Path.of(
            System.getProperty("claybench.data", System.getProperty("claybench.root", ".") + "/../shared/data"));

    static boolean present() {
        return Files.isDirectory(DATA.resolve("ags"));
    }

    private static Run pySigmaP(String... flags) {
        return Run.csv(
                new OedometerCommand(),
                Stream.concat(
                                Stream.of(DATA.resolve("lab/pysigmap-oedometer.csv"), "--unit", "stress=kPa"),
                                Stream.of(flags))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "riverdale-belfast, 2, 2, CP01A",
        "muir-street-motherwell, 6, 6, BH04",
        "london-power-tunnels, 14, 7, BHWN04"
    })
    void everySpecimenHasAResultOrAReason(String name, int specimens, long tested, String borehole) {
        Path file = DATA.resolve("ags/" + name + ".ags");
        Run run = Run.csv(new OedometerCommand(), file);
        List<String> cc = run.column("cc");
        assertEquals(specimens, run.column("specimen").stream().distinct().count());
        assertEquals(tested, cc.stream().filter(text -> !text.isEmpty()).count());
        IntStream.range(0, specimens)
                .forEach(i -> assertFalse((cc.get(i) + run.column("note").get(i)).isEmpty()));
        assertEquals(
                0,
                Run.csv(new ImportCommand(), "layers", file, "--borehole", borehole)
                        .number("top_m"));
    }

    /** The values of pySigmaP's tutorial (Montoya-Araque and others). */
    @Test
    void compressionCurve() {
        assertEquals(0.238, pySigmaP("--cc-range", "steepest").number("cc"), 0.02 * 0.238);
        assertEquals(0.219, pySigmaP("--cc-range", "3000:8000").number("cc"), 0.02 * 0.219);
        Run run = pySigmaP("--cc-range", "700:8000", "--max-curvature", "200", "--in-situ-stress", "75");
        assertEquals(0.221, run.number("cc"), 0.02 * 0.221);
        assertEquals(0.049, run.number("cr"), 0.001);
        assertEquals(416, run.number("sigma_p_casagrande_kpa"), 41.6);
        assertEquals(256, run.number("sigma_p_pacheco_silva_kpa"), 25.6);
        assertEquals(500, run.number("sigma_p_becker_kpa"), 50);
        assertEquals(0.049, pySigmaP("--cr-method", "unloading").number("cr"), 0.001);
        assertEquals(0.054, pySigmaP("--cr-method", "loop").number("cr"), 0.001);
    }

    /** The values of groundhog's tests, whose construction points were picked by eye. */
    @Test
    void timeCurve() {
        Run run = Run.csv(new TimeCurveCommand(), DATA.resolve("lab/groundhog-load-step.csv"), "--height", "18mm");
        assertEquals(6.298, run.number("cv_root_time_m2_per_year"), 0.25 * 6.298);
        assertEquals(4.757, run.number("cv_log_time_m2_per_year"), 0.25 * 4.757);
    }

    /** The last reading is 1.747 m, and the fill was complete on day 205. */
    @Test
    void theRodImportsAndGetsAForecast(@TempDir Path folder) {
        Path project = folder.resolve("rod.clay");
        Path rod = DATA.resolve("field/settlement-rod-E790M.csv");
        assertEquals(
                47,
                Run.csv(new ImportCommand(), "readings", rod, "--into", project)
                        .column("time_d")
                        .size());
        Run run = Run.csv(new ForecastCommand(), project);
        assertTrue(run.number("from_d") > 205);
        assertTrue(run.number("final_settlement_m") > 1.747 && run.number("final_settlement_m") < 2.2);
        assertEquals(run.out(), Run.csv(new ForecastCommand(), rod).out());
    }
}
