package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.life.Lifetime;
import org.unmask.model.masked.estimation.LikelihoodTerms.Span;
import org.unmask.system.CauseQuadrature.Node;
import org.unmask.system.Hazards;
import org.unmask.system.SystemLife;

/** Adds the terms of failures that are only known to lie between two ages. */
final class SpanTerms {
    /** A node with less than this share of a span's probability is left out. */
    private static final double NEGLIGIBLE = 1e-18;

    private final Lifetime[] lives;
    private final LikelihoodSum sum;
    private final int[] everyComponent;
    private final Hazards atStart;
    private final Hazards atEnd;
    private final double[] score;
    private Span integrated;
    private List<Node> nodes;

    SpanTerms(Lifetime[] lives, LikelihoodSum sum) {
        this.lives = lives;
        this.sum = sum;
        everyComponent = IntStream.range(0, lives.length).toArray();
        atStart = new Hazards(lives);
        atEnd = new Hazards(lives);
        score = new double[sum.dimension()];
    }

    void add(Span span) {
        if (span.suspects().components().length == lives.length
                && !span.suspects().dependsOnCause()) {
            addAnyCause(span);
            return;
        }
        if (integrated == null || integrated.from() != span.from() || integrated.to() != span.to()) {
            SystemLife system = SystemLife.of(lives, lives.length);
            nodes = system.between(span.from(), span.to()).nodes();
            integrated = span;
        }
        addByQuadrature(span);
    }

    /** log(R(from) - R(to)) = -H(from) + log(1 - exp(-rise)), where rise = H(to) - H(from). */
    private void addAnyCause(Span span) {
        double weight = span.weight();
        Hazards start = span.from() > 0 ? atStart : new Hazards(lives);
        if (span.from() > 0) {
            start.moveTo(lives, span.from(), Math.log(span.from()));
        }
        atEnd.moveTo(lives, span.to(), Math.log(span.to()));
        sum.addCumulative(-weight, start);
        double rise = atEnd.total - start.total;
        double slope = 1 / Math.expm1(rise);
        if (slope == 0) {
            return;
        }
        sum.addCumulative(weight * slope, atEnd);
        sum.addCumulative(-weight * slope, start);
        sum.value -= weight * (Math.log1p(slope) + slope * rise);
        Arrays.fill(score, 0);
        sum.addCumulativeSlopes(1, atEnd, score);
        sum.addCumulativeSlopes(-1, start, score);
        sum.addProduct(-weight * slope * (1 + slope), score, everyComponent);
    }

    /**
     * Each node is an exact failure, weighted by its share of the span's probability. Louis's identity adds the
     * variance of their scores to the Hessian, and the entropy of the shares completes the value.
     */
    private void addByQuadrature(Span span) {
        double[] shares = shares(span.suspects());
        double[] meanScore = new double[score.length];
        for (int n = 0; n < shares.length; n++) {
            if (shares[n] < NEGLIGIBLE) {
                continue;
            }
            Hazards here = nodes.get(n).hazards();
            double weight = span.weight() * shares[n];
            Arrays.fill(score, 0);
            sum.addCumulative(-weight, here);
            sum.addFailure(weight, here, span.suspects(), score);
            sum.value += weight * (nodes.get(n).logWeight() - Math.log(shares[n]));
            sum.addCumulativeSlopes(-1, here, score);
            for (int i = 0; i < score.length; i++) {
                meanScore[i] += shares[n] * score[i];
            }
            sum.addProduct(weight, score, everyComponent);
        }
        sum.addProduct(-span.weight(), meanScore, everyComponent);
        if (shares.length == 0) {
            sum.value = Double.NEGATIVE_INFINITY;
        }
    }

    /** The nodes' shares of the span's probability; none if that is zero. */
    private double[] shares(Suspects suspects) {
        int[] candidates = suspects.components();
        double[] shares = new double[nodes.size()];
        double total = 0;
        for (int n = 0; n < shares.length; n++) {
            Hazards here = nodes.get(n).hazards();
            double logWeight = nodes.get(n).logWeight() + nodes.get(0).hazards().total - here.total;
            for (int place = 0; place < candidates.length; place++) {
                shares[n] += sum.chance(suspects, place) * Math.exp(logWeight + here.logRate[candidates[place]].value);
            }
            total += shares[n];
        }
        for (int n = 0; n < shares.length; n++) {
            shares[n] /= total;
        }
        return total > 0 ? shares : new double[0];
    }
}
