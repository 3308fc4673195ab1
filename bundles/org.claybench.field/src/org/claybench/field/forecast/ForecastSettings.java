package org.claybench.field.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.claybench.model.Analysis;
import org.claybench.model.LevelChange;
import org.claybench.model.Stage;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The choices of a forecast, in days. What is empty is found from the readings.
 *
 * @param from the first day that is fitted
 * @param interval Asaoka's time step
 * @param loadChanges the days on which the load is known to start or stop changing
 */
public record ForecastSettings(OptionalDouble from, OptionalDouble interval, List<Double> loadChanges) {
    public static final ForecastSettings AUTOMATIC =
            new ForecastSettings(OptionalDouble.empty(), OptionalDouble.empty(), List.of());

    /** The days on which a stage, excavation step or move of the water table starts or ends, in an analysis's loading. */
    public static List<Double> loadChanges(@Nullable Analysis analysis) {
        List<Double> days = new ArrayList<>();
        if (analysis != null && analysis.getLoading() != null) {
            analysis.getLoading().eAllContents().forEachRemaining(part -> {
                if (part instanceof Stage stage) {
                    days.addAll(List.of(stage.getStart(), stage.getStart() + stage.getDuration()));
                } else if (part instanceof LevelChange level) {
                    days.addAll(List.of(level.getStart(), level.getStart() + level.getDuration()));
                }
            });
        }
        return days;
    }
}
