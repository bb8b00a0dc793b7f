package org.unmask.model.srp.estimation;

import static org.unmask.model.srp.estimation.SocketPath.ORIGINAL;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Binomial;
import org.unmask.numerics.LogSum;
import org.unmask.numerics.Roots;
import org.unmask.numerics.TruncatedExponential;
import org.unmask.numerics.Vectors;
import org.unmask.numerics.WeightedSampler;

/**
 * Extends one path through the stretches of a record. It keeps the logarithm of the weight that the path gains: its
 * probability under the model over that of having been drawn. Ages are in the lifetime's unit.
 */
final class PathProposal {
    /** A life that renews a socket more often than this between two windows is taken as impossible. */
    static final int MOST_UNSEEN_RENEWALS = 2000;

    /** Ways to draw the ages of a period's failures. */
    private enum Spacing {
        /** Each comes as it would, given only that it comes in time. That suits a count that is the usual one. */
        NATURAL,

        /** They are spread over the cumulative hazard. That suits a system which a new part changes little. */
        EVEN_IN_HAZARD,

        /** They are spread over the period. That suits few sockets that fail more often than they should. */
        EVEN_IN_TIME
    }

    private static final Spacing[] SPACINGS = Spacing.values();

    private final Lifetime life;
    private final RandomGenerator random;
    private SocketPath path;
    private double now;
    private double logWeight;

    PathProposal(Lifetime life, SocketPath path, double now, RandomGenerator random) {
        this.life = life;
        this.path = path;
        this.now = now;
        this.random = random;
    }

    SocketPath path() {
        return path;
    }

    double logWeight() {
        return isPossible() ? logWeight : Double.NEGATIVE_INFINITY;
    }

    private boolean isPossible() {
        return Double.isFinite(logWeight);
    }

    /** Nothing fails up to this age. */
    void surviveTo(double age) {
        if (age > now && isPossible()) {
            logWeight -= path.cumulativeHazard(life, age) - path.cumulativeHazard(life, now);
        }
        now = age;
    }

    /** A part fails now. */
    void fail() {
        logWeight += replaceOne();
    }

