package org.claybench.core.internal.procedure;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.claybench.core.Capability;
import org.claybench.core.InputException;
import org.claybench.core.OptionInfo;
import org.claybench.core.ground.Clay;
import org.claybench.core.ground.Ground;
import org.claybench.core.ground.Layer;
import org.claybench.core.ground.Problem;
import org.claybench.core.internal.Text;
import org.claybench.core.spi.Context;
import org.claybench.core.spi.CreepLaw;
import org.claybench.core.spi.LinearSolver;
import org.claybench.core.spi.Solution;

/** The settlement procedure around one linear solver. */
public final class Procedure {
    /** Its own options. */
    public static final List<OptionInfo> OPTIONS = List.of(
            new OptionInfo(
                    "sublayer",
                    "Sublayer thickness",
                    OptionInfo.Type.NUMBER,
                    "0",
                    0,
                    Double.POSITIVE_INFINITY,
                    "m",
                    List.of(),
                    "Sums Sf at the middles of sublayers this thick, as by hand; 0 gives the converged integral."),
            new OptionInfo(
                    "ageing",
                    "Ageing",
                    OptionInfo.Type.BOOLEAN,
                    "true",
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    "",
                    List.of(),
                    "Creep in earlier stages raises the preconsolidation stress; false counts that creep twice."));

    /** Each stage on clay keeps a solution of its own, which these bound. */
    private static final int MOST_STAGES = 2000;

    private static final int MOST_LAYER_STAGES = 30_000;

    /** Linear soils need no stages, so only so many are worked for the reader. */
    private static final int STAGES_SHOWN = 100;

    /** Load that comes off before the end of primary, with more than this share still to come, gets a warning. */
    private static final double PENDING = 0.02;

    /** Unless that is less than this (m). */
    private static final double NOTICEABLE = 1e-6;

    private final LinearSolver solver;
    private final Context solverContext;
    private final Context context;

    /** A procedure with the solver's context and its own. */
    public Procedure(LinearSolver solver, Context solverContext, Context context) {
        this.solver = solver;
        this.solverContext = solverContext;
        this.context = context;
    }

    /** Solves a problem, with or without creep. */
    public Solution solve(Problem given, Optional<CreepLaw> creep) {
        // Clay beside the drains and clay below them have very different U, mv and end of primary.
        Ground ground = given.ground().dividedAtDrainTips();
        Problem problem = new Problem(ground, given.loads(), given.endTime());
        List<Drive> drives = Drive.of(problem);
        Columns columns = new Columns(ground, solver, solverContext);
        warnOfUnusedInput(given.ground(), creep.isPresent());
        if (!Capability.CLAY.neededBy(problem)) {
            return new LinearSolution(
                    ground,
                    drives,
                    columns,
                    () -> staged(
                                    problem,
                                    drives,
                                    Stage.of(drives, ground.depth(), STAGES_SHOWN),
                                    Optional.empty(),
                                    columns)
                            .stages());
        }
        int most = Math.min(MOST_STAGES, MOST_LAYER_STAGES / ground.layers().size());
        List<Stage> stages = Stage.of(drives, ground.depth(), most + 1);
        // Changes that cancel make no stage, so a history can be too long to have been read to its end.
        boolean cut =
                drives.stream().anyMatch(drive -> drive.load().history().steps().size() > 2 * most);
        if (stages.size() > most || cut) {
            throw new InputException("The loading has more than " + most + " stages (a cycle is two), the most that the"
                    + " settlement procedure takes on " + ground.layers().size() + " layers with clay."
                    + " Use fewer, or linear soils, or a solver of the whole problem.");
        }
        return staged(problem, drives, stages, creep, columns);
    }

    private StagedSolution staged(
            Problem problem, List<Drive> drives, List<Stage> stages, Optional<CreepLaw> creep, Columns columns) {
        List<Optional<ClayState>> states = problem.ground().layers().stream()
                .map(layer -> state(problem, layer, stages))
                .toList();
        StagedSolution solution = new StagedSolution(problem, drives, creep);
        boolean watching = states.stream().anyMatch(Optional::isPresent);
        for (int k = 0; k < stages.size(); k++) {
            context.progress((double) k / stages.size());
            Stage stage = stages.get(k);
            if (watching && stage.step().change() < 0) {
                watching = !warnOfEarlyUnloading(stage.step().start(), solution);
            }
            solution.add(stage, states, columns);
        }
        return solution;
    }

    private boolean warnOfEarlyUnloading(double day, StagedSolution solution) {
        double whole = solution.finalPrimaryBefore(day);
        double pending = whole - solution.primaryOfStagesBefore(day);
        boolean early = pending > PENDING * Math.abs(whole) && pending > NOTICEABLE;
        if (early) {
            context.warn("Load comes off on day " + Text.number(day) + ", before the end of"
                    + " primary consolidation. The settlement procedure lets every stage consolidate"
                    + " fully, so it overstates the settlement after that. Check it with the coupled solver.");
        }
        return early;
    }

    private Optional<ClayState> state(Problem problem, Layer layer, List<Stage> stages) {
        if (!(layer.soil() instanceof Clay clay)) {
            return Optional.empty();
        }
        double sublayer = context.number("sublayer");
        Points points = sublayer > 0
                ? Points.midpoints(layer, sublayer, problem.ground().depth())
                : Points.converged(problem, layer, clay, stages);
        return Optional.of(new ClayState(layer, clay, points, context.flag("ageing")));
    }

    private void warnOfUnusedInput(Ground ground, boolean creep) {
        List<Layer> falling = clays(ground, clay -> Double.isFinite(clay.ck()));
        if (!falling.isEmpty()) {
            context.warn(
                    "A linear solver keeps permeability constant, so ck is not used in " + Text.names(falling) + ".");
        }
        if (creep && clays(ground, clay -> clay.cAlpha() > 0).isEmpty()) {
            context.warn("No layer is a clay with Cα above 0, so the creep method adds nothing.");
        }
    }

    private static List<Layer> clays(Ground ground, Predicate<Clay> test) {
        return ground.layers().stream()
                .filter(layer -> layer.soil() instanceof Clay clay && test.test(clay))
                .toList();
    }
}
