package org.claybench.lab.compression;

/** How Cr is taken from an unloading and reloading loop. */
public enum RecompressionMethod {
    CHORD("Chord of the loop"),
    UNLOADING("Fit to unloading"),
    LOOP("Fit to unloading and reloading");

    private final String label;

    RecompressionMethod(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
