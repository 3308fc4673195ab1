package org.claybench.model.check;

/** An error stops the analyses that use its element; a warning does not. */
public enum Severity {
    ERROR,
    WARNING
}
