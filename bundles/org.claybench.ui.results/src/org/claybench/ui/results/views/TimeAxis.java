package org.claybench.ui.results.views;

import org.claybench.charts.Scale;
import org.claybench.tables.Quantity;
import org.claybench.tables.Unit;

/** The time axes on offer. */
enum TimeAxis {
    LOG_DAYS("Log time", Scale.LOG, "day"),
    LOG_YEARS("Log time", Scale.LOG, "year"),
    LINEAR_DAYS("Linear time", Scale.LINEAR, "day"),
    LINEAR_YEARS("Linear time", Scale.LINEAR, "year"),
    ROOT_DAYS("Root time", Scale.ROOT, "day"),
    ROOT_YEARS("Root time", Scale.ROOT, "year");

    private final String title;
    private final Scale scale;
    private final String unit;

    TimeAxis(String title, Scale scale, String unit) {
        this.title = title;
        this.scale = scale;
        this.unit = unit;
    }

    String label() {
        return title + ", " + unit + "s";
    }

    Scale scale() {
        return scale;
    }

    Unit unit() {
        return Quantity.TIME.unit(unit);
    }
}
