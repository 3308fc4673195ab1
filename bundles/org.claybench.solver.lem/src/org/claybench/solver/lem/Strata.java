package org.claybench.solver.lem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.claybench.core.InputException;
import org.claybench.core.ground.DepthProfile;
import org.claybench.core.spi.LinearColumn;
import org.claybench.core.spi.Segment;
import org.claybench.solver.grid.Curves;

/**
 * A column as uniform sublayers, each with a load that is straight in depth. A uniform layer stays whole; one whose soil,
 * drains or load curve is cut until the steps no longer matter.
 */
final class Strata {
    private static final int MOST = 20_000;

    /** The share of the peak by which the load may depart from a straight line. */
    private static final double LOAD_BEND = 2e-4;

    /** The share by which kv or mv may change within a sublayer. */
    private static final double SOIL_STEP = 0.04;

    /** The same for cv next to an interface or a face, and for the radial rate where seepage does not even it out. */
    private static final double RATE_STEP = 0.004;

    /** Sublayers are not cut below this thickness (m). */
    private static final double THINNEST = 1e-7;

    final LinearColumn column;
    final double[] depths;
    private final Stratum[] strata;

    /**
     * One sublayer.
     *
     * @param mv 1/kPa
     * @param conductivity kv/γw
     * @param sink 2η/γw
     * @param upper the share of the load on its top
     * @param lower the same on its base
     */
    record Stratum(double top, double base, double mv, double conductivity, double sink, double upper, double lower) {
        double thickness() {
            return base - top;
        }

        /** β² in φ″ + β²φ = 0 for a mode's rate (1/m²); negative where the drains alone dissipate faster. */
        double squaredWavenumber(double rate) {
            return (rate * mv - sink) / conductivity;
        }

        /** Its thickness over √cv (√day). */
        double diffusionLength() {
            return thickness() * Math.sqrt(mv / conductivity);
        }
    }

    private Strata(LinearColumn column, Stratum[] strata) {
        this.column = column;
        this.strata = strata;
        depths = new double[strata.length + 1];
        Arrays.setAll(depths, i -> i == 0 ? column.top() : strata[i - 1].base);
    }

    static Strata of(LinearColumn column) {
        double[] edges = Curves.edges(List.of(column));
        double peak = Curves.peakStress(column);
        List<Stratum> strata = new ArrayList<>();
        for (int i = 1; i < edges.length; i++) {
            cut(column, peak, edges[i - 1], edges[i], strata);
        }
        return new Strata(column, strata.toArray(new Stratum[0]));
    }

    private static void cut(LinearColumn column, double peak, double top, double base, List<Stratum> strata) {
        double middle = (top + base) / 2;
        Segment segment = column.segmentAt(top);
        double sag = Curves.sag(segment.stress(), top, base);
        Stratum stratum = new Stratum(
                top,
                base,
                segment.mv().at(middle),
                Curves.logMean(segment.kv().at(top), segment.kv().at(base)) / column.waterUnitWeight(),
                2 * Curves.mean(segment.radialConductance(), top, base) / column.waterUnitWeight(),
                segment.stress().at(top) + sag,
                segment.stress().above(base) + sag);
        if (base - top > THINNEST
                && (Curves.bend(segment.stress(), top, base) > LOAD_BEND * peak
                        || isUneven(column, segment, stratum))) {
            cut(column, peak, top, middle, strata);
            cut(column, peak, middle, base, strata);
        } else if (strata.size() < MOST) {
            strata.add(stratum);
        } else {
            throw new InputException("This profile and load need more than " + MOST
                    + " uniform sublayers. Let kv and mv vary less within layers, or use another solver.");
        }
    }

    private static boolean isUneven(LinearColumn column, Segment segment, Stratum stratum) {
        double top = stratum.top;
        double base = stratum.base;
        double height = stratum.thickness();
        double kv = Math.log(segment.kv().at(base) / segment.kv().at(top));
        double mv = Math.log(segment.mv().at(base) / segment.mv().at(top));
        double toEnd = Math.min(base - segment.top(), segment.base() - top);
        if (Math.max(Math.abs(kv), Math.abs(mv)) > SOIL_STEP
                || Math.abs(kv - mv) * height > RATE_STEP * toEnd
                || Math.abs(mv) * height > RATE_STEP / 8 * (column.base() - column.top())) {
            return true;
        }
        if (stratum.sink == 0) {
            return false;
        }
        DepthProfile drains = segment.radialConductance();
        double eta = drains.at((top + base) / 2);
        double rate =
                Math.abs((drains.above(base) - drains.at(top)) / eta - mv) + 4 * Curves.bend(drains, top, base) / eta;
        return rate > SOIL_STEP
                || rate * Math.min(1, height * height * stratum.sink / stratum.conductivity) > RATE_STEP;
    }

    /** These strata with mv tilted by a share from top to base. */
    Strata tilted(double tilt) {
        Stratum[] tilted = new Stratum[strata.length];
        Arrays.setAll(tilted, i -> {
            Stratum s = strata[i];
            double mv = s.mv * (1 + tilt * ((i + 0.5) / strata.length - 0.5));
            return new Stratum(s.top, s.base, mv, s.conductivity, s.sink, s.upper, s.lower);
        });
        return new Strata(column, tilted);
    }

    int count() {
        return strata.length;
    }

    Stratum get(int index) {
        return strata[index];
    }

    /** The whole column's thickness over √cv (√day). */
    double diffusionLength() {
        return Arrays.stream(strata).mapToDouble(Stratum::diffusionLength).sum();
    }
}
