package org.claybench.analysis;

import java.util.ArrayList;
import java.util.List;
import org.claybench.core.Fact;
import org.claybench.core.InputException;
import org.claybench.core.ground.Cycles;
import org.claybench.core.ground.DepthProfile;
import org.claybench.core.ground.Ground;
import org.claybench.core.ground.Load;
import org.claybench.core.ground.LoadHistory;
import org.claybench.core.ground.Step;
import org.claybench.model.Analysis;
import org.claybench.model.DepthFactor;
import org.claybench.model.Loading;
import org.claybench.model.Stage;
import org.claybench.model.Vacuum;
import org.claybench.model.fields.Elements;
import org.claybench.model.fields.Labels;

/** What an analysis's loading does to its column, with what was found on the way. */
public record Loads(List<Load> loads, List<Fact> facts, List<String> warnings) {
    public Loads {
        loads = List.copyOf(loads);
        facts = List.copyOf(facts);
        warnings = List.copyOf(warnings);
    }

    /** The loads; an {@link InputException} if they cannot be worked out. */
    public static Loads of(Analysis analysis, Ground ground) {
        Loading loading = analysis.getLoading();
        if (!loading.getExcavation().isEmpty()
                || !loading.getWaterLevel().isEmpty()
                || loading.getLoad().stream().anyMatch(l -> Elements.area(l).isPresent() || l.getFoundingDepth() > 0)) {
            throw new InputException("Loaded areas, founding depths, excavations and water levels cannot be analysed."
                    + " Give loads of infinite extent, with depth factors.");
        }
        List<Load> loads = new ArrayList<>();
        for (org.claybench.model.Load load : loading.getLoad()) {
            loads.add(new Load(Labels.of(load), Load.Kind.PRESSURE, shape(load.getDepthFactor()), history(load)));
        }
        for (Vacuum vacuum : loading.getVacuum()) {
            Load.Kind kind = vacuum.isAtSurface() ? Load.Kind.SEALED_VACUUM : Load.Kind.VACUUM;
            loads.add(new Load(Labels.of(vacuum), kind, shape(vacuum.getDepthFactor()), history(vacuum.getStage())));
        }
        return new Loads(loads, List.of(), List.of());
    }

    private static DepthProfile shape(List<DepthFactor> factors) {
        return factors.isEmpty()
                ? DepthProfile.constant(1)
                : DepthProfile.through(
                        factors.stream().mapToDouble(DepthFactor::getDepth).toArray(),
                        factors.stream().mapToDouble(DepthFactor::getFactor).toArray());
    }

    private static LoadHistory history(org.claybench.model.Load load) {
        org.claybench.model.Cycles c = load.getCycles();
        return c == null
                ? history(load.getStage())
                : LoadHistory.of(new Cycles(
                        c.getStart(), c.getPeriod(), c.getLoadedFor(), c.getCount(), c.getAmplitude(), c.getRamp()));
    }

    private static LoadHistory history(List<Stage> stages) {
        return LoadHistory.of(stages.stream()
                .map(stage -> new Step(stage.getStart(), stage.getDuration(), stage.getChange()))
                .toList());
    }
}
