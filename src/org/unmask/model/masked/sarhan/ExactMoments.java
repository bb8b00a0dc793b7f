package org.unmask.model.masked.sarhan;

import static org.unmask.model.masked.sarhan.ClosedForm.PARAMETERS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Scale;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.bayes.Posterior;
import org.unmask.numerics.Vectors;
import org.unmask.system.ComponentModel;

/**
 * A sampled posterior of an {@link ClosedForm.LfrPair}, with exact means and standard deviations wherever the closed
 * form gives them: for the parameters, hazards and reliabilities. Limits and all other quantities come from the draws.
 */
public final class ExactMoments implements Uncertainty<ComponentModel> {
    /** A curve asks for hundreds of expectations. */
    private static final double MOST_TERMS_ON_CURVE = 1e5;

    private static final double LINEAR_TOLERANCE = 1e-10;

    /** A relative variance below this would drown in the rounding of the two moments that give it. */
    private static final double TINY_VARIANCE = 1e-9;

    private final Uncertainty<ComponentModel> sampled;
    private final ClosedForm form;
    private final double[] means = new double[PARAMETERS];
    private final double[][] covariance = new double[PARAMETERS][PARAMETERS];

    /** The model at the medians, with each parameter doubled in turn. */
    private final List<ComponentModel> probes = new ArrayList<>();

    public ExactMoments(Posterior<ComponentModel> posterior, double confidence, ClosedForm form, Execution execution) {
        this.sampled = posterior.uncertainty(confidence);
        this.form = form;
        double[] medians = posterior.medianPoint();
        for (int i = 0; i < PARAMETERS; i++) {
            double[] doubled = medians.clone();
            doubled[i] *= 2;
            probes.add(posterior.modelAt(doubled));
            means[i] = Math.exp(logMoment(i));
            for (int j = 0; j <= i; j++) {
                execution.checkCancelled();
                covariance[i][j] = Math.exp(logMoment(i, j)) - means[i] * means[j];
                covariance[j][i] = covariance[i][j];
            }
        }
    }

    private double logMoment(int... parameters) {
        int[] powers = new int[PARAMETERS];
        Arrays.stream(parameters).forEach(i -> powers[i]++);
        return form.logExpectation(powers, new double[PARAMETERS]);
    }

    @Override
    public ComponentModel model() {
        return sampled.model();
    }

    @Override
    public Estimate estimate(Quantity<ComponentModel> quantity) {
        Estimate drawn = sampled.estimate(quantity);
        if (quantity.scale() == Scale.SURVIVAL) {
            return weights(model -> Math.exp(-quantity.transformed().applyAsDouble(model)))
                    .map(weights -> reliability(weights, drawn))
                    .orElse(drawn);
        }
        return weights(quantity::value)
                .map(w -> Estimate.of(Vectors.dot(w, means), Math.sqrt(variance(w)), drawn.lower(), drawn.upper()))
                .orElse(drawn);
    }

    @Override
    public Estimate estimateOnCurve(Quantity<ComponentModel> quantity) {
        return form.terms <= MOST_TERMS_ON_CURVE ? estimate(quantity) : sampled.estimateOnCurve(quantity);
    }

    @Override
    public List<ComponentModel> draws(int count, long seed) {
        return sampled.draws(count, seed);
    }

    /** The weights of a function that is a weighted sum of the parameters; empty for any other function. */
    private Optional<double[]> weights(ToDoubleFunction<ComponentModel> function) {
        double[] medians = model().parameters();
        double atMedians = function.applyAsDouble(model());
        double[] weights = new double[PARAMETERS];
        Arrays.setAll(weights, i -> Math.max(0, function.applyAsDouble(probes.get(i)) - atMedians) / medians[i]);
        boolean isLinear = Math.abs(Vectors.dot(weights, medians) - atMedians) <= LINEAR_TOLERANCE * atMedians;
        return isLinear ? Optional.of(weights) : Optional.empty();
    }

    private double variance(double[] weights) {
        double sum = 0;
        for (int i = 0; i < PARAMETERS; i++) {
            sum += weights[i] * Vectors.dot(covariance[i], weights);
        }
        return Math.max(0, sum);
    }

    /** The estimate of exp(-H), where the cumulative hazard H has these weights. */
    private Estimate reliability(double[] weights, Estimate drawn) {
        double logMean = Math.min(0, form.logExpectation(new int[PARAMETERS], weights));
        double relative = variance(weights);
        double logSd = logMean + Math.log(relative) / 2;
        if (relative > TINY_VARIANCE) {
            double logSquare = form.logExpectation(new int[PARAMETERS], Vectors.along(weights, weights, 1));
            logSd = (logSquare + Math.log(-Math.expm1(2 * logMean - logSquare))) / 2;
        }
        return Estimate.of(Math.exp(logMean), Math.exp(logSd), drawn.lower(), drawn.upper());
    }
}
