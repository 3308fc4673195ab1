package org.claybench.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.claybench.field.read.LoadHistoryReader;
import org.claybench.field.read.LoadStages.Change;
import org.claybench.field.read.ReadingsReader;
import org.claybench.field.read.Timeline;
import org.claybench.lab.project.SoilRecipe;
import org.claybench.tables.read.Answers;
import org.claybench.tables.read.QuestionException;
import org.claybench.tables.read.Setting;
import org.claybench.tables.read.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Readings and load histories from tables. */
class FieldReadingTest {
    private static final Optional<LocalDate> START = Optional.of(LocalDate.of(2024, 3, 1));

    private static Instrument readings(String text, Answers answers) {
        return ReadingsReader.read(TableSource.pasted(text), answers, START).value();
    }

    private static Setting asked(String text) {
        return assertThrows(QuestionException.class, () -> readings(text, Answers.NONE))
                .question()
                .setting();
    }

    private static List<Change> stages(String text, Answers answers) {
        return LoadHistoryReader.read(TableSource.pasted(text), answers, START)
                .value()
                .changes();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time_d,settlement_m\n10,0\n20.5,0.05\n30,0.08",
                "Days;Settlement (mm)\n30;-80\n20,5;-50\n25;n/a\n10;0",
                "Date,Time,Level (m)\n11/03/2024,00:00,2.50\n21/03/2024,12:00,2.45\n31/03/2024,,2.42",
                "Time,Elapsed note,s (cm)\n2024-03-11,,0\n2024-03-21 12:00,,5\n2024-03-31,,8",
                "date,time_d,settlement_m\n2024-03-11,0,0\n2024-03-21T12:00,10.5,0.05\n2024-03-31,20,0.08",
            })
    void aPlateThatWasZeroedLate(String text) {
        Instrument plate = readings(text, Answers.NONE);
        assertArrayEquals(new double[] {10, 20.5, 30}, plate.days());
        assertArrayEquals(new double[] {0, 0.05, 0.08}, plate.values(), 1e-12);
        assertEquals(OptionalDouble.of(10), plate.zeroedOn());
    }

    @Test
    void ambiguitiesAreAsked() {
        assertEquals(ReadingsReader.SIGN, asked("day,s (mm)\n0,0\n1,-20\n2,30"));
        assertEquals(ReadingsReader.KIND, asked("day,s (mm),u (kPa)\n0,0,1\n1,2,3"));
        assertEquals(ReadingsReader.INSTRUMENT, asked("plate,day,s (mm)\nA,0,0\nB,1,2"));
        assertEquals(ReadingsReader.HYDROSTATIC, asked("day,pore pressure (kPa)\n0,50\n1,70"));
        assertEquals(ReadingsReader.DEPTH, asked("day,excess pore pressure (kPa)\n0,0\n1,20"));
        assertEquals(
                Timeline.START_DATE,
                assertThrows(
                                QuestionException.class,
                                () -> ReadingsReader.read(
                                        TableSource.pasted("date,s (m)\n2024-01-01,0"), Answers.NONE, Optional.empty()))
                        .question()
                        .setting());
    }

    @Test
    void readingsAtSeveralDepthsAreNeverMixed() {
        String text = "day,s (m),depth (m)\n0,0,0\n0,0,5\n9,0.3,0\n9,0.1,5";
        assertEquals(ReadingsReader.DEPTH, asked(text));
        assertArrayEquals(
                new double[] {0, 0.1},
                readings(text, Answers.NONE.with(ReadingsReader.DEPTH, "5")).values());
    }

    @Test
    void porePressureLosesItsHydrostaticPartAndKeepsItsSign() {
        Instrument piezometer =
                readings("day,u (kPa),depth (m)\n0,50,5\n1,-10,5", Answers.NONE.with(ReadingsReader.HYDROSTATIC, "50"));
        assertArrayEquals(new double[] {0, -60}, piezometer.values());
        assertEquals(5, piezometer.depth());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time (d),load (kPa)\n0,0\n10,20\n20,40\n100,40\n100,10",
                "time (d),load (kPa)\n100,10\n100,40\n20,40\n0,0",
                "start_d,duration_d,change_kpa\n0,20,40\n100,0,-30",
                "Start,End,Load (kPa)\n2024-03-01,2024-03-21,40\n2024-06-09,,10",
                "Day,Fill height (m)\n0,0\n20,2\n100,2\n100,0.5",
            })
    void loadHistories(String text) {
        assertEquals(
                List.of(new Change(0, 20, 40), new Change(100, 0, -30)),
                stages(text, Answers.NONE.with(SoilRecipe.UNIT_WEIGHT, "20").with(LoadHistoryReader.LOAD_IS, "total")));
    }

    @Test
    void loadsThatAreSaidToBeChangesAreSuddenStages() {
        assertEquals(
                List.of(new Change(0, 0, 40), new Change(9, 0, 10)),
                stages("day,q (kPa)\n0,40\n9,10", Answers.NONE.with(LoadHistoryReader.LOAD_IS, "change")));
    }

    @Test
    void aSurveyedHistoryIsSimplified() {
        assertEquals(
                List.of(new Change(5, 0, 10), new Change(5, 20, 40)),
                stages("day,q (kPa)\n5,10\n15,31\n25,50", Answers.NONE.with(LoadHistoryReader.TOLERANCE, "2")));
    }

    @Test
    void aLoggersFaultCodeIsNoReading() {
        String text = "Day,Settlement (mm)\n0,0\n10,-500\n20,%s\n30,-1200\n40,-1400";
        assertArrayEquals(
                new double[] {0, 0.5, 1.2, 1.4},
                readings(text.formatted("-9999"), Answers.NONE).values());
        assertArrayEquals(
                new double[] {0, 0.5, 0.999, 1.2, 1.4},
                readings(text.formatted("-999"), Answers.NONE).values());
    }

    @Test
    void aWrongYearIsPointedOut() {
        String text = "Date,Settlement (mm)\n2024-11-03,0\n2024-12-01,10\n2024-04-04,20\n2025-05-04,27";
        assertTrue(ReadingsReader.read(TableSource.pasted(text), Answers.NONE, START).notes().stream()
                .anyMatch(note -> note.startsWith("Lines 3 and 4 are out of order")));
    }

    @Test
    void incrementsAreNotTotals() {
        assertEquals(ReadingsReader.KIND, asked("Day,Settlement (since last reading) (mm)\n0,0\n10,50\n20,40"));
        assertEquals(
                stages("Day,Change (kPa)\n0,30\n40,20", Answers.NONE),
                stages("Day,Load (increment) (kPa)\n0,30\n40,20", Answers.NONE));
        String delta = "Day,Δσ (kPa)\n0,0\n10,30\n40,30";
        assertThrows(QuestionException.class, () -> stages(delta, Answers.NONE));
        assertEquals(
                List.of(new Change(0, 10, 30)), stages(delta, Answers.NONE.with(LoadHistoryReader.LOAD_IS, "total")));
    }
}
