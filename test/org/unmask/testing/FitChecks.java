package org.unmask.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.Model;
import org.unmask.inference.ModelParameter;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.Profile;
import org.unmask.inference.Quantity;
import org.unmask.inference.Wald;
import org.unmask.inference.bayes.ChainDiagnostics;
import org.unmask.inference.bayes.Posterior;
import org.unmask.inference.bayes.Prior;
import org.unmask.inference.bayes.Sampler;
import org.unmask.inference.bayes.SystemLikelihoods;

/** Checks of a fit, whatever its model and families. */
public final class FitChecks {
    private static final double PRIOR_SPREAD = 0.4;
    private static final int GRID_POINTS = 19;

    private FitChecks() {}

    /** Each pair is an estimate and its standard error, for one free parameter after another. */
    public static void assertEstimates(Likelihood<double[]> ofSlots, double[] start, double maximum, double... pairs) {
        Fit<double[]> fit = Fit.of(ofSlots, List.of(start));
        ParameterMap map = ofSlots.parameterMap().orElseThrow();
        var wald = new Wald<>(fit, 0.95);
        assertThat(fit.maximum().converged()).isTrue();
        assertThat(fit.logLikelihood()).isCloseTo(maximum, within(1e-4));
        assertThat(fit.dimension()).isEqualTo(pairs.length / 2);
        for (int i = 0; i < fit.dimension(); i++) {
            int coordinate = i;
            ModelParameter free = map.free().get(i);
            Estimate found = wald.estimate(
                    Quantity.in(free.parameter().domain(), slots -> free.value(map.toPoint(slots)[coordinate])));
            assertThat(found.value()).as(free.toString()).isCloseTo(pairs[2 * i], within(1e-3 * pairs[2 * i + 1]));
            assertThat(found.stdError()).as(free.toString()).isCloseTo(pairs[2 * i + 1], withinPercentage(0.2));
        }
    }

    /**
     * With a parameter fixed at either of its profile limits, the maximum has fallen by the chi-squared quantile.
     *
     * @param exact the same likelihood, over the slots of its map, and its maximum
     */
    public static <M extends Model> void assertProfileLimits(Fit<M> fit, Fit<M> exact, double tolerance) {
        ParameterMap map = exact.likelihood().parameterMap().orElseThrow();
        var profile = new Profile<>(fit, 0.95);
        for (int slot = 0; slot < map.slots().size(); slot++) {
            int place = map.slots().get(slot).place();
            Estimate estimate = profile.estimate(Quantity.positive(model -> model.parameters()[place]));
            for (double limit : new double[] {estimate.lower(), estimate.upper()}) {
                ParameterMap held = map.fixing(slot, limit);
                Fit<M> there = Fit.of(
                        held.likelihood(exact.likelihood(), exact.likelihood()::model),
                        List.of(held.toPoint(exact.maximum().point())));
                assertThat(there.model().parameters()[place]).isCloseTo(limit, withinPercentage(1e-9));
                assertThat(2 * (exact.logLikelihood() - there.logLikelihood())).isCloseTo(3.841459, within(tolerance));
            }
        }
    }

    /** Under lognormal priors around the truth, the sampled means are those of a grid, within four errors. */
    public static <M extends Model> void assertPosterior(Fit<M> fit, SystemLikelihoods terms, M truth) {
        List<ModelParameter> free =
                fit.likelihood().parameterMap().orElseThrow().free();
        double[] centre = free.stream()
                .mapToDouble(p -> Math.log(truth.parameters()[p.place()]))
                .toArray();
        List<Prior> priors = Arrays.stream(centre)
                .<Prior>mapToObj(log -> new Prior.Lognormal(log, PRIOR_SPREAD))
                .toList();
        Posterior<M> posterior = new Sampler(2, 600, 300, 1).sample(fit, terms, priors, 1, Execution.SERIAL);
        double mass = 0;
        double[] sums = new double[centre.length];
        for (int node = 0; node < Math.pow(GRID_POINTS, centre.length); node++) {
            double[] point = new double[centre.length];
            double logDensity = -fit.logLikelihood();
            for (int i = 0, rest = node; i < point.length; i++, rest /= GRID_POINTS) {
                double z = 7.0 * (rest % GRID_POINTS) / (GRID_POINTS - 1) - 3.5;
                point[i] = free.get(i).coordinate(Math.exp(centre[i] + PRIOR_SPREAD * z));
                logDensity -= z * z / 2;
            }
            double weight = Math.exp(logDensity + fit.likelihood().value(point));
            mass += weight;
            Arrays.setAll(sums, i -> sums[i] + weight * free.get(i).value(point[i]));
        }
        for (int i = 0; i < sums.length; i++) {
            ChainDiagnostics mixing = ChainDiagnostics.of(posterior.trace(i));
            double mean = Arrays.stream(posterior.trace(i))
                    .flatMapToDouble(Arrays::stream)
                    .average()
                    .orElseThrow();
            assertThat(mixing.bulkSize()).isGreaterThan(400);
            assertThat(mean).isCloseTo(sums[i] / mass, within(4 * mixing.meanError()));
        }
    }
}
