package org.claybench.core.internal.procedure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.claybench.core.ground.DepthProfile;
import org.claybench.core.ground.Layer;
import org.claybench.core.ground.Step;

/**
 * One change of stress, of one sign at every depth, so that a secant mv exists for it.
 *
 * @param shape the share of the step's change at each depth; never negative
 */
record Stage(String name, Step step, DepthProfile shape) {
    /** A part of a shape below this share of the loads that make it is rounding. */
    private static final double NOTHING = 1e-10;

    /**
     * The first stages in order of time. Changes that start and end together are one stage, as the rectangles that make a
     * polygon must be; where their sum changes sign with depth, each sign is a stage.
     */
    static List<Stage> of(List<Drive> drives, double base, int most) {
        List<Stage> changes = drives.stream()
                .flatMap(drive -> drive.load().history().steps().stream()
                        .limit(2L * most)
                        .map(step -> new Stage(drive.load().name(), step, drive.stress())))
                .sorted(Comparator.comparingDouble((Stage stage) -> stage.step.start())
                        .thenComparingDouble(stage -> stage.step.duration()))
                .toList();
        List<Stage> stages = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= changes.size() && stages.size() < most; i++) {
            if (i == changes.size() || !changes.get(i).coincides(changes.get(from))) {
                merge(changes.subList(from, i), base, stages);
                from = i;
            }
        }
        return stages;
    }

    private boolean coincides(Stage other) {
        return Math.abs(step.start() - other.step.start()) <= 1e-14 * step.start()
                && step.duration() == other.step.duration();
    }

    private static void merge(List<Stage> together, double base, List<Stage> into) {
        Stage first = together.get(0);
        String name = together.stream().map(Stage::name).distinct().collect(Collectors.joining(" + "));
        DepthProfile sum = DepthProfile.ZERO;
        double scale = 0;
        for (Stage part : together) {
            sum = sum.plus(part.shape.times(part.step.change()));
            scale += Math.abs(part.step.change()) * part.shape.magnitude();
        }
        for (int sign = 1; sign >= -1; sign -= 2) {
            DepthProfile part = sum.times(sign).positivePart().slice(0, base);
            double peak = part.max();
            if (peak > NOTHING * scale) {
                Step step = new Step(first.step.start(), first.step.duration(), sign * peak);
                into.add(new Stage(name, step, part.times(1 / peak)));
            }
        }
    }

    /** Δσ at a depth (kPa). */
    double stress(double depth) {
        return step.change() * shape.at(depth);
    }

    /** ∫ Δσ dz over a layer (kPa·m). */
    double force(Layer layer) {
        return step.change() * shape.integral(layer.top(), layer.base());
    }
}
