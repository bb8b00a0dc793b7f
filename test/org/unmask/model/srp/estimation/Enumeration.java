package org.unmask.model.srp.estimation;

import java.util.Arrays;
import org.unmask.data.history.History;
import org.unmask.life.Lifetime;

/** The likelihood of a history by its definition: a sum over all labelled assignments of failures to sockets. */
final class Enumeration {
    private final double[] logTerms;
    private final History history;

    Enumeration(History history, Lifetime life) {
        this.history = history;
        this.logTerms = new double[(int) Math.pow(history.sockets(), history.failureCount())];
        Arrays.setAll(logTerms, assignment -> logTerm(assignment, life));
    }

    private int socket(int assignment, int failure) {
        return assignment / (int) Math.pow(history.sockets(), failure) % history.sockets();
    }

    private double logTerm(int assignment, Lifetime life) {
        double[] installed = new double[history.sockets()];
        double sum = 0;
        for (int failure = 0; failure < history.failureCount(); failure++) {
            double age = history.failures()[failure] - installed[socket(assignment, failure)];
            if (age == 0) {
                return Double.NEGATIVE_INFINITY;
            }
            sum += life.logHazard(age) - life.cumulativeHazard(age);
            installed[socket(assignment, failure)] = history.failures()[failure];
        }
        return sum
                - Arrays.stream(installed)
                        .map(at -> life.cumulativeHazard(history.end() - at))
                        .sum();
    }

    double logLikelihood() {
        double largest = Arrays.stream(logTerms).max().orElseThrow();
        return largest
                + Math.log(Arrays.stream(logTerms)
                        .map(term -> Math.exp(term - largest))
                        .sum());
    }

    double[] repeatProbabilities() {
        double total = logLikelihood();
        double[] probabilities = new double[history.failureCount()];
        for (int assignment = 0; assignment < logTerms.length; assignment++) {
            boolean[] used = new boolean[history.sockets()];
            for (int failure = 0; failure < probabilities.length; failure++) {
                probabilities[failure] +=
                        used[socket(assignment, failure)] ? Math.exp(logTerms[assignment] - total) : 0;
                used[socket(assignment, failure)] = true;
            }
        }
        return probabilities;
    }

    /** The probability that the part installed at a failure, counted from 0, is still in place at the end. */
    double inPlace(int failure) {
        double total = logLikelihood();
        double probability = 0;
        for (int assignment = 0; assignment < logTerms.length; assignment++) {
            boolean kept = true;
            for (int later = failure + 1; later < history.failureCount(); later++) {
                kept &= socket(assignment, later) != socket(assignment, failure);
            }
            probability += kept ? Math.exp(logTerms[assignment] - total) : 0;
        }
        return probability;
    }
}
