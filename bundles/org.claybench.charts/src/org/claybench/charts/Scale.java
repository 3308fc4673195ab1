package org.claybench.charts;

/** How an axis spaces its values. */
public enum Scale {
    LINEAR,
    LOG,
    ROOT;

    /** Whether a value has a place on this scale. */
    public boolean shows(double value) {
        return Double.isFinite(forward(value));
    }

    /** The coordinate, of a value, that is spaced evenly. */
    public double forward(double value) {
        return switch (this) {
            case LINEAR -> value;
            case LOG -> Math.log10(value);
            case ROOT -> Math.sqrt(value);
        };
    }

    /** The value at a coordinate. A root scale has nothing before 0. */
    public double inverse(double coordinate) {
        return switch (this) {
            case LINEAR -> coordinate;
            case LOG -> Math.pow(10, coordinate);
            case ROOT -> coordinate > 0 ? coordinate * coordinate : 0;
        };
    }
}
