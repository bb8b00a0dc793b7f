package org.unmask.model.equivalent.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;
import org.unmask.numerics.Quadrature;
import org.unmask.numerics.TruncatedExponential;
import org.unmask.numerics.Vectors;
import org.unmask.system.FailurePatterns;
import org.unmask.system.PatternSum;

/**
 * The likelihood terms of single records, for a system of exponential components that works while so many of them do,
 * fewer than all. When it stops, the components that still work stop with it.
 *
 * @param known what the records know of single components
 */
record RedundantRecordTerms(double[] rates, int required, KnownStates known) {
    private static final Quadrature RULE = Quadrature.TEN_POINT;
    private static final double TOLERANCE = 1e-8;

    /** With few spares, one panel is good to 12 digits if the rates add up to at most this over its width. */
    private static final double SMOOTH = 4;

    private static final int FEW_SPARES = 4;

    RedundantRecordTerms(double[] rates, int required) {
        this(rates, required, KnownStates.NONE);
    }

    boolean[] anyCause() {
        boolean[] all = new boolean[rates.length];
        Arrays.fill(all, true);
        return all;
    }

    Equivalents worksAt(double age, Detail detail) {
        return equivalents(patternsAt(age).atMost(rates.length - required), age, detail);
    }

    /** The likelihood is a density: all spares have failed, and a candidate fails at this age. */
    Equivalents stopsAt(double age, boolean[] candidates, Detail detail) {
        double[] hazards = new double[rates.length];
        for (int j = 0; j < rates.length; j++) {
            hazards[j] = candidates[j] ? rates[j] : 0;
        }
        return equivalents(patternsAt(age).stoppingAfter(rates.length - required, hazards), age, detail);
    }

    /** As {@link #integrate}, but without the causes where that allows a closed form. */
    Equivalents stopsBetween(double from, double to, boolean[] candidates, Detail detail) {
        return required == 1 && from == 0 && Arrays.equals(candidates, anyCause())
                ? equivalents(patternsAt(to).exactly(rates.length), to, detail)
                : integrate(from, to, candidates, detail);
    }

    /** Integrates {@link #stopsAt} over the unknown age at which the system stopped. */
    Equivalents integrate(double from, double to, boolean[] candidates, Detail detail) {
        double smoothWidth = SMOOTH / Arrays.stream(rates).sum();
        if (to - from <= smoothWidth && rates.length - required <= FEW_SPARES) {
            return overPanel(from, to, candidates, detail);
        }
        return Equivalents.anyOf(Quadrature.adaptive(
                (start, end) -> overPanel(start, end, candidates, detail),
                panel -> panel.logLikelihood,
                Quadrature.doublingEdges(from, to, smoothWidth),
                TOLERANCE));
    }

    private Equivalents overPanel(double from, double to, boolean[] candidates, Detail detail) {
        List<Equivalents> nodes = new ArrayList<>();
        for (int i = 0; i < RULE.points(); i++) {
            Equivalents node = stopsAt(RULE.node(i, from, to), candidates, detail);
            node.logLikelihood += Math.log(RULE.weight(i, from, to));
            nodes.add(node);
        }
        return Equivalents.anyOf(nodes);
    }

    private FailurePatterns patternsAt(double age) {
        double[] cumulativeHazards = new double[rates.length];
        for (int j = 0; j < rates.length; j++) {
            cumulativeHazards[j] = rates[j] * age;
        }
        return new FailurePatterns(cumulativeHazards);
    }

    /**
     * The equivalents of a record that allows several patterns of failed and working components at one age. They take
     * one pass of the recurrence each way, and the curvature one more for each component.
     */
    private Equivalents equivalents(PatternSum patterns, double age, Detail detail) {
        int n = rates.length;
        var record = new Equivalents(n, detail);
        if (detail == Detail.VALUE && known.isEmpty()) {
            record.logLikelihood = patterns.logScale() + Math.log(patterns.total());
            return record;
        }
        double[][] after = remainders(patterns);
        double total = after[0][0];
        record.logLikelihood = patterns.logScale() + Math.log(total) + logDensityOfDates(age);
        if (detail == Detail.VALUE) {
            return record;
        }
        double[] before = patterns.start();
        // For each component passed, the sums so far with that component's weights replaced by their derivatives.
        double[][] varied = new double[n][];
        for (int j = 0; j < n; j++) {
            double x = rates[j] * age;
            boolean isDated = !Double.isNaN(known.failedAt(j));
            double mean = isDated ? known.failedAt(j) / age : TruncatedExponential.mean(x);
            double[] rest = after[j + 1];
            double works = Vectors.dot(before, patterns.backward(rest, working(patterns, j), 0, 0)) / total;
            double failed = Vectors.dot(before, patterns.backward(rest, 0, failed(patterns, j), 0)) / total;
            double stops = Vectors.dot(before, patterns.backward(rest, 0, 0, patterns.stopping(j))) / total;
            record.failures[j] = failed + stops;
            record.cause[j] = stops;
            record.time[j] = age * (works + stops + failed * mean);
            if (detail == Detail.CURVATURE) {
                // The derivatives, in log rate, of log F or the log density, and of the component's three weights.
                double logFailedSlope = x < 1 || isDated ? 1 - x * mean : x / (Math.exp(x) - 1);
                double workingSlope = -x * working(patterns, j);
                double failedSlope = logFailedSlope * failed(patterns, j);
                double stoppingSlope = (1 - x) * patterns.stopping(j);
                double[] variedRest = patterns.backward(rest, workingSlope, failedSlope, stoppingSlope);
                double failedCurvature = isDated ? mean * (x * mean - 2) : -logFailedSlope;
                record.curvature[j][j] = x * (x * works + failedCurvature * failed + (x - 2) * stops);
                for (int i = 0; i < j; i++) {
                    record.curvature[j][i] = Vectors.dot(varied[i], variedRest) / total;
                    forward(patterns, varied[i], j);
                }
                varied[j] = before.clone();
                patterns.forward(varied[j], workingSlope, failedSlope, stoppingSlope);
            }
            forward(patterns, before, j);
        }
        return record;
    }

    /** A state that is ruled out has no weight. Those that cannot stop the system are not among the candidates. */
    private double working(PatternSum patterns, int component) {
        return known.hasFailed(component) ? 0 : patterns.working(component);
    }

    private double failed(PatternSum patterns, int component) {
        return known.works(component) ? 0 : patterns.failed(component);
    }

    private void forward(PatternSum patterns, double[] state, int component) {
        patterns.forward(
                state, working(patterns, component), failed(patterns, component), patterns.stopping(component));
    }

    private double[][] remainders(PatternSum patterns) {
        double[][] after = patterns.remainders();
        for (int j = rates.length - 1; j >= 0 && !known.isEmpty(); j--) {
            after[j] = patterns.backward(after[j + 1], working(patterns, j), failed(patterns, j), patterns.stopping(j));
        }
        return after;
    }

    /** That of the dated failures' ages, given that they came before this one. */
    private double logDensityOfDates(double age) {
        double sum = 0;
        for (int j = 0; j < rates.length && !known.isEmpty(); j++) {
            if (!Double.isNaN(known.failedAt(j))) {
                sum += Math.log(rates[j] / TruncatedExponential.probability(rates[j] * age))
                        - rates[j] * known.failedAt(j);
            }
        }
        return sum;
    }
}
