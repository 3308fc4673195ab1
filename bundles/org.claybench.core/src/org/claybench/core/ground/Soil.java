package org.claybench.core.ground;

/** How a soil compresses. */
public sealed interface Soil permits LinearSoil, Clay {}
