package org.unmask.numerics;

import java.util.Optional;

/**
 * The factor L of a positive definite matrix L L'. Newton's method probes indefinite matrices in its inner loop, which
 * commons-math3 answers with an exception.
 */
public record Cholesky(double[][] factor) {
    private static final double SMALLEST_RELATIVE_PIVOT = 1e-14;

    /** Factors {@code matrix + ridge I}, reading the lower triangle; empty if that is not positive definite. */
    public static Optional<Cholesky> of(double[][] matrix, double ridge) {
        double[][] factor = new double[matrix.length][];
        for (int i = 0; i < matrix.length; i++) {
            double[] row = new double[i + 1];
            factor[i] = row;
            double pivot = matrix[i][i] + ridge;
            for (int j = 0; j < i; j++) {
                row[j] = (matrix[i][j] - Vectors.dot(row, factor[j], j)) / factor[j][j];
                pivot -= row[j] * row[j];
            }
            if (!(pivot > SMALLEST_RELATIVE_PIVOT * Math.abs(matrix[i][i] + ridge))) {
                return Optional.empty();
            }
            row[i] = Math.sqrt(pivot);
        }
        return Optional.of(new Cholesky(factor));
    }

    /** Of the matrix. */
    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < factor.length; i++) {
            sum += 2 * Math.log(factor[i][i]);
        }
        return sum;
    }

    /** Solves L L' x = b. */
    public double[] solve(double[] b) {
        double[] x = new double[b.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = (b[i] - Vectors.dot(factor[i], x, i)) / factor[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= factor[i][i];
            for (int j = 0; j < i; j++) {
                x[j] -= factor[i][j] * x[i];
            }
        }
        return x;
    }

    /** L z, which has the matrix as its covariance when z is standard normal. */
    public double[] times(double[] z) {
        double[] product = new double[z.length];
        for (int i = 0; i < z.length; i++) {
            product[i] = Vectors.dot(factor[i], z, i + 1);
        }
        return product;
    }
}
