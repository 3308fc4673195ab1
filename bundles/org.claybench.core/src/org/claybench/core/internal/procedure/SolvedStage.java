package org.claybench.core.internal.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.claybench.core.ground.DepthProfile;
import org.claybench.core.ground.Ground;
import org.claybench.core.ground.Layer;
import org.claybench.core.ground.LinearSoil;
import org.claybench.core.ground.LoadHistory;
import org.claybench.core.internal.Gauss;
import org.claybench.core.internal.Lazy;

/** One stage solved alone, with each layer's secant mv. */
final class SolvedStage {
    private static final double END_OF_PRIMARY = 0.98;

    /** A layer that gets less than this share of the stage's force is not reached, and follows the whole column. */
    private static final double REACHED = 1e-9;

    /** The search for the end of primary runs over these days, in steps of this ratio. */
    private static final double EARLIEST = 1e-6;

    private static final double LATEST = 1e15;
    private static final double SCAN = 1.6;

    private final Stage stage;
    private final List<Layer> layers;
    private final List<Optional<ClayStep>> clays;
    private final List<DepthProfile> mv = new ArrayList<>();
    private final double[] force;
    private final double totalForce;
    private final Response response;
    private final Lazy<double[]> endsOfPrimary = new Lazy<>(this::findEndsOfPrimary);

    SolvedStage(Stage stage, Ground ground, List<Optional<ClayStep>> clays, Columns columns) {
        this.stage = stage;
        this.clays = clays;
        layers = ground.layers();
        force = layers.stream().mapToDouble(stage::force).toArray();
        totalForce = Arrays.stream(force).sum();
        for (int j = 0; j < force.length; j++) {
            mv.add(clays.get(j).isPresent() ? DepthProfile.constant(secant(j)) : linearMv(layers.get(j)));
        }
        response = columns.solve(mv, stage.shape(), LoadHistory.of(stage.step()));
    }

    static DepthProfile linearMv(Layer layer) {
        LinearSoil soil = (LinearSoil) layer.soil();
        return DepthProfile.linear(layer.top(), soil.mv(), layer.base(), soil.mvAtBase());
    }

    private double secant(int layer) {
        ClayStep clay = clays.get(layer).orElseThrow();
        double settlement = clay.finalSettlement();
        return reaches(layer) && settlement != 0
                ? settlement / force[layer]
                : clay.mvBelow(layers.get(layer).top());
    }

    Stage stage() {
        return stage;
    }

    double start() {
        return stage.step().start();
    }

    Optional<ClayStep> clay(int layer) {
        return clays.get(layer);
    }

    /** ∫ Δσ dz over a layer (kPa·m). */
    double force(int layer) {
        return force[layer];
    }

    boolean reaches(int layer) {
        return Math.abs(force[layer]) > REACHED * Math.abs(totalForce);
    }

    Response.Moment at(double time) {
        return response.at(time);
    }

    /** ∫ (Δσ − u) dz over a layer (kPa·m). */
    double gained(Response.Moment moment, int layer) {
        return moment.gained(layers.get(layer).top())
                - moment.gained(layers.get(layer).base());
    }

    /** U of a layer. */
    double degree(Response.Moment moment, int layer) {
        return reaches(layer) ? gained(moment, layer) / force[layer] : moment.gained(0) / totalForce;
    }

    /** Sf of a layer (m). */
    double finalSettlement(int index) {
        Layer layer = layers.get(index);
        if (clays.get(index).isPresent()) {
            return clays.get(index).orElseThrow().finalSettlement();
        }
        DepthProfile compressibility = mv.get(index);
        double[] z = stage.shape().slice(layer.top(), layer.base()).knots();
        return IntStream.range(1, z.length)
                .mapToDouble(i -> Gauss.panel(at -> compressibility.at(at) * stage.stress(at), z[i - 1], z[i]))
                .sum();
    }

    /** A layer's secant mv (1/kPa). */
    double mv(int index) {
        Layer layer = layers.get(index);
        return clays.get(index).isEmpty() && reaches(index)
                ? finalSettlement(index) / force[index]
                : mv.get(index).at((layer.top() + layer.base()) / 2);
    }

    /** The primary compression below a depth in a layer (m). The part of a layer of clay has its own U and Sf. */
    double primary(Response.Moment moment, int index, double depth) {
        double whole = moment.compression(depth);
        Layer layer = layers.get(index);
        if (depth == layer.top() || clays.get(index).isEmpty()) {
            return whole;
        }
        ClayStep clay = clays.get(index).orElseThrow();
        double deeper = moment.compression(layer.base());
        return deeper + (whole - deeper) * clay.mvBelow(depth) / clay.mvBelow(layer.top());
    }

    /** Days from the stage's start until a layer's U first reaches 98%; infinite if it never does. */
    double endOfPrimary(int layer) {
        return endsOfPrimary.get()[layer];
    }

    private double[] findEndsOfPrimary() {
        double[] ends = new double[layers.size()];
        Arrays.fill(ends, Double.POSITIVE_INFINITY);
        int missing = ends.length;
        double earlier = 0;
        double days = Math.max(Math.max(stage.step().duration() / 2, EARLIEST), 4 * Math.ulp(start()));
        while (missing > 0 && days < LATEST) {
            Response.Moment moment = at(start() + days);
            for (int j = 0; j < ends.length; j++) {
                if (Double.isInfinite(ends[j]) && degree(moment, j) >= END_OF_PRIMARY) {
                    ends[j] = crossing(j, earlier, days);
                    missing--;
                }
            }
            earlier = days;
            days *= SCAN;
        }
        return ends;
    }

    private double crossing(int layer, double earlier, double later) {
        DoubleUnaryOperator excess = days -> degree(at(start() + days), layer) - END_OF_PRIMARY;
        if (earlier == 0 && excess.applyAsDouble(0) >= 0) {
            return 0;
        }
        return new BrentSolver(1e-8, EARLIEST / 10, 0).solve(200, excess::applyAsDouble, earlier, later);
    }
}
