package org.claybench.charts;

/** A mark on an axis. A minor one has no label. */
public record Tick(double value, String label) {
    public boolean isMajor() {
        return !label.isEmpty();
    }
}
