package org.unmask.core.equivalent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.unmask.core.equivalent.Evidence.Detail;

/**
 * What can be seen of a system of exponential components that works while so many of them do, fewer than all. When it
 * stops, the components that still work stop with it.
 */
record RedundantSystem(double[] rates, int required) {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);
    private static final double TOLERANCE = 1e-10;
    private static final int DEEPEST = 12;

    /** The rule is exact to rounding over a span in which no rate or sum of rates expects more failures than this. */
    private static final double SMOOTH = 4;

    /** The rule laid on a span: its ages, and the logarithms of their terms and of the sum of these. */
    private record Panel(double from, double to, double[] ages, double[] logTerms, double logSum) {}

    boolean[] anyCause() {
        boolean[] all = new boolean[rates.length];
        Arrays.fill(all, true);
        return all;
    }

    Evidence worksAt(double age, Detail detail) {
        return Patterns.atMost(rates.length - required, rates, age).evidence(detail);
    }

    /** The likelihood is a density: all spares have failed, and a candidate fails at this age. */
    Evidence stopsAt(double age, boolean[] candidates, Detail detail) {
        return Patterns.exactly(rates.length - required, rates, age, candidates).evidence(detail);
    }

    /** As {@link #integrate}, but without the causes where that allows a closed form. */
    Evidence stopsBetween(double from, double to, boolean[] candidates, Detail detail) {
        return required == 1 && from == 0 && Arrays.equals(candidates, anyCause())
                ? Patterns.allFailed(rates, to).evidence(detail)
                : integrate(from, to, candidates, detail);
    }

    /** Averages {@link #stopsAt} over the unknown age of the stop, on panels that double in width and then adapt. */
    Evidence integrate(double from, double to, boolean[] candidates, Detail detail) {
        double shortest = SMOOTH / Arrays.stream(rates).sum();
        List<Panel> rough = new ArrayList<>();
        for (double reach = 0; reach < to - from; ) {
            double next = reach + Math.max(shortest, reach);
            rough.add(panel(from + reach, next < to - from ? from + next : to, candidates));
            reach = next;
        }
        double logScale = logSum(rough.stream().mapToDouble(Panel::logSum).toArray());
        List<Panel> panels = new ArrayList<>();
        rough.forEach(panel -> refine(panel, candidates, logScale, 0, panels));
        var mean = new Evidence(rates.length, detail);
        mean.logLikelihood = logSum(panels.stream().mapToDouble(Panel::logSum).toArray());
        for (Panel panel : detail == Detail.VALUE ? List.<Panel>of() : panels) {
            for (int i = 0; i < panel.ages.length; i++) {
                double probability = Math.exp(panel.logTerms[i] - mean.logLikelihood);
                if (probability > 0) {
                    mean.mix(stopsAt(panel.ages[i], candidates, detail), probability);
                }
            }
        }
        return mean;
    }

    private void refine(Panel whole, boolean[] candidates, double logScale, int depth, List<Panel> kept) {
        double middle = (whole.from + whole.to) / 2;
        Panel left = panel(whole.from, middle, candidates);
        Panel right = panel(middle, whole.to, candidates);
        double error = Math.exp(left.logSum - logScale)
                + Math.exp(right.logSum - logScale)
                - Math.exp(whole.logSum - logScale);
        if (Math.abs(error) > TOLERANCE && depth < DEEPEST) {
            double larger = Math.max(logScale, Math.max(left.logSum, right.logSum));
            refine(left, candidates, larger, depth + 1, kept);
            refine(right, candidates, larger, depth + 1, kept);
        } else {
            kept.add(whole);
        }
    }

    private Panel panel(double from, double to, boolean[] candidates) {
        double half = (to - from) / 2;
        double[] ages = new double[RULE.getNumberOfPoints()];
        double[] logTerms = new double[ages.length];
        for (int i = 0; i < ages.length; i++) {
            ages[i] = from + half * (1 + RULE.getPoint(i));
            logTerms[i] = Math.log(half * RULE.getWeight(i)) + stopsAt(ages[i], candidates, Detail.VALUE).logLikelihood;
        }
        return new Panel(from, to, ages, logTerms, logSum(logTerms));
    }

    private static double logSum(double[] logs) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            largest = Math.max(largest, log);
        }
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log - largest);
        }
        return Double.isFinite(largest) ? largest + Math.log(sum) : largest;
    }
}
