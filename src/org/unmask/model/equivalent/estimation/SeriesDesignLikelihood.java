package org.unmask.model.equivalent.estimation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.execution.Execution;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;
import org.unmask.numerics.TruncatedExponential;

/**
 * Series systems, whose components all stop with the first failure. Only the time known to have been survived, the
 * count of each candidate set and the spans in which systems were found dead matter, so the rows are summed up once.
 *
 * @param candidates for each candidate set, the places of its components among the members
 * @param foundDead the rows whose age at failure is not known
 * @param count how often each row counts
 */
record SeriesDesignLikelihood(
        SystemDesign design,
        double survivedTime,
        int[][] candidates,
        double[] failuresBySet,
        int[] foundDead,
        IntToDoubleFunction count)
        implements DesignLikelihood {
    static SeriesDesignLikelihood empty(SystemDesign design) {
        int[][] candidates = Arrays.stream(design.suspected())
                .map(set -> IntStream.range(0, set.length).filter(j -> set[j]).toArray())
                .toArray(int[][]::new);
        return new SeriesDesignLikelihood(design, 0, candidates, new double[candidates.length], new int[0], row -> 0);
    }

    @Override
    public DesignLikelihood over(int[] rows, IntToDoubleFunction counts) {
        LifeData data = design.data();
        double[] bySet = new double[candidates.length];
        double time = 0;
        for (int row : rows) {
            time += counts.applyAsDouble(row) * (data.lastOk(row) - data.entry(row));
            bySet[data.candidateSet(row)] += data.status(row).isFailure() ? counts.applyAsDouble(row) : 0;
        }
        int[] undated = IntStream.of(rows)
                .filter(row -> data.status(row) == LifeStatus.FAILED_BEFORE)
                .toArray();
        return new SeriesDesignLikelihood(design, time, candidates, bySet, undated, counts);
    }

    @Override
    public void addTo(Equivalents sum, double[] rates, Detail detail, Execution execution) {
        LifeData data = design.data();
        int[] members = design.members();
        double total = Arrays.stream(rates).sum();
        double time = survivedTime;
        double variance = 0;
        sum.logLikelihood -= total * survivedTime;
        for (int row : foundDead) {
            double span = data.time(row) - data.lastOk(row);
            double systems = count.applyAsDouble(row);
            sum.logLikelihood += systems * (Math.log(TruncatedExponential.probability(total * span)) - Math.log(total));
            time += systems * span * TruncatedExponential.mean(total * span);
            variance += systems * span * span * TruncatedExponential.variance(total * span);
        }
        for (int set = 0; set < candidates.length; set++) {
            if (failuresBySet[set] > 0) {
                addFailures(sum, candidates[set], failuresBySet[set], rates, detail);
            }
        }
        for (int i = 0; i < members.length && detail != Detail.VALUE; i++) {
            sum.time[members[i]] += time;
            for (int j = 0; j <= i && detail == Detail.CURVATURE; j++) {
                sum.curvature[members[i]][members[j]] += variance * rates[i] * rates[j];
            }
        }
    }

    private void addFailures(Equivalents sum, int[] set, double failures, double[] rates, Detail detail) {
        int[] members = design.members();
        double suspected = rateOf(set, rates);
        sum.logLikelihood += failures * Math.log(suspected);
        for (int a = 0; a < set.length && detail != Detail.VALUE; a++) {
            double attributed = failures * rates[set[a]] / suspected;
            sum.failures[members[set[a]]] += attributed;
            for (int b = 0; b <= a && detail == Detail.CURVATURE; b++) {
                sum.curvature[members[set[a]]][members[set[b]]] -= attributed * rates[set[b]] / suspected;
            }
        }
    }

    @Override
    public double[] causes(int row, double[] rates) {
        int[] set = candidates[design.data().candidateSet(row)];
        double suspected = rateOf(set, rates);
        double[] causes = new double[rates.length];
        for (int j : set) {
            causes[j] = rates[j] / suspected;
        }
        return causes;
    }

    private static double rateOf(int[] set, double[] rates) {
        double sum = 0;
        for (int j : set) {
            sum += rates[j];
        }
        return sum;
    }
}
