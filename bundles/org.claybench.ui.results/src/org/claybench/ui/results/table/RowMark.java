package org.claybench.ui.results.table;

import org.claybench.charts.Style;

/**
 * What stands before a row's first cell: a tick box, and the look of the row's curve.
 *
 * @param ticked whether the box is; only ticked rows are exported
 * @param line the style of its curve, shown while it is ticked
 * @param bold whether the row stands out
 */
public record RowMark(boolean ticked, Style line, boolean bold) {}
