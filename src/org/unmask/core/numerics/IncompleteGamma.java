package org.unmask.core.numerics;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;

/**
 * The logarithm of the regularised upper incomplete gamma function Q(a, x) for one shape a, with its first two
 * derivatives in a. Libraries offer neither the logarithm nor the derivatives.
 */
public final class IncompleteGamma {
    private static final double PRECISION = 1e-15;
    private static final int MAX_TERMS = 100_000;

    /** A value and its first two derivatives in the shape. */
    public record Derivatives(double value, double first, double second) {}

    private final double shape;
    private final double logGamma;
    private final double digamma;
    private final double trigamma;

    public IncompleteGamma(double shape) {
        this.shape = shape;
        this.logGamma = LogGamma.value(shape);
        this.digamma = Digamma.value(shape);
        this.trigamma = Trigamma.value(shape);
    }

    /** log(x^a exp(-x) / Gamma(a)), the factor that both tails share. */
    public Derivatives logKernel(double x, double logX) {
        return new Derivatives(shape * logX - x - logGamma, logX - digamma, -trigamma);
    }

    public Derivatives logUpper(double x, double logX) {
        if (logX == Double.NEGATIVE_INFINITY) {
            return new Derivatives(0, 0, 0);
        }
        if (x == Double.POSITIVE_INFINITY) {
            return new Derivatives(Double.NEGATIVE_INFINITY, 0, 0);
        }
        return x < shape + 1 ? bySeries(x, logKernel(x, logX)) : byFraction(x, logKernel(x, logX));
    }

    /** 1 - Q = kernel times the sum over n of x^n / (a (a + 1) ... (a + n)). */
    private Derivatives bySeries(double x, Derivatives kernel) {
        double term = 1;
        double reciprocals = 0;
        double squares = 0;
        double sum = 0;
        double first = 0;
        double second = 0;
        for (int n = 0; n < MAX_TERMS && term > PRECISION * sum; n++) {
            double reciprocal = 1 / (shape + n);
            term *= n == 0 ? reciprocal : x * reciprocal;
            reciprocals += reciprocal;
            squares += reciprocal * reciprocal;
            double slope = kernel.first - reciprocals;
            sum += term;
            first += term * slope;
            second += term * (slope * slope + kernel.second + squares);
        }
        double factor = Math.exp(kernel.value);
        double upper = 1 - factor * sum;
        double slope = -factor * first / upper;
        return new Derivatives(Math.log1p(-factor * sum), slope, -factor * second / upper - slope * slope);
    }

    /** Q = kernel / f for Legendre's continued fraction f, by Lentz's method with derivatives carried along. */
    private Derivatives byFraction(double x, Derivatives kernel) {
        var numerator = new Derivatives(x + 1 - shape, -1, 0);
        var denominator = new Derivatives(Double.POSITIVE_INFINITY, 0, 0);
        double fraction = numerator.value;
        double first = logSlope(numerator);
        double second = logCurvature(numerator);
        for (int n = 1; n < MAX_TERMS; n++) {
            numerator = nextRatio(numerator, n, x);
            denominator = nextRatio(denominator, n, x);
            double change = numerator.value / denominator.value;
            double slopeChange = logSlope(numerator) - logSlope(denominator);
            fraction *= change;
            first += slopeChange;
            second += logCurvature(numerator) - logCurvature(denominator);
            if (Math.abs(change - 1) + Math.abs(slopeChange) < PRECISION) {
                break;
            }
        }
        return new Derivatives(kernel.value - Math.log(fraction), kernel.first - first, kernel.second - second);
    }

    private Derivatives nextRatio(Derivatives last, int n, double x) {
        double quotient = n * (shape - n) / last.value;
        double slope = (n - quotient * last.first) / last.value;
        double curvature = (-2 * slope * last.first - quotient * last.second) / last.value;
        return new Derivatives(x + 2 * n + 1 - shape + quotient, slope - 1, curvature);
    }

    private static double logSlope(Derivatives f) {
        return f.first / f.value;
    }

    private static double logCurvature(Derivatives f) {
        return f.second / f.value - logSlope(f) * logSlope(f);
    }
}
