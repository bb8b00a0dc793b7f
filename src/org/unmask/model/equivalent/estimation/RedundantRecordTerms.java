package org.unmask.model.equivalent.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;
import org.unmask.numerics.Quadrature;
import org.unmask.system.FailurePatterns;

/**
 * The likelihood terms of single records, for a system of exponential components that works while so many of them do,
 * fewer than all. When it stops, the components that still work stop with it.
 */
record RedundantRecordTerms(double[] rates, int required) {
    private static final Quadrature RULE = Quadrature.TEN_POINT;
    private static final double TOLERANCE = 1e-8;

    /** With few spares, one panel is good to 12 digits if the rates add up to at most this over its width. */
    private static final double SMOOTH = 4;

    private static final int FEW_SPARES = 4;

    boolean[] anyCause() {
        boolean[] all = new boolean[rates.length];
        Arrays.fill(all, true);
        return all;
    }

    Equivalents worksAt(double age, Detail detail) {
        return PatternEquivalents.of(patternsAt(age).atMost(rates.length - required), rates, age, detail);
    }

    /** The likelihood is a density: all spares have failed, and a candidate fails at this age. */
    Equivalents stopsAt(double age, boolean[] candidates, Detail detail) {
        double[] hazards = new double[rates.length];
        for (int j = 0; j < rates.length; j++) {
            hazards[j] = candidates[j] ? rates[j] : 0;
        }
        return PatternEquivalents.of(
                patternsAt(age).stoppingAfter(rates.length - required, hazards), rates, age, detail);
    }

    /** As {@link #integrate}, but without the causes where that allows a closed form. */
    Equivalents stopsBetween(double from, double to, boolean[] candidates, Detail detail) {
        return required == 1 && from == 0 && Arrays.equals(candidates, anyCause())
                ? PatternEquivalents.of(patternsAt(to).exactly(rates.length), rates, to, detail)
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
}
