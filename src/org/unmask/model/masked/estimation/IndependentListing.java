package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.unmask.model.masked.estimation.ListedSets.ListedSet;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Objective;

/**
 * The part of the likelihood that the usual assumption leaves out: the sum of n(g) log P(g) over the listed sets g,
 * where a set has one chance P(g) whichever member is the cause, and the chances of a component's sets add up to at
 * most 1. With a Lagrange multiplier for each component, P(g) is n(g) over the sum of its members' multipliers. This
 * function of the multipliers is the dual problem.
 */
public final class IndependentListing implements Objective {
    private final List<ListedSet> sets;
    private final int components;

    private IndependentListing(List<ListedSet> sets, int components) {
        this.sets = sets;
        this.components = components;
    }

    /** What makes the usual log-likelihood comparable with that of masking by cause. */
    public static double highestLogLikelihood(ListedSets listed, int components) {
        var dual = new IndependentListing(listed.all(), components);
        double[] start = new double[components];
        for (ListedSet set : listed.all()) {
            Arrays.stream(set.members()).forEach(j -> start[j] += set.failures() / (double) set.members().length);
        }
        double constant = listed.all().stream()
                .mapToDouble(set -> set.failures() * (Math.log(set.failures()) - 1))
                .sum();
        return constant - Maximiser.DEFAULT.maximise(dual, start).value();
    }

    private static double sum(double[] multipliers, ListedSet set) {
        return Arrays.stream(set.members()).mapToDouble(j -> multipliers[j]).sum();
    }

    @Override
    public Bounds bounds() {
        return Bounds.join(Collections.nCopies(components, Bounds.between(0, Double.POSITIVE_INFINITY)));
    }

    @Override
    public Expansion expand(double[] multipliers) {
        double value = -Arrays.stream(multipliers).sum();
        double[] gradient = new double[components];
        double[][] hessian = new double[components][components];
        Arrays.fill(gradient, -1);
        for (ListedSet set : sets) {
            double sum = sum(multipliers, set);
            value += set.failures() * Math.log(sum);
            for (int j : set.members()) {
                gradient[j] += set.failures() / sum;
                Arrays.stream(set.members()).forEach(k -> hessian[j][k] -= set.failures() / (sum * sum));
            }
        }
        return new Expansion(value, gradient, hessian);
    }
}
