package org.unmask.model.equivalent.estimation;

import java.util.List;

/**
 * What records say about some components at given rates. The log-likelihood's slope in a rate is always failures / rate
 * - time, so Tan's equivalents serve both EM and Newton's method.
 */
public final class Equivalents {
    /** How much is worked out; each level includes those before it. */
    enum Detail {
        VALUE,
        EQUIVALENTS,
        CURVATURE
    }

    double logLikelihood;
    final double[] failures;
    final double[] time;

    /** For one record, the probability that a component was the one to stop the system. */
    final double[] cause;

    /**
     * The lower triangle of the second derivatives in the rates, with entry (i, j) multiplied by rate i and rate j. For
     * a sum of records they are derivatives of log L. For one record they are those of L divided by L, since these can
     * be averaged over the ways in which it came about.
     */
    final double[][] curvature;

    Equivalents(int components, Detail detail) {
        int size = detail == Detail.VALUE ? 0 : components;
        failures = new double[size];
        time = new double[size];
        cause = new double[size];
        curvature = new double[detail == Detail.CURVATURE ? size : 0][];
        for (int i = 0; i < curvature.length; i++) {
            curvature[i] = new double[i + 1];
        }
    }

    /** A component's expected number of failures, given the records. */
    public double failures(int component) {
        return failures[component];
    }

    /** A component's expected time at work, given the records. */
    public double time(int component) {
        return time[component];
    }

    /** The equivalents of a record that can have come about in any of several mutually exclusive ways. */
    static Equivalents anyOf(List<Equivalents> ways) {
        Equivalents first = ways.get(0);
        var any = new Equivalents(
                first.failures.length, first.curvature.length > 0 ? Detail.CURVATURE : Detail.EQUIVALENTS);
        double largest = Double.NEGATIVE_INFINITY;
        for (Equivalents way : ways) {
            largest = Math.max(largest, way.logLikelihood);
        }
        double[] weights = new double[ways.size()];
        double sum = 0;
        for (int i = 0; i < weights.length && largest > Double.NEGATIVE_INFINITY; i++) {
            weights[i] = Math.exp(ways.get(i).logLikelihood - largest);
            sum += weights[i];
        }
        any.logLikelihood = largest + Math.log(sum);
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                any.mix(ways.get(i), weights[i] / sum);
            }
        }
        return any;
    }

    private void mix(Equivalents way, double probability) {
        for (int i = 0; i < failures.length; i++) {
            failures[i] += probability * way.failures[i];
            time[i] += probability * way.time[i];
            cause[i] += probability * way.cause[i];
        }
        for (int i = 0; i < curvature.length; i++) {
            for (int j = 0; j <= i; j++) {
                curvature[i][j] += probability * way.curvature[i][j];
            }
        }
    }

    /** Adds a record so many times. The members are the places, in this sum, of its system's components. */
    void add(Equivalents record, double count, int[] members, double[] rates) {
        logLikelihood += count * record.logLikelihood;
        double[] slope = new double[record.failures.length];
        for (int i = 0; i < slope.length; i++) {
            failures[members[i]] += count * record.failures[i];
            time[members[i]] += count * record.time[i];
            slope[i] = record.failures[i] - rates[i] * record.time[i];
        }
        for (int i = 0; i < record.curvature.length; i++) {
            for (int j = 0; j <= i; j++) {
                curvature[members[i]][members[j]] += count * (record.curvature[i][j] - slope[i] * slope[j]);
            }
        }
    }
}
