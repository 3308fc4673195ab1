package org.claybench.core.internal.procedure;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.claybench.core.LayerWorking;
import org.claybench.core.StageWorking;
import org.claybench.core.ground.Layer;
import org.claybench.core.ground.Problem;
import org.claybench.core.internal.Lazy;
import org.claybench.core.spi.ColumnState;
import org.claybench.core.spi.CreepLaw;
import org.claybench.core.spi.Solution;

/** The sum of stages that are solved alone, each with the creep that runs until the next begins. */
final class StagedSolution implements Solution {
    private final Problem problem;
    private final List<Layer> layers;
    private final List<Drive> drives;
    private final Optional<CreepLaw> law;
    private final List<SolvedStage> stages = new ArrayList<>();
    /** For each stage and layer, the creep strain of its points before the stage. */
    private final List<double[][]> creepBefore = new ArrayList<>();

    private final Lazy<List<StageWorking>> working = new Lazy<>(this::work);

    StagedSolution(Problem problem, List<Drive> drives, Optional<CreepLaw> law) {
        this.problem = problem;
        this.drives = drives;
        this.law = law;
        layers = problem.ground().layers();
    }

    /** Solves the next stage from the state that the last one leaves. Only the procedure calls this, while it builds. */
    void add(Stage stage, List<Optional<ClayState>> states, Columns columns) {
        double[][] creep = new double[layers.size()][0];
        if (!stages.isEmpty() && law.isPresent()) {
            Instant end = new Instant(stage.step().start(), stages.size());
            for (int j = 0; j < creep.length; j++) {
                double[] added = end.stageCreep(j);
                states.get(j).ifPresent(state -> state.age(added));
                creep[j] = end.totalCreep(j, added);
            }
        }
        creepBefore.add(creep);
        List<Optional<ClayStep>> steps = states.stream()
                .map(state -> state.map(clay -> clay.apply(stage)))
                .toList();
        stages.add(new SolvedStage(stage, problem.ground(), steps, columns));
    }

    /** The sum of Sf over the stages that begin before a day (m). */
    double finalPrimaryBefore(double day) {
        return stages.stream()
                .filter(stage -> stage.start() < day)
                .mapToDouble(this::finalPrimary)
                .sum();
    }

    /** How much of that has happened by the day (m). */
    double primaryOfStagesBefore(double day) {
        return stages.stream()
                .filter(stage -> stage.start() < day)
                .mapToDouble(stage -> stage.at(day).compression(0))
                .sum();
    }

    private double finalPrimary(SolvedStage stage) {
        return IntStream.range(0, layers.size())
                .mapToDouble(stage::finalSettlement)
                .sum();
    }

    /** Umulti = Σ Uk pk / Σ pk within 0 to 1. Where the loads cancel, it is 1 less the pressure left over Σ|pk|. */
    private static double combinedDegree(double gained, double force, double size) {
        double degree = Math.abs(force) > 1e-9 * size ? gained / force : 1 - Math.abs(gained) / size;
        return Math.min(Math.max(degree, 0), 1);
    }

    @Override
    public ColumnState at(double time) {
        int begun = 0;
        while (begun < stages.size() && stages.get(begun).start() <= time) {
            begun++;
        }
        return new Instant(time, begun);
    }

    @Override
    public OptionalDouble peakPrimary() {
        double sum = 0;
        double peak = 0;
        for (SolvedStage stage : stages) {
            sum += finalPrimary(stage);
            peak = Math.abs(sum) > Math.abs(peak) ? sum : peak;
        }
        return OptionalDouble.of(peak);
    }

    @Override
    public List<StageWorking> stages() {
        return working.get();
    }

    private List<StageWorking> work() {
        List<StageWorking> all = new ArrayList<>();
        double[] stress = layers.stream()
                .mapToDouble(l -> l.initialStress().integral(l.top(), l.base()) / l.thickness())
                .toArray();
        for (int k = 0; k < stages.size(); k++) {
            SolvedStage stage = stages.get(k);
            double end = k + 1 < stages.size() ? stages.get(k + 1).start() : Math.max(problem.endTime(), stage.start());
            Response.Moment own = stage.at(end);
            Optional<Instant> instant = law.isPresent() ? Optional.of(new Instant(end, k + 1)) : Optional.empty();
            List<LayerWorking> rows = new ArrayList<>();
            for (int j = 0; j < layers.size(); j++) {
                double creep = instant.isPresent() ? instant.orElseThrow().stageCreepSettlement(j) : 0;
                rows.add(row(stage, j, stress[j], stage.degree(own, j), creep));
                stress[j] += stage.force(j) / layers.get(j).thickness();
            }
            all.add(new StageWorking(
                    stage.stage().name(), stage.start(), stage.stage().step().duration(), end, rows));
        }
        return all;
    }

