package org.claybench.core;

/**
 * A single finding, such as the cycle at which settlement steadies.
 *
 * @param label what it is
 * @param value in stored units
 * @param unit such as {@code m} or {@code day}; empty for a count or a ratio
 */
public record Fact(String label, double value, String unit) {}
