package org.claybench.field.read;

import java.util.List;
import org.claybench.lab.project.Addition;
import org.claybench.model.ClaybenchFactory;
import org.claybench.model.Load;
import org.claybench.model.Loading;
import org.claybench.model.Project;
import org.claybench.model.Stage;
import org.claybench.tables.Cell;
import org.claybench.tables.Column;
import org.claybench.tables.Table;

/** An imported load history, which becomes a loading with one load of infinite extent. */
public record LoadStages(String name, List<Change> changes) implements Addition {
    /** A change of load in kPa, spread evenly over so many days from a start day. */
    public record Change(double start, double duration, double size) {}

    public LoadStages {
        changes = List.copyOf(changes);
    }

    @Override
    public Table preview() {
        Table.Builder table = Table.builder(
                "Stages",
                Column.number("start_d", "Start", "day"),
                Column.number("duration_d", "Duration", "day"),
                Column.number("change_kpa", "Change", "kPa"),
                Column.number("load_kpa", "Load after", "kPa"));
        double load = 0;
        for (Change change : changes) {
            load += change.size();
            table.row(
                    Cell.of(change.start()),
                    Cell.of(change.duration()),
                    Cell.of(change.size()),
                    Cell.of(Math.rint(load * 1e8) / 1e8));
        }
        return table.build();
    }

    @Override
    public Loading addTo(Project project, String loadingName) {
        Load load = ClaybenchFactory.eINSTANCE.createLoad();
        for (Change change : changes) {
            Stage stage = ClaybenchFactory.eINSTANCE.createStage();
            stage.setStart(change.start());
            stage.setDuration(change.duration());
            stage.setChange(change.size());
            load.getStage().add(stage);
        }
        Loading loading = ClaybenchFactory.eINSTANCE.createLoading();
        Addition.identify(loading, project, loadingName);
        loading.getLoad().add(load);
        project.getLoading().add(loading);
        return loading;
    }
}
