package org.unmask.model.bathtub.estimation;

import org.unmask.inference.ParameterChecks;
import org.unmask.life.Parameter.Domain;

/**
 * The intensity of Krit and Mili: random failures at a constant rate, plus early failures that die away by the age
 * gamma0, plus wear-out from the age gamma1. Their scales eta0, eta1 and eta2 are infinite for an absent phase, and
 * eta1 vanishes as beta1 nears 1, so the model is held in parameters that stay finite.
 *
 * @param rate the constant part, 1 / eta0; it may be 0
 */
public record BathtubModel(double rate, Early early, WearOut wearOut) implements IntensityModel {
    /**
     * The extra intensity (beta1 / eta1^beta1) (t^(beta1 - 1) - gamma0^(beta1 - 1)) before gamma0.
     *
     * @param failures how many early failures a system has on average: (1 - beta1) (gamma0 / eta1)^beta1
     * @param shape beta1, in (0, 1]; at 1 the intensity is its limit, proportional to log(gamma0 / t)
     * @param end gamma0
     */
    public record Early(double failures, double shape, double end) {
        public static final Early ABSENT = new Early(0, 1, 0);

        public Early {
            ParameterChecks.require(Domain.NON_NEGATIVE, "early_failures", failures);
            ParameterChecks.require(shape > 0 && shape <= 1, "beta1", "between 0 and 1", shape);
            ParameterChecks.require(failures > 0 ? Domain.POSITIVE : Domain.NON_NEGATIVE, "gamma0", end);
        }

        /** The phase in the paper's parameters. */
        public static Early of(double eta1, double beta1, double gamma0) {
            ParameterChecks.require(Domain.POSITIVE, "eta1", eta1);
            ParameterChecks.require(beta1 > 0 && beta1 < 1, "beta1", "between 0 and 1", beta1);
            ParameterChecks.require(Domain.NON_NEGATIVE, "gamma0", gamma0);
            return new Early((1 - beta1) * Math.pow(gamma0 / eta1, beta1), beta1, gamma0);
        }

        public boolean isPresent() {
            return failures > 0;
        }

        /** The paper's eta1, of a phase that is present. */
        public double scale() {
            return end * Math.pow((1 - shape) / failures, 1 / shape);
        }

        public double intensity(double age) {
            return isPresent() && age < end ? failures * shape * excess(age) / end : 0;
        }

        public double expected(double age) {
            if (age >= end || !isPresent()) {
                return failures;
            }
            return age == 0 ? 0 : failures * age / end * (1 + excess(age));
        }

        /** ((age / end)^(shape - 1) - 1) / (1 - shape), and its limit at a shape of 1. */
        private double excess(double age) {
            double log = Math.log(end / age);
            return shape == 1 ? log : Math.expm1((1 - shape) * log) / (1 - shape);
        }
    }

    /**
     * The extra intensity (beta2 / eta2) ((t - gamma1) / eta2)^(beta2 - 1) after gamma1.
     *
     * @param inverseScale 1 / eta2
     * @param shape beta2, at least 1; at 1 the intensity steps up
     * @param start gamma1
     */
    public record WearOut(double inverseScale, double shape, double start) {
        public static final WearOut ABSENT = new WearOut(0, 1, 0);

        /** Below this beta2, the first tenth of the phase makes about two thirds of its rise, or more. */
        public static final double STEP_LIKE = 1.2;

        public WearOut {
            ParameterChecks.require(Domain.NON_NEGATIVE, "1 / eta2", inverseScale);
            ParameterChecks.require(shape >= 1 && Double.isFinite(shape), "beta2", "at least 1", shape);
            ParameterChecks.require(Domain.NON_NEGATIVE, "gamma1", start);
        }

        /** The phase in the paper's parameters. */
        public static WearOut of(double eta2, double beta2, double gamma1) {
            ParameterChecks.require(Domain.POSITIVE, "eta2", eta2);
            return new WearOut(1 / eta2, beta2, gamma1);
        }

        public boolean isPresent() {
            return inverseScale > 0;
        }

        /** Whether the intensity jumps, and then hardly rises. */
        public boolean isStep() {
            return isPresent() && shape < STEP_LIKE;
        }

        /** The paper's eta2. */
        public double scale() {
            return 1 / inverseScale;
        }

        public double intensity(double age) {
            return isPresent() && age > start
                    ? shape * inverseScale * Math.pow((age - start) * inverseScale, shape - 1)
                    : 0;
        }

        public double expected(double age) {
            return isPresent() && age > start ? Math.pow((age - start) * inverseScale, shape) : 0;
        }
    }

    public BathtubModel {
        ParameterChecks.require(Domain.NON_NEGATIVE, "1 / eta0", rate);
        boolean overlap = early.isPresent() && wearOut.isPresent() && early.end > wearOut.start;
        ParameterChecks.require(!overlap, "gamma0", "at most gamma1", early.end);
    }

    /** The model in the paper's parameters. Throws {@link IllegalArgumentException}, worded for the user. */
    public static BathtubModel of(double eta0, Early early, WearOut wearOut) {
        ParameterChecks.require(Domain.POSITIVE, "eta0", eta0);
        return new BathtubModel(1 / eta0, early, wearOut);
    }

    @Override
    public double intensity(double age) {
        return rate + early.intensity(age) + wearOut.intensity(age);
    }

    @Override
    public double expected(double age) {
        return (rate > 0 ? rate * age : 0) + early.expected(age) + wearOut.expected(age);
    }

    /** The rate, then the early phase's failures, shape and end, then wear-out's inverseScale, shape and start. */
    @Override
    public double[] parameters() {
        return new double[] {
            rate, early.failures, early.shape, early.end, wearOut.inverseScale, wearOut.shape, wearOut.start
        };
    }

    @Override
    public BathtubModel withParameters(double[] p) {
        ParameterChecks.requireCount(7, p);
        return new BathtubModel(p[0], new Early(p[1], p[2], p[3]), new WearOut(p[4], p[5], p[6]));
    }

    @Override
    public BathtubModel stretched(double factor) {
        return new BathtubModel(
                rate / factor,
                new Early(early.failures, early.shape, early.end * factor),
                new WearOut(wearOut.inverseScale / factor, wearOut.shape, wearOut.start * factor));
    }
}
