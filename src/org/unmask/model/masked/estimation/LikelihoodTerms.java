package org.unmask.model.masked.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;

/**
 * Weighted life data in the form that the likelihood reads, in rescaled time. A point contributes {@code -weight H} at
 * its age and, if it has candidates, {@code weight log(sum of their hazards)}. A late entry is a point of negative
 * weight.
 */
final class LikelihoodTerms {
    /** Failures between two ages. Those with the same ages are neighbours. */
    record Span(double from, double to, double weight, int[] candidates) {}

    final int[][] candidateSets;
    final List<Span> spans = new ArrayList<>();
    final double[] ages;
    final double[] logAges;
    final double[] weights;
    final int[] sets;
    int points;

    /** The total weight of the failures at known ages. */
    double exactFailures;

    /** The data with a weight in place of each row's count. */
    LikelihoodTerms(LifeData data, double[] rowWeights, double unit) {
        candidateSets = data.candidateSets().toArray(int[][]::new);
        int[] rows = bySet(data, rowWeights);
        int entries = 0;
        for (int row : rows) {
            entries += data.entry(row) > 0 ? 1 : 0;
        }
        ages = new double[rows.length + entries];
        weights = new double[ages.length];
        sets = new int[ages.length];
        for (int row : rows) {
            if (data.status(row) != LifeStatus.FAILED_BEFORE
                    && (data.time(row) > 0 || data.status(row).isFailure())) {
                addPoint(data.time(row) / unit, rowWeights[row], data.candidateSet(row));
                exactFailures += data.status(row).isFailure() ? rowWeights[row] : 0;
            }
        }
        for (int row = 0; row < rowWeights.length; row++) {
            if (data.entry(row) > 0 && rowWeights[row] != 0) {
                addPoint(data.entry(row) / unit, -rowWeights[row], LifeData.NO_CANDIDATES);
            }
            if (data.lastOk(row) < data.time(row) && rowWeights[row] != 0) {
                spans.add(new Span(
                        data.lastOk(row) / unit, data.time(row) / unit, rowWeights[row], data.candidates(row)));
            }
        }
        logAges = new double[points];
        Arrays.setAll(logAges, i -> Math.log(ages[i]));
    }

    /** The rows that have weight. They are ordered by candidate set, which helps the processor's branch prediction. */
    private static int[] bySet(LifeData data, double[] rowWeights) {
        int[] starts = new int[data.candidateSets().size() + 1];
        for (int row = 0; row < rowWeights.length; row++) {
            starts[data.candidateSet(row) + 1] += rowWeights[row] == 0 ? 0 : 1;
        }
        for (int set = 1; set < starts.length; set++) {
            starts[set] += starts[set - 1];
        }
        int[] rows = new int[starts[starts.length - 1]];
        for (int row = 0; row < rowWeights.length; row++) {
            if (rowWeights[row] != 0) {
                rows[starts[data.candidateSet(row)]++] = row;
            }
        }
        return rows;
    }

    private void addPoint(double age, double weight, int set) {
        if (points == 0 || ages[points - 1] != age || sets[points - 1] != set) {
            ages[points] = age;
            sets[points++] = set;
        }
        weights[points - 1] += weight;
    }
}
