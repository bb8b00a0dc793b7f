package org.unmask.task.claims.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Objective;
import org.unmask.task.claims.fleet.AgeBins;
import org.unmask.task.claims.fleet.Dimension;

/**
 * An age curve of two populations: a power of age for all units, and a Weibull density for a weak share. Its parameters
 * are the power, the log of the weak claims over a year's other claims, and the logs of the Weibull shape and scale.
 */
record WeakShare(AgeBins ages, double[] parameters) {
    static final double POWER_MEAN = 0.25;
    static final double POWER_DEVIATION = 0.6;
    static final double YEAR = 365.25;

    private static final double[] MEANS = {POWER_MEAN, 0.5, 0.3, Math.log(150)};
    private static final double[] DEVIATIONS = {POWER_DEVIATION, 2.5, 0.5, 0.9};
    private static final Bounds BOUNDS = new Bounds(new double[] {-1, -12, -1, 1}, new double[] {4, 12, 2, 8});

    /** The best curve for claims by age bin, given how many each bin would have at a rate of 1. */
    static WeakShare fit(AgeBins ages, double[] claims, double[] exposure, double dispersion) {
        var posterior = new Objective() {
            @Override
            public Bounds bounds() {
                return BOUNDS;
            }

            @Override
            public Expansion expand(double[] point) {
                return new WeakShare(ages, point).logPosterior(claims, exposure, dispersion);
            }
        };
        List<double[]> starts = DoubleStream.of(30, 120, 400)
                .mapToObj(scale -> new double[] {MEANS[0], MEANS[1], MEANS[2], Math.log(scale)})
                .toList();
        return new WeakShare(
                ages,
                new Maximiser(1e-7, 60)
                        .highest(posterior, starts)
                        .map(Maximum::point)
                        .orElse(MEANS));
    }

    /** The log rate in a bin, up to a constant, followed by its derivatives. */
    double[] logRate(int bin) {
        double age = ages.middle(bin);
        double shape = Math.exp(parameters[2]);
        double logAge = Math.log(age) - parameters[3];
        double hazard = Math.exp(shape * logAge);
        double usual = Math.pow(age / YEAR, parameters[0]);
        double weak = Math.exp(parameters[1] - hazard) * YEAR * shape * hazard / age;
        double share = weak / (usual + weak);
        return new double[] {
            Math.log(usual + weak),
            (1 - share) * Math.log(age / YEAR),
            share,
            share * (1 + shape * logAge * (1 - hazard)),
            share * shape * (hazard - 1)
        };
    }

    /** The multinomial likelihood with Fisher's information in place of its Hessian, and the priors. */
    private Expansion logPosterior(double[] claims, double[] exposure, double dispersion) {
        double[][] rates =
                IntStream.range(0, claims.length).mapToObj(this::logRate).toArray(double[][]::new);
        double[] expected = new double[claims.length];
        Arrays.setAll(expected, bin -> exposure[bin] * Math.exp(rates[bin][0]));
        double total = Arrays.stream(expected).sum();
        double count = Arrays.stream(claims).sum();
        int size = parameters.length;
        double[] centre = new double[size];
        double value = -count * Math.log(total) / dispersion;
        for (int bin = 0; bin < claims.length; bin++) {
            value += claims[bin] * rates[bin][0] / dispersion;
            for (int i = 0; i < size; i++) {
                centre[i] += expected[bin] / total * rates[bin][i + 1];
            }
        }
        double[] gradient = new double[size];
        double[][] hessian = new double[size][size];
        for (int i = 0; i < size; i++) {
            double z = (parameters[i] - MEANS[i]) / DEVIATIONS[i];
            value -= z * z / 2;
            gradient[i] = -z / DEVIATIONS[i];
            hessian[i][i] = -1 / (DEVIATIONS[i] * DEVIATIONS[i]);
            for (int bin = 0; bin < claims.length; bin++) {
                double slope = (rates[bin][i + 1] - centre[i]) / dispersion;
                gradient[i] += claims[bin] * slope;
                for (int j = 0; j < size; j++) {
                    hessian[i][j] -= count * expected[bin] / total * slope * (rates[bin][j + 1] - centre[j]);
                }
            }
        }
        return new Expansion(value, gradient, hessian);
    }

    /** The curve's tangents, whose coefficients are changes in its parameters. */
    List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < parameters.length; i++) {
            int place = i + 1;
            double[] tangent = IntStream.range(0, ages.size())
                    .mapToDouble(bin -> logRate(bin)[place])
                    .toArray();
            terms.add(new Term(
                    Term.Source.WEAK_SHARE, i, Dimension.AGE, 0, tangent, MEANS[i] - parameters[i], DEVIATIONS[i]));
        }
        return terms;
    }

    /** The part of a bin's rate that is due to the weak units. */
    double partOfRate(int bin) {
        return logRate(bin)[2];
    }
}
