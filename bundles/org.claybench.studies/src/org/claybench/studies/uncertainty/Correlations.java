package org.claybench.studies.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.claybench.model.ClaybenchPackage.Literals;
import org.claybench.model.Correlation;
import org.claybench.model.Study;
import org.claybench.model.Uncertainty;
import org.claybench.studies.run.InvalidStudyException;

/** The correlation matrix of a study. Pairs that it does not list are independent. */
final class Correlations {
    /** A pivot below this is a matrix that is singular but for rounding. */
    private static final double LEAST_PIVOT = 1e-9;

    private Correlations() {}

    /**
     * The matrix's lower Cholesky factor.
     *
     * @throws InvalidStudyException if no numbers could be so correlated
     */
    static RealMatrix factor(Study study) {
        List<String> paths =
                study.getUncertain().stream().map(Uncertainty::getTarget).toList();
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(paths.size());
        for (Correlation pair : study.getCorrelation()) {
            int first = paths.indexOf(pair.getFirst());
            int second = paths.indexOf(pair.getSecond());
            matrix.setEntry(first, second, pair.getCoefficient());
            matrix.setEntry(second, first, pair.getCoefficient());
        }
        return factor(matrix)
                .orElseThrow(
                        () -> new InvalidStudyException(
                                study,
                                Literals.STUDY__CORRELATION,
                                "the correlations among " + culprits(matrix, paths)
                                        + " contradict each other: their matrix is not positive definite. Weaken them, or add the pairs that are left out, which count as 0."));
    }

    /** The lower Cholesky factor of a matrix that is positive definite. */
    static Optional<RealMatrix> factor(RealMatrix matrix) {
        try {
            return Optional.of(new CholeskyDecomposition(matrix, 1, LEAST_PIVOT).getL());
        } catch (NonPositiveDefiniteMatrixException e) {
            return Optional.empty();
        }
    }

    /** A set of numbers whose correlations are impossible, and would not be without any one of them. */
    private static String culprits(RealMatrix matrix, List<String> paths) {
        int[] kept = IntStream.range(0, paths.size()).toArray();
        for (int i = 0; i < paths.size(); i++) {
            int dropped = i;
            int[] rest = Arrays.stream(kept).filter(index -> index != dropped).toArray();
            if (rest.length > 0 && factor(matrix.getSubMatrix(rest, rest)).isEmpty()) {
                kept = rest;
            }
        }
        return Arrays.stream(kept).mapToObj(paths::get).collect(Collectors.joining(", "));
    }
}
