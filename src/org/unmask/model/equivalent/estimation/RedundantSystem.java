package org.unmask.model.equivalent.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;

/**
 * What can be seen of a system of exponential components that works while so many of them do, fewer than all. When it
 * stops, the components that still work stop with it.
 */
record RedundantSystem(double[] rates, int required) {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);
    private static final double TOLERANCE = 1e-8;
    private static final int DEEPEST = 12;

    /** One panel is exact to about 12 digits if all components expect no more failures in it, and spares are few. */
    private static final double SMOOTH = 4;

    private static final int FEW_SPARES = 4;

    boolean[] anyCause() {
        boolean[] all = new boolean[rates.length];
        Arrays.fill(all, true);
        return all;
    }

    Equivalents worksAt(double age, Detail detail) {
        return Patterns.atMost(rates.length - required, rates, age).evidence(detail);
    }

    /** The likelihood is a density: all spares have failed, and a candidate fails at this age. */
    Equivalents stopsAt(double age, boolean[] candidates, Detail detail) {
        return Patterns.exactly(rates.length - required, rates, age, candidates).evidence(detail);
    }

    /** As {@link #integrate}, but without the causes where that allows a closed form. */
    Equivalents stopsBetween(double from, double to, boolean[] candidates, Detail detail) {
        return required == 1 && from == 0 && Arrays.equals(candidates, anyCause())
                ? Patterns.allFailed(rates, to).evidence(detail)
                : integrate(from, to, candidates, detail);
    }

    /** Averages {@link #stopsAt} over the unknown age of the stop, on panels that double in width and then adapt. */
    Equivalents integrate(double from, double to, boolean[] candidates, Detail detail) {
        double shortest = SMOOTH / Arrays.stream(rates).sum();
        var integrand = new Integrand(this, candidates, detail);
        if (to - from <= shortest && rates.length - required <= FEW_SPARES) {
            return integrand.over(from, to);
        }
        List<Double> edges = new ArrayList<>(List.of(from));
        for (double reach = shortest; reach < to - from; reach *= 2) {
            edges.add(from + reach);
        }
        edges.add(to);
        List<Equivalents> panels = new ArrayList<>();
        for (int i = 1; i < edges.size(); i++) {
            panels.add(integrand.over(edges.get(i - 1), edges.get(i)));
        }
        double logScale = Equivalents.anyOf(panels).logLikelihood;
        for (int i = 0; i < panels.size(); i++) {
            panels.set(i, integrand.refined(edges.get(i), edges.get(i + 1), panels.get(i), logScale, 0));
        }
        return Equivalents.anyOf(panels);
    }

    private record Integrand(RedundantSystem system, boolean[] candidates, Detail detail) {
        Equivalents over(double from, double to) {
            double half = (to - from) / 2;
            List<Equivalents> nodes = new ArrayList<>();
            for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                Equivalents node = system.stopsAt(from + half * (1 + RULE.getPoint(i)), candidates, detail);
                node.logLikelihood += Math.log(half * RULE.getWeight(i));
                nodes.add(node);
            }
            return Equivalents.anyOf(nodes);
        }

        /** Halves a panel until that changes it by a negligible part of the whole, whose rough log is given. */
        Equivalents refined(double from, double to, Equivalents whole, double logScale, int depth) {
            double middle = (from + to) / 2;
            Equivalents left = over(from, middle);
            Equivalents right = over(middle, to);
            Equivalents both = Equivalents.anyOf(List.of(left, right));
            double scale = Math.max(logScale, both.logLikelihood);
            double change = Math.exp(both.logLikelihood - scale) - Math.exp(whole.logLikelihood - scale);
            return Math.abs(change) > TOLERANCE && depth < DEEPEST
                    ? Equivalents.anyOf(List.of(
                            refined(from, middle, left, scale, depth + 1),
                            refined(middle, to, right, scale, depth + 1)))
                    : both;
        }
    }
}
