package org.unmask.core.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.unmask.core.life.LifeData;
import org.unmask.core.life.LifeStatus;

/**
 * Weighted life data in the form that the likelihood reads, in rescaled time. A point contributes {@code -weight H} at
 * its age and, if it has candidates, {@code weight log(sum of their hazards)}. A late entry is a point of negative
 * weight.
 */
final class Terms {
    /** Failures between two ages. Those with the same ages are neighbours. */
    record Span(double from, double to, double weight, int[] candidates) {}

    final int[][] candidateSets;
    final List<Span> spans = new ArrayList<>();
    double[] ages;
    double[] logAges;
    double[] weights;
    int[] sets;
    int points;

    /** The total weight of the failures at known ages. */
    double exactFailures;

    /** The data with a weight in place of each row's count. */
    Terms(LifeData data, double[] rowWeights, double unit) {
        candidateSets = data.candidateSets().toArray(int[][]::new);
        int capacity = 0;
        for (int row = 0; row < rowWeights.length; row++) {
            capacity += rowWeights[row] == 0 ? 0 : data.entry(row) > 0 ? 2 : 1;
        }
        ages = new double[capacity];
        weights = new double[capacity];
        sets = new int[capacity];
        for (int row = 0; row < rowWeights.length; row++) {
            if (rowWeights[row] != 0) {
                addRow(data, row, rowWeights[row], unit);
            }
        }
        for (int row = 0; row < rowWeights.length; row++) {
            if (rowWeights[row] != 0 && data.entry(row) > 0) {
                addPoint(data.entry(row) / unit, -rowWeights[row], LifeData.NO_CANDIDATES);
            }
        }
        logAges = new double[points];
        Arrays.setAll(logAges, i -> Math.log(ages[i]));
    }

    private void addRow(LifeData data, int row, double weight, double unit) {
        LifeStatus status = data.status(row);
        if (status == LifeStatus.FAILED_BEFORE) {
            spans.add(new Span(data.lastOk(row) / unit, data.time(row) / unit, weight, data.candidates(row)));
        } else if (status == LifeStatus.FAILED || data.time(row) > 0) {
            addPoint(data.time(row) / unit, weight, data.candidateSet(row));
            exactFailures += status == LifeStatus.FAILED ? weight : 0;
        }
    }

    private void addPoint(double age, double weight, int set) {
        if (points == 0 || ages[points - 1] != age || sets[points - 1] != set) {
            ages[points] = age;
            sets[points++] = set;
        }
        weights[points - 1] += weight;
    }
}