    private LayerWorking row(SolvedStage stage, int index, double before, double degree, double creep) {
        Layer layer = layers.get(index);
        double mv = stage.mv(index);
        double kv = layer.kv().at((layer.top() + layer.base()) / 2);
        double end = stage.endOfPrimary(index);
        return new LayerWorking(
                layer,
                before,
                stage.clay(index).map(ClayStep::meanPreconsolidation).orElse(before),
                stage.force(index) / layer.thickness(),
                stage.finalSettlement(index),
                mv,
                kv / (mv * problem.ground().waterUnitWeight()),
                Double.isFinite(end) ? OptionalDouble.of(end) : OptionalDouble.empty(),
                degree,
                creep);
    }

    /** The first stages on one day. */
    private final class Instant implements ColumnState {
        private final double time;
        private final int begun;
        /** Held softly: a chart keeps thousands of days, and a hundred stages' isochrones for each would fill the heap. */
        private volatile SoftReference<Response.Moment[]> solved = new SoftReference<>(null);

        private final Lazy<double[][]> creep = new Lazy<>(() -> IntStream.range(0, layers.size())
                .mapToObj(j -> totalCreep(j, stageCreep(j)))
                .toArray(double[][]::new));

        Instant(double time, int begun) {
            this.time = time;
            this.begun = begun;
        }

        private Response.Moment[] moments() {
            Response.Moment[] moments = solved.get();
            if (moments == null) {
                moments = new Response.Moment[begun];
                Arrays.setAll(moments, k -> stages.get(k).at(time));
                solved = new SoftReference<>(moments);
            }
            return moments;
        }

        private SolvedStage current() {
            return stages.get(begun - 1);
        }

        /** The creep strain of a layer's points in the current stage; empty if it does not creep. */
        double[] stageCreep(int layer) {
            SolvedStage stage = current();
            return stage.clay(layer)
                    .filter(step -> step.clay().cAlpha() > 0)
                    .map(step -> step.creep(
                            law.orElseThrow(), time - stage.start(), stage.endOfPrimary(layer), degree(layer)))
                    .orElse(new double[0]);
        }

        double stageCreepSettlement(int layer) {
            return below(layer, stageCreep(layer), 0);
        }

        double[] totalCreep(int layer, double[] added) {
            double[] total = Arrays.copyOf(creepBefore.get(begun - 1)[layer], added.length);
            Arrays.setAll(total, i -> total[i] + added[i]);
            return total;
        }

        private double below(int layer, double[] strain, double depth) {
            return strain.length == 0
                    ? 0
                    : current().clay(layer).orElseThrow().points().below(i -> strain[i], depth);
        }

        private double degree(int layer) {
            Response.Moment[] moments = moments();
            double gained = 0;
            double force = 0;
            double size = 0;
            for (int k = 0; k < moments.length; k++) {
                SolvedStage stage = stages.get(k);
                gained += stage.gained(moments[k], layer);
                force += stage.force(layer);
                size += stage.reaches(layer) ? Math.abs(stage.force(layer)) : 0;
            }
            return size > 0
                    ? combinedDegree(gained, force, size)
                    : combinedDegree(current().degree(moments[moments.length - 1], layer), 1, 1);
        }

        @Override
        public double primary(double depth) {
            Response.Moment[] moments = moments();
            int layer = problem.ground().indexAt(depth);
            double sum = 0;
            for (int k = 0; k < moments.length; k++) {
                sum += stages.get(k).primary(moments[k], layer, depth);
            }
            return sum;
        }

        @Override
        public double creep(double depth) {
            if (law.isEmpty() || begun == 0) {
                return 0;
            }
            double[][] strain = creep.get();
            double sum = 0;
            for (int j = problem.ground().indexAt(depth); j < strain.length; j++) {
                sum += below(j, strain[j], depth);
            }
            return sum;
        }

        @Override
        public double porePressure(double depth) {
            double sum = 0;
            for (Response.Moment moment : moments()) {
                sum += moment.porePressure(depth);
            }
            return sum - Drive.suction(drives, time, depth);
        }

        @Override
        public OptionalDouble porePressureIntegral() {
            return OptionalDouble.of(
                    Arrays.stream(moments()).mapToDouble(m -> m.held(0)).sum()
                            - Drive.suctionIntegral(
                                    drives, time, problem.ground().depth()));
        }
    }
}
