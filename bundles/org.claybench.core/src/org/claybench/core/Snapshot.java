package org.claybench.core;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.claybench.core.ground.DepthProfile;
import org.claybench.core.ground.Ground;
import org.claybench.core.ground.Layer;
import org.claybench.core.ground.Load;
import org.claybench.core.internal.Gauss;
import org.claybench.core.internal.Sorted;
import org.claybench.core.internal.Text;
import org.claybench.core.spi.ColumnState;

/**
 * The column at one time. Depths are in m and are those before loading; one outside the column raises an
 * {@link InputException}. Settlements are the compression of everything below the depth, positive down.
 */
public final class Snapshot {
    private final Result result;
    private final double time;
    private final ColumnState state;
    private final Blame blame;
    private final Ground ground;
    private final double base;
    private final List<Load> loads;
    private final double[] levels;
    private final boolean anyImmediate;

    Snapshot(Result result, double time, ColumnState state) {
        this.result = result;
        this.time = time;
        this.state = state;
        blame = result.blame;
        ground = result.problem().ground();
        base = ground.depth();
        loads = result.problem().loads();
        levels = new double[loads.size()];
        boolean immediate = false;
        for (int i = 0; i < levels.length; i++) {
            levels[i] = loads.get(i).history().at(time);
            immediate |= !DepthProfile.ZERO.equals(loads.get(i).immediateSettlement());
        }
        anyImmediate = immediate;
    }

    /** The day. */
    public double time() {
        return time;
    }

    /** Primary, creep and immediate settlement together (m). */
    public double settlement(double depth) {
        double z = inside(depth);
        return blame.number("settlement", () -> state.primary(z) + state.creep(z)) + immediate(z);
    }

    /** Primary settlement (m). */
    public double primary(double depth) {
        double z = inside(depth);
        return blame.number("settlement", () -> state.primary(z));
    }

    /** Creep settlement (m). */
    public double creep(double depth) {
        double z = inside(depth);
        return blame.number("creep settlement", () -> state.creep(z));
    }

    /** Immediate settlement (m); 0 unless a load carries one. */
    public double immediate(double depth) {
        return anyImmediate ? sum(Load::immediateSettlement, inside(depth)) : 0;
    }

    /** Excess pore pressure (kPa), over the hydrostatic pressure of the present water table. */
    public double porePressure(double depth) {
        double z = inside(depth);
        return blame.number("pore pressure", () -> state.porePressure(z));
    }

    /** The vertical stress that the loads add (kPa), a move of the water table included. */
    public double stressIncrease(double depth) {
        double z = inside(depth);
        return sum(Load::verticalStress, z) - blame.number("buoyancy", () -> state.buoyancy(z));
    }

    /** Vertical effective stress (kPa). */
    public double effectiveStress(double depth) {
        double z = inside(depth);
        Layer layer = ground.layerAt(z);
        return layer.initialStress().at(z) + layer.trappedPressure().at(z) + stressIncrease(z) - porePressure(z);
    }

    /** Horizontal effective stress (kPa), if the method gives it. */
    public OptionalDouble horizontalStress(double depth) {
        double z = inside(depth);
        OptionalDouble stress = blame.call(() -> state.horizontalStress(z));
        stress.ifPresent(value -> blame.number("horizontal stress", () -> value));
        return stress;
    }

    /**
     * The degree of consolidation by stress: the effective stress gained, summed over depth, as a share of what the peak
     * load would give in the end. It is 1 if there is no load, and can leave 0 to 1 under creep or unloading.
     */
    public double degreeByStress() {
        double applied = 0;
        for (int i = 0; i < levels.length; i++) {
            Load load = loads.get(i);
            applied += load.isVacuum() ? 0 : levels[i] * load.shape().integral(0, base);
        }
        double held = blame.number(
                "pore pressure", () -> state.porePressureIntegral().orElseGet(() -> overDepth(state::porePressure)));
        double relief = blame.number("buoyancy", () -> Gauss.panel(state::buoyancy, 0, base));
        return share(applied - relief - held, result.peak.get().stressIntegral() - relief);
    }

    /** The degree of consolidation by settlement: the primary settlement as a share of what the peak load would give. */
    public double degreeBySettlement() {
        double whole = blame.number(
                "final settlement",
                () -> result.solution
                        .peakPrimary()
                        .orElseGet(() -> result.peak.get().settlement()));
        return share(primary(0), whole);
    }

    private static double share(double part, double whole) {
        return whole == 0 ? 1 : part / whole + 0.0;
    }

    private double overDepth(DoubleUnaryOperator function) {
        double sum = 0;
        for (Layer layer : ground.layers()) {
            double[] edges = result.problem().edges(layer);
            double[] z = Sorted.distinct(IntStream.range(1, edges.length)
                    .boxed()
                    .flatMapToDouble(i -> Gauss.gradedPanels(edges[i - 1], edges[i])));
            for (int i = 1; i < z.length; i++) {
                sum += Gauss.panel(function, z[i - 1], z[i]);
            }
        }
        return sum;
    }

    private double sum(Function<Load, DepthProfile> profile, double depth) {
        double sum = 0;
        for (int i = 0; i < levels.length; i++) {
            DepthProfile shape = profile.apply(loads.get(i));
            sum += levels[i] * (depth == base ? shape.above(depth) : shape.at(depth));
        }
        return sum;
    }

    private double inside(double depth) {
        if (depth >= 0 && depth <= base + Sorted.SAME_DEPTH) {
            return depth < base ? depth : base;
        }
        throw new InputException("The depth " + Text.number(depth) + " m is outside the profile. Give one from 0 to "
                + Text.number(base) + " m.");
    }
}
