package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.inference.Likelihood;
import org.unmask.inference.bayes.SystemLikelihoods;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Vectors;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.Hazards;
import org.unmask.system.SystemLife;

/** What a model says of single rows. It remembers the inspection intervals it has met, so it serves one thread. */
public final class RowProbabilities {
    private static final int REMEMBERED = 1021;

    /** The likelihood as a posterior needs it, with one term for each row of the data. */
    public record PosteriorTerms(LifeData data, SeriesForm form, Likelihood<ComponentModel> likelihood)
            implements SystemLikelihoods {
        @Override
        public double[] counts() {
            return data.counts();
        }

        @Override
        public void evaluate(double[] point, RandomGenerator random, double[] logLikelihoods) {
            Arrays.setAll(logLikelihoods, new RowProbabilities(data, form, likelihood.model(point))::logLikelihood);
            if (likelihood instanceof SeriesLikelihood series
                    && !series.coordinates().isPossible(point)) {
                // The model has scaled down masking probabilities that add up to more than 1.
                Arrays.fill(logLikelihoods, Double.NEGATIVE_INFINITY);
            }
        }
    }

    private record Interval(double from, double to, double[] probabilities) {}

    private final LifeData data;
    private final Lifetime[] atUse;
    private final DesignMatrix design;

    /** For each component, what the design's multipliers are multiplied by. */
    private final double[][] effects;

    private final Optional<ListedSets> listedSets;

    /** By listed set and component, the chance that the set is listed when the component is the cause. */
    private final double[][] chances;

    private final double[] certain;
    private final Hazards hazards;
    private final double[] shares;
    private final double[] multipliers;
    private Interval[] intervals;

    /** The lives of the row at hand. The system reads this array. */
    private final Lifetime[] lives;

    private final SystemLife system;

    /** The model's components are those of the data and the form. */
    public RowProbabilities(LifeData data, SeriesForm form, ComponentModel model) {
        List<String> names = model.components().stream().map(Component::name).toList();
        this.data = data;
        atUse = model.components().stream().map(Component::life).toArray(Lifetime[]::new);
        lives = atUse.clone();
        system = SystemLife.of(lives, lives.length);
        design = form.design().on(data);
        effects = names.stream()
                .map(name -> design.slots(List.of(name), model.effects()))
                .toArray(double[][]::new);
        multipliers = new double[design.columns()];
        listedSets = form.listedSets();
        chances = listedSets.map(ListedSets::all).orElse(List.of()).stream()
                .map(set -> names.stream()
                        .mapToDouble(name -> model.masking().probability(name, set.name()))
                        .toArray())
                .toArray(double[][]::new);
        certain = Vectors.map(new double[lives.length], zero -> 1);
        hazards = new Hazards(lives);
        shares = new double[lives.length];
    }

    private void takeLivesOf(int row) {
        if (!design.isEmpty()) {
            design.multipliers(row, multipliers);
            for (int j = 0; j < lives.length; j++) {
                lives[j] = atUse[j].rescaled(Math.exp(Vectors.dot(effects[j], multipliers)));
            }
        }
    }

    /** The cumulative hazard of a row's systems. */
    public double cumulativeHazard(int row, double age) {
        takeLivesOf(row);
        return system.cumulativeHazard(age);
    }

    /** The probability that each of a failure's candidates, in their order, was the cause. */
    public double[] causes(int row) {
        int[] candidates = data.candidates(row);
        if (candidates.length == 1) {
            return new double[] {1};
        }
        takeLivesOf(row);
        double[] weights = shares;
        if (data.status(row) == LifeStatus.FAILED) {
            moveTo(data.time(row)).logSum(candidates, shares);
        } else {
            weights = between(data.lastOk(row), data.time(row));
        }
        double sum = listedAsItWas(row, weights);
        double[] chance = chancesIn(row);
        double[] causes = new double[candidates.length];
        for (int i = 0; i < causes.length; i++) {
            causes[i] = weights[candidates[i]] * chance[candidates[i]] / sum;
        }
        return causes;
    }

    /** The log-likelihood of one of the row's systems. */
    public double logLikelihood(int row) {
        takeLivesOf(row);
        double entered = data.entry(row) > 0 ? system.cumulativeHazard(data.entry(row)) : 0;
        return entered
                + switch (data.status(row)) {
                    case SURVIVED -> -system.cumulativeHazard(data.time(row));
                    case FAILED -> logHazard(row) - hazards.total;
                    case FAILED_BEFORE -> Math.log(failing(row)) - system.cumulativeHazard(data.lastOk(row));
                };
    }

    /** That of failing as the row did. */
    private double logHazard(int row) {
        double ofCandidates = moveTo(data.time(row)).logSum(data.candidates(row), shares);
        return listedSets.isEmpty() ? ofCandidates : ofCandidates + Math.log(listedAsItWas(row, shares));
    }

    private Hazards moveTo(double age) {
        hazards.moveTo(lives, age, Math.log(age));
        return hazards;
    }

    /** The probability that a system last seen working fails by one of the candidates before it is found dead. */
    private double failing(int row) {
        double from = data.lastOk(row);
        double to = data.time(row);
        return data.candidates(row).length == lives.length && listedSets.isEmpty()
                ? -Math.expm1(system.cumulativeHazard(from) - system.cumulativeHazard(to))
                : listedAsItWas(row, between(from, to));
    }

    private double[] between(double from, double to) {
        if (!design.isEmpty()) {
            return system.causeProbabilities(from, to);
        }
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

    private double[] chancesIn(int row) {
        return listedSets.isEmpty() ? certain : chances[listedSets.get().placeOf(data, row)];
    }

    /** The sum over a failure's candidates of a value for each, times the chance of its being listed as it was. */
    private double listedAsItWas(int row, double[] byComponent) {
        double[] chance = chancesIn(row);
        double sum = 0;
        for (int j : data.candidates(row)) {
            sum += byComponent[j] * chance[j];
        }
        return sum;
    }
}
