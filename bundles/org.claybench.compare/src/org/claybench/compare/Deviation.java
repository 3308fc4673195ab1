package org.claybench.compare;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.claybench.analysis.Times;
import org.claybench.charts.Series;
import org.claybench.charts.Style;
import org.claybench.charts.results.ChartSettings;
import org.claybench.core.Result;
import org.claybench.tables.Numbers;
import org.claybench.tables.Quantity;
import org.claybench.tables.Unit;

/** The settlement of one analysis less that of the reference, up to the reference's end time, in m and days. */
public final class Deviation {
    private static final int POINTS = 100;
    private static final int REFINEMENTS = 16;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** Differences under this share of the settlement are within the solvers' own accuracy. */
    private static final double AGREEMENT = 5e-4;

    private static final double LEVEL = 1e-4;

    private final double[] days;
    private final double[] differences;
    private final double day;
    private final double largest;
    private final double referenceAtEnd;
    private final double referenceThen;

    /** Compares two results. This runs their solvers' code. */
    public Deviation(Result result, Result reference) {
        double end = reference.problem().endTime();
        DoubleUnaryOperator difference =
                time -> result.at(time).settlement(0) - reference.at(time).settlement(0);
        days = Stream.of(
                        Times.logarithmic(reference.problem(), POINTS),
                        Times.logarithmic(Figures.until(result.problem(), end), 2),
                        Times.root(reference.problem(), POINTS / 2),
                        Times.round(reference.problem()))
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        differences = Arrays.stream(days).map(difference).toArray();
        int peak = 0;
        for (int i = 1; i < days.length; i++) {
            peak = Math.abs(differences[i]) > Math.abs(differences[peak]) ? i : peak;
        }
        double between = peakOf(difference, days[Math.max(0, peak - 1)], days[Math.min(days.length - 1, peak + 1)]);
        double most = Math.abs(difference.applyAsDouble(between)) > Math.abs(differences[peak]) ? between : days[peak];
        // A difference that has levelled off has no day of its own but the last.
        day = Math.abs(differences[days.length - 1]) >= (1 - LEVEL) * Math.abs(difference.applyAsDouble(most))
                ? end
                : most;
        largest = difference.applyAsDouble(day);
        referenceAtEnd = reference.at(end).settlement(0);
        referenceThen = reference.at(day).settlement(0);
    }

    /** Golden-section search for the greatest magnitude. */
    private static double peakOf(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < REFINEMENTS; i++) {
            double left = high - GOLDEN * (high - low);
            double right = low + GOLDEN * (high - low);
            if (Math.abs(function.applyAsDouble(left)) > Math.abs(function.applyAsDouble(right))) {
                high = right;
            } else {
                low = left;
            }
        }
        return (low + high) / 2;
    }

    /** The difference of greatest magnitude, with its sign. */
    public double largest() {
        return largest;
    }

    /** When the largest difference occurs. */
    public double day() {
        return day;
    }

    /** The difference at the reference's end time. */
    public double atEnd() {
        return differences[differences.length - 1];
    }

    /** The curve, in the units of display. */
    public Series series(String name, Style style, ChartSettings settings) {
        return Series.line(
                name, settings.display(Quantity.TIME, days), settings.display(Quantity.SETTLEMENT, differences), style);
    }

    /** Says in a sentence or two by how much an analysis differs from the reference. */
    public String describe(String name, String reference, ChartSettings settings) {
        String end = settings.duration(days[days.length - 1]);
        if (Math.abs(largest) <= AGREEMENT * Math.abs(referenceAtEnd)) {
            return "“" + name + "” agrees with “" + reference + "” to within " + amount(largest, 0, settings)
                    + " up to " + end + ".";
        }
        String atEnd = "At " + end + ", “" + name + "” has settled " + amount(atEnd(), referenceAtEnd, settings)
                + direction(atEnd()) + " than “" + reference + "”.";
        return day == days[days.length - 1]
                ? atEnd + " That is their largest difference."
                : atEnd + " They differ most at " + settings.duration(Numbers.round(day, 3)) + ": "
                        + amount(largest, referenceThen, settings) + direction(largest) + ".";
    }

    private static String direction(double difference) {
        return difference < 0 ? " less" : " more";
    }

    /** A difference's size, with its share of the reference's settlement where that means something. */
    private static String amount(double difference, double of, ChartSettings settings) {
        Unit unit = settings.unit(Quantity.SETTLEMENT);
        String size = Numbers.significant(Math.abs(unit.fromStored(difference)), 3) + " " + unit.symbol();
        return of > 0 && Math.abs(difference) < 10 * of
                ? size + " (" + Numbers.significant(100 * Math.abs(difference) / of, 2) + "%)"
                : size;
    }
}
