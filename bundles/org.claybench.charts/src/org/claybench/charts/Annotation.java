package org.claybench.charts;

/** A note on a chart. It does not stretch the axes, and is hidden where it falls outside them. */
public sealed interface Annotation {
    /** An upright line, such as a handover date. */
    record Vertical(double x, String text) implements Annotation {}

    /** A level line, such as a limit or a layer's boundary. */
    record Horizontal(double y, String text) implements Annotation {}

    /** Text beside a point. */
    record Note(double x, double y, String text) implements Annotation {}

    static Annotation vertical(double x, String text) {
        return new Vertical(x, text);
    }

    static Annotation horizontal(double y, String text) {
        return new Horizontal(y, text);
    }

    static Annotation label(double x, double y, String text) {
        return new Note(x, y, text);
    }
}
