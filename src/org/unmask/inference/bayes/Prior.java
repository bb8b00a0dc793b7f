package org.unmask.inference.bayes;

import org.apache.commons.numbers.gamma.LogGamma;
import org.unmask.life.Parameter;
import org.unmask.numerics.StandardNormal;

/** What is believed of one parameter before the data are seen, in the user's time unit. */
public sealed interface Prior {
    double logDensity(double value);

    /** The least value allowed, which may be minus infinity. */
    default double lower() {
        return 0;
    }

    /** The least value that both this prior and a parameter's domain allow. */
    default double lowerWithin(Parameter.Domain domain) {
        return domain == Parameter.Domain.REAL ? lower() : Math.max(0, lower());
    }

    /** The greatest value allowed, which may be infinity. */
    default double upper() {
        return Double.POSITIVE_INFINITY;
    }

    /** The density is proportional to x^(shape - 1) exp(-x / scale). */
    record Gamma(double shape, double scale) implements Prior {
        @Override
        public double logDensity(double value) {
            return (shape - 1) * Math.log(value / scale) - value / scale - Math.log(scale) - LogGamma.value(shape);
        }
    }

    /** For a parameter that cannot be negative, it is cut off at zero. */
    record Normal(double mean, double sd) implements Prior {
        @Override
        public double logDensity(double value) {
            return StandardNormal.logDensity((value - mean) / sd) - Math.log(sd);
        }

        @Override
        public double lower() {
            return Double.NEGATIVE_INFINITY;
        }
    }

    /** The logarithm of the parameter is normal, with mean mu and standard deviation sigma. */
    record Lognormal(double mu, double sigma) implements Prior {
        @Override
        public double logDensity(double value) {
            double log = Math.log(value);
            return StandardNormal.logDensity((log - mu) / sigma) - Math.log(sigma) - log;
        }
    }

    /** All values between the ends are equally likely. */
    record Uniform(double lower, double upper) implements Prior {
        @Override
        public double logDensity(double value) {
            return -Math.log(upper - lower);
        }
    }

    /** The density rises in a straight line from the lower end to the mode, and falls to the upper end. */
    record Triangular(double lower, double mode, double upper) implements Prior {
        @Override
        public double logDensity(double value) {
            double share =
                    value < mode || mode == upper ? (value - lower) / (mode - lower) : (upper - value) / (upper - mode);
            return Math.log(2 * share / (upper - lower));
        }
    }
}
