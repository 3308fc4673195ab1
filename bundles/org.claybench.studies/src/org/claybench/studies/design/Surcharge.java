package org.claybench.studies.design;

import java.util.List;
import org.claybench.model.Analysis;
import org.claybench.model.ClaybenchFactory;
import org.claybench.model.Load;
import org.claybench.model.Stage;
import org.claybench.model.io.ProjectFile;
import org.claybench.tables.Numbers;

/**
 * A temporary fill on the area of one of an analysis's loads.
 *
 * @param load that load's index
 * @param unitWeight kN/m³
 * @param start the day on which placing begins
 * @param placing days
 * @param removal days
 * @param height m
 * @param duration days at full height
 */
record Surcharge(
        int load, double unitWeight, double start, double placing, double removal, double height, double duration) {
    Surcharge sized(double newHeight, double newDuration) {
        return new Surcharge(load, unitWeight, start, placing, removal, newHeight, newDuration);
    }

    boolean isNone() {
        return height == 0 || duration == 0;
    }

    /** kPa. */
    double pressure() {
        return isNone() ? 0 : Numbers.tidy(unitWeight * height);
    }

    /** The day on which removal begins. */
    double end() {
        return Numbers.tidy(start + placing + duration);
    }

    /** Adds it to the analysis's loading. Without a load to cover, its extent is infinite. */
    void addTo(Analysis analysis) {
        if (isNone()) {
            return;
        }
        List<Load> loads = analysis.getLoading().getLoad();
        Load added = loads.isEmpty() ? ClaybenchFactory.eINSTANCE.createLoad() : ProjectFile.duplicate(loads.get(load));
        added.setName("Surcharge");
        added.setCycles(null);
        added.getStage().clear();
        added.getStage().addAll(List.of(stage(start, placing, pressure()), stage(end(), removal, -pressure())));
        loads.add(added);
    }

    private static Stage stage(double start, double duration, double change) {
        Stage stage = ClaybenchFactory.eINSTANCE.createStage();
        stage.setStart(start);
        stage.setDuration(duration);
        stage.setChange(change);
        return stage;
    }
}
