package org.unmask.model.equivalent.estimation;

import org.unmask.model.equivalent.estimation.Equivalents.Detail;
import org.unmask.numerics.TruncatedExponential;
import org.unmask.numerics.Vectors;
import org.unmask.system.PatternSum;

/**
 * The equivalents of a record that allows several patterns of failed and working components at one age. They take one
 * pass of the recurrence each way, and the curvature one more for each component.
 */
final class PatternEquivalents {
    private PatternEquivalents() {}

    static Equivalents of(PatternSum patterns, double[] rates, double age, Detail detail) {
        int n = rates.length;
        var record = new Equivalents(n, detail);
        if (detail == Detail.VALUE) {
            record.logLikelihood = patterns.logScale() + Math.log(patterns.total());
            return record;
        }
        double[][] after = patterns.remainders();
        double total = after[0][0];
        record.logLikelihood = patterns.logScale() + Math.log(total);
        double[] before = patterns.start();
        // For each component passed, the sums so far with that component's weights replaced by their derivatives.
        double[][] varied = new double[n][];
        for (int j = 0; j < n; j++) {
            double x = rates[j] * age;
            double mean = TruncatedExponential.mean(x);
            double[] rest = after[j + 1];
            double works = Vectors.dot(before, patterns.backward(rest, patterns.working(j), 0, 0)) / total;
            double failed = Vectors.dot(before, patterns.backward(rest, 0, patterns.failed(j), 0)) / total;
            double stops = Vectors.dot(before, patterns.backward(rest, 0, 0, patterns.stopping(j))) / total;
            record.failures[j] = failed + stops;
            record.cause[j] = stops;
            record.time[j] = age * (works + stops + failed * mean);
            if (detail == Detail.CURVATURE) {
                // The derivatives, in log rate, of log F and of the component's three weights.
                double logFailedSlope = x < 1 ? 1 - x * mean : x / (Math.exp(x) - 1);
                double workingSlope = -x * patterns.working(j);
                double failedSlope = logFailedSlope * patterns.failed(j);
                double stoppingSlope = (1 - x) * patterns.stopping(j);
                double[] variedRest = patterns.backward(rest, workingSlope, failedSlope, stoppingSlope);
                record.curvature[j][j] = x * (x * works - logFailedSlope * failed + (x - 2) * stops);
                for (int i = 0; i < j; i++) {
                    record.curvature[j][i] = Vectors.dot(varied[i], variedRest) / total;
                    patterns.forward(varied[i], j);
                }
                varied[j] = before.clone();
                patterns.forward(varied[j], workingSlope, failedSlope, stoppingSlope);
            }
            patterns.forward(before, j);
        }
        return record;
    }
}