    /** Lets a part fail now, drawn in proportion to its hazard. Returns the log of the total hazard. */
    private double replaceOne() {
        double[] installed = path.installed();
        double[] logHazards = new double[installed.length + 1];
        logHazards[0] =
                path.originals() > 0 ? Math.log(path.originals()) + life.logHazard(now) : Double.NEGATIVE_INFINITY;
        double largest = logHazards[0];
        for (int place = 0; place < installed.length; place++) {
            double age = now - installed[place];
            logHazards[place + 1] = age > 0 ? life.logHazard(age) : Double.NEGATIVE_INFINITY;
            largest = Math.max(largest, logHazards[place + 1]);
        }
        if (!Double.isFinite(largest)) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] hazards = new double[logHazards.length];
        double total = 0;
        for (int i = 0; i < hazards.length; i++) {
            hazards[i] = Math.exp(logHazards[i] - largest);
            total += hazards[i];
        }
        path = path.replacing(new WeightedSampler(hazards).draw(random) + ORIGINAL, now, true);
        return largest + Math.log(total);
    }

    /**
     * Exactly so many parts fail from now to this age. One {@link Spacing} draws their ages, but the weight is that of
     * the mixture of all, so it is never far above that of the one which suits the record.
     */
    void failWithin(double until, int count) {
        double natural = Math.max(0.1, Math.min(0.4, (double) count / (path.originals() + path.installed().length)));
        double[] shares = {natural, (1 - natural) / 2, (1 - natural) / 2};
        Spacing chosen = SPACINGS[new WeightedSampler(shares).draw(random)];
        double[] logDensities = Vectors.map(shares, Math::log);
        for (int left = count; left > 0 && isPossible(); left--) {
            failNext(until, left, chosen, logDensities);
        }
        var mixture = new LogSum();
        Arrays.stream(logDensities).forEach(mixture::add);
        logWeight -= mixture.value();
        surviveTo(until);
    }

    /** Draws the first of the failures that are left, and adds the log density of its age under each spacing. */
    private void failNext(double until, int left, Spacing spacing, double[] logDensities) {
        double span = until - now;
        double spent = path.cumulativeHazard(life, now);
        double ahead = Math.min(path.cumulativeHazard(life, until) - spent, 1e300);
        if (!(ahead > 0)) {
            logWeight = Double.NEGATIVE_INFINITY;
            return;
        }
        double inTime = TruncatedExponential.probability(ahead);
        double leastOfUniforms = TruncatedExponential.probability(random.nextExponential() / left);
        double rise =
                switch (spacing) {
                    case NATURAL -> -Math.log1p(-inTime * random.nextDouble());
                    case EVEN_IN_HAZARD -> ahead * leastOfUniforms;
                    case EVEN_IN_TIME -> path.cumulativeHazard(life, now + span * leastOfUniforms) - spent;
                };
        double age = spacing == Spacing.EVEN_IN_TIME
                ? now + span * leastOfUniforms
                : ageAfter(spent, rise, span * rise / ahead);
        double wait = age - now;
        now = Math.min(until, Math.max(Math.max(Double.MIN_NORMAL, Math.nextUp(now)), age));
        double logHazard = replaceOne();
        logWeight += logHazard - rise;
        logDensities[Spacing.NATURAL.ordinal()] += logHazard - rise - Math.log(inTime);
        logDensities[Spacing.EVEN_IN_HAZARD.ordinal()] += logHazard + logDensityOfLeast(rise, ahead, left);
        logDensities[Spacing.EVEN_IN_TIME.ordinal()] += logDensityOfLeast(wait, span, left);
    }

    /** Of the least of so many numbers that are uniform from 0 to a width. */
    private static double logDensityOfLeast(double least, double width, int count) {
        return Math.log(count / width) + (count > 1 ? (count - 1) * Math.log1p(-Math.min(1, least / width)) : 0);
    }

    /** The age by which the parts' cumulative hazard, which now stands at {@code spent}, has risen by so much. */
    private double ageAfter(double spent, double rise, double guessedWait) {
        if (path.installed().length == 0) {
            return life.ageAt((spent + rise) / path.originals());
        }
        if (path.installed().length == 1 && path.originals() == 0) {
            return path.installedAt(0) + life.ageAt(spent + rise);
        }
        return now + Roots.invert(wait -> path.cumulativeHazard(life, now + wait) - spent, rise, guessedWait);
    }

    /** Nobody looks from now to this age, so each socket runs as it would, and the weight stays as it is. */
    void runUnseen(double until) {
        int replacements = path.installed().length;
        for (int place = 0; place < replacements && isPossible(); place++) {
            renewUnseen(place, now, until);
        }
        if (path.originals() > 0) {
            double spent = life.cumulativeHazard(now);
            double chance = TruncatedExponential.probability(life.cumulativeHazard(until) - spent);
            double failing = chance > 0 ? Binomial.draw(path.originals(), chance, random) : 0;
            for (int i = 0; i < failing && isPossible(); i++) {
                double age = life.ageAt(spent - Math.log1p(-chance * random.nextDouble()));
                age = Math.min(until, Math.max(Double.MIN_NORMAL, age));
                path = path.replacing(ORIGINAL, age, false);
                renewUnseen(path.installed().length - 1, age, until);
            }
        }
        now = until;
    }

    /** Runs the socket of a replacement part that works at one age up to another. */
    private void renewUnseen(int place, double from, double until) {
        double spent = life.cumulativeHazard(from - path.installedAt(place));
        for (int renewals = 0; renewals < MOST_UNSEEN_RENEWALS; renewals++) {
            double installed = path.installedAt(place);
            double atFailure = spent + random.nextExponential();
            if (!(atFailure < life.cumulativeHazard(until - installed))) {
                return;
            }
            double age = Math.max(Math.nextUp(installed), installed + life.ageAt(atFailure));
            path = path.replacing(place, Math.min(until, age), false);
            spent = 0;
        }
        logWeight = Double.NEGATIVE_INFINITY;
    }
}
