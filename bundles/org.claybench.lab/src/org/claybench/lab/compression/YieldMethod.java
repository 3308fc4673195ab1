package org.claybench.lab.compression;

/** A construction for the preconsolidation stress. */
public enum YieldMethod {
    CASAGRANDE("Casagrande"),
    PACHECO_SILVA("Pacheco Silva"),
    BECKER("Becker");

    private final String label;

    YieldMethod(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
