package org.claybench.report.pdf;

import java.util.List;
import org.claybench.report.Block;

/**
 * A report that is ready to be set.
 *
 * @param footer at the foot of every page, beside its number
 * @param cover what stands between the title and the signatures
 * @param letter whether the paper is US Letter, not A4
 */
public record Document(String title, String footer, List<Block> cover, List<Block> body, boolean letter) {}
