package org.unmask.life;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.unmask.numerics.IncompleteGamma;
import org.unmask.numerics.IncompleteGamma.Derivatives;
import org.unmask.numerics.Quadrature;
import org.unmask.numerics.StandardNormal;

/**
 * The distribution of w for which a exp(q w) is gamma with shape a = 1 / q^2. Its log density is
 *
 * <pre>log phi(0) - stirling(q) - w^2 g(q w), where g(x) = (exp(x) - 1 - x) / x^2</pre>
 *
 * and stirling is the error of Stirling's formula for log Gamma(a). Both are smooth at q = 0, where it is the standard
 * normal. Jets are in w and q.
 */
final class LogGammaDistribution {
    /** Nearer to 0, the derivatives of the incomplete gamma function cancel, so the density is integrated instead. */
    private static final double SMALL_Q = 0.1;

    /** The coefficients of q^2, q^6, q^10 and so on in Stirling's series, which is exact up to {@link #SERIES_Q}. */
    private static final double[] STIRLING = {1 / 12.0, -1 / 360.0, 1 / 1260.0, -1 / 1680.0, 1 / 1188.0};

    private static final double SERIES_Q = 0.25;

    /** A tail is integrated until the log density has fallen this far. */
    private static final double NEGLIGIBLE = 36;

    /** Beyond this q w, the density is zero on one side and the hazard has its limiting form on the other. */
    private static final double FAR = 25;

    record Point(Jet logHazard, Jet cumulativeHazard) {}

    private final double q;
    private final Derivatives stirling;
    private final IncompleteGamma gamma;

    LogGammaDistribution(double q) {
        this.q = q;
        this.stirling = stirling(q);
        this.gamma = Math.abs(q) < SMALL_Q ? null : new IncompleteGamma(1 / (q * q));
    }

    double q() {
        return q;
    }

    /** log E[exp(s w)], which is infinite unless s q &gt; -1. */
    double logMoment(double s) {
        if (s * q <= -1) {
            return Double.POSITIVE_INFINITY;
        }
        double x = Math.log1p(s * q);
        double ratio = x == 0 ? s : x / q;
        double shifted = stirling(q * Math.exp(-x / 2)).value();
        return ratio * ratio * Math.exp(x) * g(-x).value() - x / 2 + shifted - stirling.value();
    }

    Point at(double w) {
        if (q * w > FAR) {
            return far(w);
        }
        Derivatives density = logDensity(w);
        Derivatives survival = gamma == null ? integrated(w, density) : fromGamma(w);
        double slope = -(q == 0 ? w : Math.expm1(q * w) / q);
        double hazard = Math.exp(density.value() - survival.value());
        double byQ = density.first() - survival.first();
        var cumulative = new Jet(2);
        double rise = hazard * (slope + hazard);
        cumulative.set(-survival.value(), hazard, -survival.first(), rise, hazard * byQ, -survival.second());
        Derivatives g = g(q * w);
        double mixed = -w * w * (3 * g.first() + q * w * g.second());
        var logHazard = new Jet(2);
        logHazard.set(density.value(), slope, density.first(), -Math.exp(q * w), mixed, density.second());
        logHazard.add(1, cumulative);
        return new Point(logHazard, cumulative);
    }

    /** Where the density is exp(-exp(q w) / q^2), nothing has failed yet if q is negative, and all has if not. */
    private Point far(double w) {
        var logHazard = new Jet(2);
        var cumulative = new Jet(2);
        if (q < 0) {
            logHazard.value = Double.NEGATIVE_INFINITY;
        } else {
            logHazard.set(q * w - Math.log(q), q, w - 1 / q, 0, 1, 1 / (q * q));
            cumulative.set(q * w - 2 * Math.log(q), q, w - 2 / q, 0, 1, 2 / (q * q));
            cumulative.exponentiate(Math.exp(cumulative.value));
        }
        return new Point(logHazard, cumulative);
    }

    /** With its derivatives in q. */
    private Derivatives logDensity(double w) {
        Derivatives g = g(q * w);
        return new Derivatives(
                StandardNormal.logDensity(0) - stirling.value() - w * w * g.value(),
                -stirling.first() - w * w * w * g.first(),
                -stirling.second() - w * w * w * w * g.second());
    }

