package org.unmask.inference.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unmask.numerics.Cholesky;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Vectors;

/** A multivariate t distribution that approximates the posterior, with heavier tails. */
record Proposal(double[] centre, double[][] covariance, Cholesky factor) {
    /** Added to the curvature at the mode, so that a flat posterior still gets a first proposal of finite width. */
    private static final double LEAST_CURVATURE = 0.02;

    /** When it is refitted, the old covariance counts as this many draws for each dimension. */
    private static final int MEMORY = 4;

    private static Optional<Proposal> of(double[] centre, double[][] covariance) {
        return Cholesky.of(covariance, 0).map(factor -> new Proposal(centre, covariance, factor));
    }

    /** Laplace's approximation, with curvature added until the covariance is positive definite. */
    static Proposal around(Maximum mode) {
        int size = mode.point().length;
        double[][] information = Arrays.stream(mode.expansion().hessian())
                .map(row -> Vectors.map(row, entry -> -entry))
                .toArray(double[][]::new);
        Optional<Proposal> found = Optional.empty();
        for (double ridge = LEAST_CURVATURE; found.isEmpty() && Double.isFinite(ridge); ridge *= 4) {
            found = Cholesky.of(information, ridge).flatMap(factor -> of(mode.point(), inverse(factor, size)));
        }
        return found.orElseThrow();
    }

    private static double[][] inverse(Cholesky factor, int size) {
        double[][] inverse = new double[size][size];
        for (int i = 0; i < size; i++) {
            inverse[i][i] = 1;
            inverse[i] = factor.solve(inverse[i]);
        }
        return inverse;
    }

    /** The proposal with the mean and covariance of these positions, shrunk a little towards this one's. */
    Proposal refitted(List<double[]> positions) {
        int size = centre.length;
        double old = MEMORY * size / (double) (MEMORY * size + positions.size());
        double each = (1 - old) / positions.size();
        double[] mean = new double[size];
        double[][] spread = new double[size][size];
        for (int i = 0; i < size; i++) {
            mean[i] = old * centre[i];
            for (double[] position : positions) {
                mean[i] += each * position[i];
            }
            for (int j = 0; j <= i; j++) {
                double sum = old * covariance[i][j];
                for (double[] position : positions) {
                    sum += each * (position[i] - mean[i]) * (position[j] - mean[j]);
                }
                spread[i][j] = sum;
                spread[j][i] = sum;
            }
        }
        return of(mean, spread).orElse(this);
    }

    /** The degrees of freedom. In many dimensions, very heavy tails would get nearly every proposal rejected. */
    private int freedom() {
        return 3 + 2 * centre.length;
    }

    double[] draw(RandomGenerator random) {
        double chiSquared = 0;
        for (int i = 0; i < freedom(); i++) {
            double z = random.nextGaussian();
            chiSquared += z * z;
        }
        return normal(Math.sqrt(freedom() / chiSquared), random);
    }

    /** A normal draw around the centre, with the spread multiplied by the given factor. */
    double[] normal(double inflation, RandomGenerator random) {
        return Vectors.along(centre, displacement(random), inflation);
    }

    /** A normal vector with mean zero and this covariance. */
    double[] displacement(RandomGenerator random) {
        double[] z = new double[centre.length];
        Arrays.setAll(z, i -> random.nextGaussian());
        return factor.times(z);
    }

    /** The slope of the regression of one coordinate on another. */
    double slope(int of, int on) {
        return covariance[of][on] / covariance[on][on];
    }

    /** The covariance times a vector. */
    double[] times(double[] vector) {
        double[] product = new double[vector.length];
        Arrays.setAll(product, i -> Vectors.dot(covariance[i], vector));
        return product;
    }

    /** The squared length of a displacement, in standard deviations. */
    double squaredLength(double[] displacement) {
        return Vectors.dot(displacement, factor.solve(displacement));
    }

    /** Up to a constant. */
    double logDensity(double[] position) {
        double distance = squaredLength(Vectors.along(position, centre, -1));
        return -(freedom() + centre.length) / 2.0 * Math.log1p(distance / freedom());
    }
}
