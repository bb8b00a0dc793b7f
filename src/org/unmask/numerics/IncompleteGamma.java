package org.unmask.numerics;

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

    /** The series need some ten times the root of the shape in terms. From here on a closed form is good to 1e-8. */
    private static final double LARGE_SHAPE = 1e4;

    /** A value and its first two derivatives in the shape. */
    public record Derivatives(double value, double first, double second) {
        /** Those of log(1 - p), if these are of log p. */
        public Derivatives complement() {
            double p = Math.exp(value);
            if (p == 0) {
                return new Derivatives(0, 0, 0);
            }
            double odds = -p / Math.expm1(value);
            double slope = -odds * first;
            return new Derivatives(Math.log1p(-p), slope, -odds * (second + first * first) - slope * slope);
        }
    }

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
        double value = shape < LARGE_SHAPE || Double.isInfinite(x)
                ? shape * logX - x - logGamma
                : Math.log(shape / (2 * Math.PI)) / 2 - 1 / (12 * shape) - shape * deviance(shape, x, logX);
        return new Derivatives(value, logX - digamma, -trigamma);
    }

    /** x / a - 1 - log(x / a). */
    private static double deviance(double a, double x, double logX) {
        double excess = (x - a) / a;
        return excess - (excess > -0.5 ? Math.log1p(excess) : logX - Math.log(a));
    }

    public Derivatives logUpper(double x, double logX) {
        if (logX == Double.NEGATIVE_INFINITY) {
            return new Derivatives(0, 0, 0);
        }
        if (x == Double.POSITIVE_INFINITY) {
            return new Derivatives(Double.NEGATIVE_INFINITY, 0, 0);
        }
        if (shape >= LARGE_SHAPE && x < 1.2 * shape) {
            return bySaddlepoint(x, logX);
        }
        return x < shape + 1 ? bySeries(x, logKernel(x, logX)).complement() : byFraction(x, logKernel(x, logX));
    }

    /** log(1 - Q), which stays exact where that underflows. */
    public Derivatives logLower(double x, double logX) {
        return x < shape + 1
                ? bySeries(x, logKernel(x, logX))
                : logUpper(x, logX).complement();
    }

    /** Q is the normal tail beyond a score that is so smooth in the shape that differences give its derivatives. */
    private Derivatives bySaddlepoint(double x, double logX) {
        double step = 1e-5 * shape;
        double z = normalScore(shape, x, logX);
        double above = normalScore(shape + step, x, logX);
        double below = normalScore(shape - step, x, logX);
        double slope = (above - below) / (2 * step);
        double curvature = (above - 2 * z + below) / (step * step);
        double value = StandardNormal.logSurvival(z);
        double rate = Math.exp(StandardNormal.logDensity(z) - value);
        return new Derivatives(value, -rate * slope, -rate * ((rate - z) * slope * slope + curvature));
    }

    /** Barndorff-Nielsen's modified signed root of the deviance. */
    private static double normalScore(double a, double x, double logX) {
        double excess = (x - a) / a;
        double eta = Math.copySign(Math.sqrt(2 * Math.max(0, deviance(a, x, logX))), excess);
        double shift = Math.abs(eta) < 1e-3 ? 1.0 / 3 - eta / 36 - eta * eta / 1620 : Math.log(excess / eta) / eta;
        return Math.sqrt(a) * (eta + shift / a);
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
        double slope = first / sum;
        return new Derivatives(kernel.value + Math.log(sum), slope, second / sum - slope * slope);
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
