package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.inference.Likelihood;
import org.unmask.inference.bayes.SystemLikelihoods;
import org.unmask.life.Lifetime;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.Hazards;
import org.unmask.system.SystemLife;

/** What a model says of single rows. It remembers the inspection intervals it has met, so it serves one thread. */
public final class RowProbabilities {
    private static final int REMEMBERED = 1021;

    /** The likelihood as a posterior needs it, with one term for each row of the data. */
    public record PosteriorTerms(LifeData data, Likelihood<ComponentModel> likelihood) implements SystemLikelihoods {
        @Override
        public double[] counts() {
            return data.counts();
        }

        @Override
        public void evaluate(double[] point, RandomGenerator random, double[] logLikelihoods) {
            Arrays.setAll(logLikelihoods, new RowProbabilities(data, likelihood.model(point))::logLikelihood);
        }
    }

    private record Interval(double from, double to, double[] probabilities) {}

    private final LifeData data;
    private final Lifetime[] lives;
    private final SystemLife system;
    private final Hazards hazards;
    private final double[] shares;
    private Interval[] intervals;

    /** The model's components are those of the data. */
    public RowProbabilities(LifeData data, ComponentModel model) {
        this.data = data;
        this.lives = model.components().stream().map(Component::life).toArray(Lifetime[]::new);
        this.system = SystemLife.of(lives, lives.length);
        this.hazards = new Hazards(lives);
        this.shares = new double[lives.length];
    }

    /** The probability that each of a failure's candidates, in their order, was the cause. */
    public double[] causes(int row) {
        int[] candidates = data.candidates(row);
        if (candidates.length == 1) {
            return new double[] {1};
        }
        double[] weights = shares;
        if (data.status(row) == LifeStatus.FAILED) {
            moveTo(data.time(row)).logSum(candidates, shares);
        } else {
            weights = between(data.lastOk(row), data.time(row));
        }
        double sum = sum(weights, candidates);
        double[] causes = new double[candidates.length];
        for (int i = 0; i < causes.length; i++) {
            causes[i] = weights[candidates[i]] / sum;
        }
        return causes;
    }

    /** The log-likelihood of one of the row's systems. */
    public double logLikelihood(int row) {
        double entered = data.entry(row) > 0 ? system.cumulativeHazard(data.entry(row)) : 0;
        return entered
                + switch (data.status(row)) {
                    case SURVIVED -> -system.cumulativeHazard(data.time(row));
                    case FAILED -> moveTo(data.time(row)).logSum(data.candidates(row), shares) - hazards.total;
                    case FAILED_BEFORE -> Math.log(failing(row)) - system.cumulativeHazard(data.lastOk(row));
                };
    }

    private Hazards moveTo(double age) {
        hazards.moveTo(lives, age, Math.log(age));
        return hazards;
    }

    /** The probability that a system last seen working fails by one of the candidates before it is found dead. */
    private double failing(int row) {
        double from = data.lastOk(row);
        double to = data.time(row);
        return data.candidates(row).length == lives.length
                ? -Math.expm1(system.cumulativeHazard(from) - system.cumulativeHazard(to))
                : sum(between(from, to), data.candidates(row));
    }

    private double[] between(double from, double to) {
        if (intervals == null) {
            intervals = new Interval[REMEMBERED];
        }
        int slot = Math.floorMod(31 * Double.hashCode(from) + Double.hashCode(to), REMEMBERED);
        Interval known = intervals[slot];
        if (known == null || known.from != from || known.to != to) {
            intervals[slot] = new Interval(from, to, system.causeProbabilities(from, to));
        }
        return intervals[slot].probabilities;
    }

    private static double sum(double[] values, int[] components) {
        double sum = 0;
        for (int j : components) {
            sum += values[j];
        }
        return sum;
    }
}