    /** The log survival, with its derivatives in q, from a tail T of the gamma distribution at x = a exp(q w). */
    private Derivatives fromGamma(double w) {
        double a = 1 / (q * q);
        double logX = Math.log(a) + q * w;
        double x = Math.exp(logX);
        Derivatives tail = q > 0 ? gamma.logUpper(x, logX) : gamma.logLower(x, logX);
        Derivatives kernel = gamma.logKernel(x, logX);
        // The derivatives of log T in log x.
        double byX = -Math.signum(q) * Math.exp(kernel.value() - tail.value());
        double byXx = byX * (a - x - byX);
        double byXa = byX * (kernel.first() - tail.first());
        double aByQ = -2 * a / q;
        double xByQ = w - 2 / q;
        double second = tail.second() * aByQ * aByQ + 2 * byXa * aByQ * xByQ + byXx * xByQ * xByQ;
        return new Derivatives(
                tail.value(), tail.first() * aByQ + byX * xByQ, second + tail.first() * 6 * a * a + byX * 2 * a);
    }

    /** The same by integrating the density over the smaller tail, in panels that narrow with its slope. */
    private Derivatives integrated(double w, Derivatives atW) {
        Quadrature rule = Quadrature.TEN_POINT;
        double side = w < 0 ? -1 : 1;
        double sum = 0;
        double first = 0;
        double second = 0;
        double fallen = 0;
        for (double from = w; fallen < NEGLIGIBLE; ) {
            double steepness = Math.abs(q == 0 ? from : Math.expm1(q * from) / q) + 2 * Math.exp(q * from / 2);
            double to = from + side * Math.max((4 + fallen / 2) / steepness, Math.ulp(from));
            for (int i = 0; i < rule.points(); i++) {
                Derivatives here = logDensity(rule.node(i, from, to));
                fallen = atW.value() - here.value();
                double term = side * rule.weight(i, from, to) * Math.exp(-fallen);
                sum += term;
                first += term * here.first();
                second += term * (here.second() + here.first() * here.first());
            }
            from = to;
        }
        double slope = first / sum;
        var tail = new Derivatives(atW.value() + Math.log(sum), slope, second / sum - slope * slope);
        return w < 0 ? tail.complement() : tail;
    }

    /** (exp(x) - 1 - x) / x^2, with its derivatives in x. */
    private static Derivatives g(double x) {
        if (Math.abs(x) > 1) {
            double value = (Math.expm1(x) - x) / (x * x);
            double first = ((x - 2) * value + 1) / x;
            return new Derivatives(value, first, ((x - 3) * first + value) / x);
        }
        double value = 0;
        double first = 0;
        double second = 0;
        // x^n / (n + 4)!
        double term = 1 / 24.0;
        for (int n = 0; Math.abs(term) > 1e-19; n++) {
            value += term * (n + 3) * (n + 4);
            first += term * (n + 1) * (n + 4);
            second += term * (n + 1) * (n + 2);
            term *= x / (n + 5);
        }
        return new Derivatives(value, first, second);
    }

    /** log Gamma(a) - (a - 1/2) log a + a - log(2 pi) / 2 at a = 1 / q^2, with its derivatives in q. */
    private static Derivatives stirling(double q) {
        if (Math.abs(q) > SERIES_Q) {
            double a = 1 / (q * q);
            double value = LogGamma.value(a) - (a - 0.5) * Math.log(a) + a + StandardNormal.logDensity(0);
            double byA = Digamma.value(a) - Math.log(a) + 0.5 / a;
            double byAa = Trigamma.value(a) - 1 / a - 0.5 / (a * a);
            return new Derivatives(value, -2 * a / q * byA, a * a * (4 * a * byAa + 6 * byA));
        }
        double value = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < STIRLING.length; i++) {
            double term = STIRLING[i] * Math.pow(q, 4 * i);
            value += term * q * q;
            first += term * (4 * i + 2) * q;
            second += term * (4 * i + 2) * (4 * i + 1);
        }
        return new Derivatives(value, first, second);
    }
}
