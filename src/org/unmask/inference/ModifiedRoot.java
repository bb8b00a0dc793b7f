package org.unmask.inference;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.unmask.numerics.Cholesky;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Vectors;

/**
 * The modified root r* = r + log(q / r) / r of the deviance, which is far nearer to a standard normal than r is when
 * failures are few. It has the form of DiCiccio and Martin (1991), for any quantity u:
 *
 * <pre>q = |slope of the profile| sqrt(det A (g' A^-1 g) / det J) prior(maximum) / prior(point)</pre>
 *
 * where J is the information at the maximum, g the gradient of u, and A minus the Hessian of the Lagrangian at the
 * point of the profile. Directions in which the likelihood has run away, as the effect of a level without failures
 * does, play no part.
 */
final class ModifiedRoot<M> {
    /** A larger shift means that the likelihood is too irregular for the expansion. */
    private static final double LARGEST_SHIFT = 1.5;

    /** The step for the Hessian of u, as a share of the distance over which the likelihood changes. */
    private static final double STEP = 1e-2;

    /** Less curvature than this means that the likelihood has no peak in a direction. */
    private static final double FLAT = 1e-4;

    private final Fit<M> fit;
    private final MatchingPrior<M> prior;

    /** An orthonormal basis of the directions in which the likelihood has a peak. */
    private final double[][] basis;

    /** log(prior / sqrt(det J)) at the maximum. */
    private final double atMaximum;

    private ModifiedRoot(Fit<M> fit, MatchingPrior<M> prior) {
        this.fit = fit;
        this.prior = prior;
        double[][] hessian = fit.maximum().expansion().hessian();
        RealMatrix matrix = MatrixUtils.createRealMatrix(hessian);
        var eigen = new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(-0.5));
        int[] peaked = IntStream.range(0, hessian.length)
                .filter(k -> eigen.getRealEigenvalue(k) > FLAT)
                .toArray();
        basis = IntStream.of(peaked)
                .mapToObj(k -> eigen.getEigenvector(k).toArray())
                .toArray(double[][]::new);
        double logInformation = IntStream.of(peaked)
                .mapToDouble(k -> Math.log(eigen.getRealEigenvalue(k)))
                .sum();
        atMaximum = logPrior(fit.maximum().point(), hessian) - logInformation / 2;
    }

    /** Empty unless the maximum is regular. With one parameter the plain root is good enough. */
    static <M> Optional<ModifiedRoot<M>> of(Fit<M> fit, MatchingPrior<M> prior) {
        if (fit.dimension() < 2 || fit.isOnAnyBound() || !fit.maximum().converged()) {
            return Optional.empty();
        }
        return Optional.of(new ModifiedRoot<>(fit, prior))
                .filter(root -> root.basis.length > 1 && Double.isFinite(root.atMaximum));
    }

    /** |r*| - |r| at a point of the quantity's profile; NaN where that cannot be computed. */
    double shift(Quantity<M> quantity, double[] point) {
        Likelihood<M> likelihood = fit.likelihood();
        if (IntStream.range(0, point.length).anyMatch(i -> likelihood.bounds().touches(point, i))) {
            return Double.NaN;
        }
        Expansion here = likelihood.expand(point);
        double[][] hessian = here.hessian();
        double[] whole = new Neighbourhood<>(likelihood, point, hessian).gradient(quantity);
        double[] gradient = inBasis(whole);
        if (Vectors.dot(gradient, gradient) < (1 - FLAT) * Vectors.dot(whole, whole)) {
            return Double.NaN;
        }
        double[][] lagrangian = inBasis(hessian);
        double[] weighted = new double[basis.length];
        Arrays.setAll(weighted, i -> gradient[i] / Math.abs(lagrangian[i][i]));
        double length = Vectors.dot(gradient, weighted);
        double slope = Vectors.dot(inBasis(here.gradient()), weighted) / length;
        double[][] curvature = inBasis(curvature(quantity, point, hessian));
        // Adding a multiple of g g' leaves det A (g' A^-1 g) as it is, and makes A positive definite.
        double stiffness = 1e3 / length;
        for (int i = 0; i < basis.length; i++) {
            for (int j = 0; j <= i; j++) {
                lagrangian[i][j] = -lagrangian[i][j]
                        + slope * (curvature[i][j] + curvature[j][i]) / 2
                        + stiffness * gradient[i] * gradient[j];
            }
        }
        double logNuisance = Cholesky.of(lagrangian, 0)
                .map(factor -> factor.logDeterminant() + Math.log(Vectors.dot(gradient, factor.solve(gradient))))
                .orElse(Double.NaN);
        double logQ = Math.log(Math.abs(slope)) + logNuisance / 2 + atMaximum - logPrior(point, hessian);
        double root = Math.sqrt(2 * (fit.logLikelihood() - here.value()));
        return Math.max(-LARGEST_SHIFT, Math.min(LARGEST_SHIFT, (logQ - Math.log(root)) / root));
    }

    private double[] inBasis(double[] vector) {
        return Arrays.stream(basis)
                .mapToDouble(axis -> Vectors.dot(axis, vector))
                .toArray();
    }

    private double[][] inBasis(double[][] matrix) {
        return Arrays.stream(basis)
                .map(axis -> inBasis(Arrays.stream(matrix)
                        .mapToDouble(row -> Vectors.dot(row, axis))
                        .toArray()))
                .toArray(double[][]::new);
    }

    private double[][] curvature(Quantity<M> quantity, double[] point, double[][] hessian) {
        Likelihood<M> likelihood = fit.likelihood();
        double[][] curvature = new double[point.length][];
        for (int i = 0; i < point.length; i++) {
            double[] step = new double[point.length];
            step[i] = STEP * Math.min(1, 1 / Math.sqrt(Math.abs(hessian[i][i])));
            double[] low = likelihood.bounds().move(point, step, -1);
            double[] high = likelihood.bounds().move(point, step, 1);
            double[] change = Vectors.along(
                    new Neighbourhood<>(likelihood, high, hessian).gradient(quantity),
                    new Neighbourhood<>(likelihood, low, hessian).gradient(quantity),
                    -1);
            double width = high[i] - low[i];
            curvature[i] = Vectors.map(change, rise -> rise / width);
        }
        return curvature;
    }

    /** In the likelihood's coordinates. The Jacobian is that of a surface, since the prior may have more of them. */
    private double logPrior(double[] point, double[][] hessian) {
        var around = new Neighbourhood<>(fit.likelihood(), point, hessian);
        double[][] metric = new double[basis.length][basis.length];
        for (Quantity<M> coordinate : prior.coordinates()) {
            double[] gradient = inBasis(around.gradient(coordinate));
            Arrays.setAll(metric, i -> Vectors.along(metric[i], gradient, gradient[i]));
        }
        double logVolume = Cholesky.of(metric, 0).map(Cholesky::logDeterminant).orElse(Double.NaN) / 2;
        return prior.logDensity().applyAsDouble(fit.likelihood().model(point)) + logVolume;
    }
}
