package org.unmask.task.claims.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.unmask.numerics.Cholesky;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Vectors;
import org.unmask.task.claims.fleet.Margins;

/**
 * One model at the mode of its posterior.
 *
 * @param curvature of minus the log posterior there
 * @param logEvidence the log of the claims' chance under the model, by Laplace's approximation, up to a constant
 */
record ModeFit(RateForm form, RatePosterior posterior, double[] mode, Cholesky curvature, double logEvidence) {
    private static final Maximiser MAXIMISER = new Maximiser(1e-6, 100);

    /** Empty if the search for the mode does not converge. Terms without a start begin at 0. */
    static Optional<ModeFit> of(RateForm form, RatePosterior posterior, Map<Term.Key, Double> starts) {
        List<Term> terms = posterior.terms();
        double[] start = terms.stream()
                .mapToDouble(term -> starts.getOrDefault(term.key(), 0.0))
                .toArray();
        Maximum maximum = MAXIMISER.maximise(posterior, start);
        double[][] information = Arrays.stream(maximum.expansion().hessian())
                .map(row -> Vectors.map(row, value -> -value))
                .toArray(double[][]::new);
        return Cholesky.of(information, 0).filter(factor -> maximum.converged()).map(curvature -> {
            double logEvidence = maximum.value();
            for (int i = 0; i < start.length; i++) {
                logEvidence -= Math.log(terms.get(i).deviation() * curvature.factor()[i][i]);
            }
            return new ModeFit(form, posterior, maximum.point(), curvature, logEvidence);
        });
    }

    Map<Term.Key, Double> coefficients() {
        Map<Term.Key, Double> byKey = new HashMap<>();
        for (int i = 0; i < mode.length; i++) {
            byKey.put(posterior.terms().get(i).key(), mode[i]);
        }
        return byKey;
    }

    /** The factors at the mode, which expect just the claims that were seen. */
    Margins factors() {
        return factors(term -> true);
    }

    Margins factors(Predicate<Term> included) {
        Margins factors = posterior.logFactors(mode, included).map(Math::exp);
        return factors.scaled(posterior.claims().total() / posterior.days().total(factors));
    }

    /**
     * Draws from the posterior by elliptical slice sampling around its normal approximation (Nishihara, Murray and
     * Adams 2014). The approximation alone would allow high rates where long exposure has had no claim.
     */
    List<double[]> draws(int count, RandomGenerator random) {
        List<double[]> draws = new ArrayList<>();
        double[] here = new double[mode.length];
        double excess = excess(here);
        for (int step = -3; step < count; step++) {
            double[] towards = Vectors.map(here, any -> random.nextGaussian());
            double level = excess - random.nextExponential();
            double angle = 2 * Math.PI * random.nextDouble();
            double low = angle - 2 * Math.PI;
            double high = angle;
            while (high - low > 1e-9) {
                double cosine = Math.cos(angle);
                double[] trial = Vectors.along(Vectors.map(here, value -> value * cosine), towards, Math.sin(angle));
                double there = excess(trial);
                if (there >= level) {
                    here = trial;
                    excess = there;
                    break;
                }
                low = angle < 0 ? angle : low;
                high = angle < 0 ? high : angle;
                angle = low + (high - low) * random.nextDouble();
            }
            if (step >= 0) {
                draws.add(point(here));
            }
        }
        return draws;
    }

    /** The log of the posterior over its normal approximation, at standardised coordinates. */
    private double excess(double[] standard) {
        return posterior.value(point(standard)) + Vectors.dot(standard, standard) / 2;
    }

    private double[] point(double[] standard) {
        return Vectors.along(mode, curvature.solve(curvature.times(standard)), 1);
    }
}
