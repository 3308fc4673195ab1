package org.claybench.studies.uncertainty;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Latin hypercube samples, correlated by reordering (Iman and Conover 1982). Only the pairing changes, so each variable
 * keeps exactly one sample in each of its equally likely strata.
 */
final class LatinHypercube {
    private LatinHypercube() {}

    /**
     * Shares between 0 and 1, by variable and then by sample.
     *
     * @param factor the lower Cholesky factor of the correlation of the variables' normal scores
     */
    static double[][] sample(int count, RealMatrix factor, int seed) {
        RandomGenerator random = new MersenneTwister(seed);
        double[] scores = IntStream.range(0, count)
                .mapToDouble(i -> Marginal.score((i + 0.5) / count))
                .toArray();
        double[][] columns = new double[factor.getRowDimension()][];
        for (int j = 0; j < columns.length; j++) {
            int[] order = MathArrays.natural(count);
            MathArrays.shuffle(order, random);
            columns[j] = Arrays.stream(order).mapToDouble(i -> scores[i]).toArray();
        }
        // The shuffled scores are correlated a little by chance. Too few samples cannot be cleared of that.
        double[][] mix = Correlations.factor(chance(columns))
                .map(chance -> factor.multiply(MatrixUtils.inverse(chance)))
                .orElse(factor)
                .getData();
        // The mix is lower triangular, so a column depends only on those before it.
        for (int j = columns.length - 1; j >= 0; j--) {
            double[] mixed = new double[count];
            for (int k = 0; k <= j; k++) {
                for (int i = 0; i < count; i++) {
                    mixed[i] += mix[j][k] * columns[k][i];
                }
            }
            int[] order = IntStream.range(0, count)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> mixed[i]))
                    .mapToInt(i -> i)
                    .toArray();
            for (int rank = 0; rank < count; rank++) {
                columns[j][order[rank]] = (rank + random.nextDouble()) / count;
            }
        }
        return columns;
    }

    /** The correlation of columns that each hold the same scores, whose mean is 0. */
    private static RealMatrix chance(double[][] columns) {
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(columns.length);
        double square = StatUtils.sumSq(columns[0]);
        for (int j = 0; j < columns.length; j++) {
            for (int k = 0; k < j; k++) {
                double sum = 0;
                for (int i = 0; i < columns[j].length; i++) {
                    sum += columns[j][i] * columns[k][i];
                }
                matrix.setEntry(j, k, sum / square);
                matrix.setEntry(k, j, sum / square);
            }
        }
        return matrix;
    }
}
