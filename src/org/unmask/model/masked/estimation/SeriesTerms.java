package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.bayes.SystemLikelihoods;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.model.masked.sarhan.LfrPair;
import org.unmask.numerics.Maximum;
import org.unmask.system.ComponentModel;

/** The likelihood for a posterior. It keeps every component, since a prior can stand in where the data say nothing. */
public final class SeriesTerms implements SystemLikelihoods {
    /** With more failures than this, the closed form costs more than it is worth. */
    private static final int MOST_LISTED = 100_000;

    private final LifeData data;
    private final SeriesForm form;
    private final Fit<ComponentModel> fit;

    /** The components that the maximum estimates start there, and the others at a rough guess. */
    public SeriesTerms(LifeData data, SeriesForm form, SeriesFit maximum, Execution execution) {
        this.data = data;
        this.form = form;
        var search = new SeriesSearch(data, form, Set.of(), execution);
        SeriesLikelihood likelihood = search.likelihood();
        SeriesCoordinates coordinates = likelihood.coordinates();
        Lifetime[] lives = coordinates.lives(search.start());
        Lifetime[] estimated = coordinates.lives(maximum.fit().model());
        for (int j = 0; j < lives.length; j++) {
            if (maximum.status(j) == SeriesFit.ComponentStatus.ESTIMATED) {
                lives[j] = estimated[maximum.partOf(j)];
            }
        }
        double[] point = likelihood.bounds().clamp(coordinates.point(lives));
        fit = new Fit<>(likelihood, new Maximum(point, likelihood.expand(point), true, 0));
    }

    /** The likelihood in the components' own coordinates, at or near its maximum. */
    public Fit<ComponentModel> fit() {
        return fit;
    }

    /** One term for each row of the data. */
    @Override
    public double[] counts() {
        return data.counts();
    }

    @Override
    public void evaluate(double[] point, RandomGenerator random, double[] logLikelihoods) {
        Arrays.setAll(
                logLikelihoods, new RowProbabilities(data, fit.likelihood().model(point))::logLikelihood);
    }

    /** The data in Sarhan's form, if they are of two linear-failure-rate components with failures at known ages. */
    public Optional<LfrPair> lfrPair() {
        if (!form.families().equals(List.of(Families.LFR, Families.LFR))
                || data.failures() > MOST_LISTED
                || rows().anyMatch(row -> data.status(row) == LifeStatus.FAILED_BEFORE)) {
            return Optional.empty();
        }
        return Optional.of(new LfrPair(ages(0), ages(1), ages(0, 1), exposure(1), exposure(2)));
    }

    private IntStream rows() {
        return IntStream.range(0, data.size());
    }

    private double[] ages(int... candidates) {
        return rows().filter(row -> Arrays.equals(data.candidates(row), candidates))
                .boxed()
                .flatMapToDouble(
                        row -> DoubleStream.generate(() -> data.time(row)).limit(data.count(row)))
                .toArray();
    }

    private double exposure(int power) {
        return rows().mapToDouble(row ->
                                data.count(row) * (Math.pow(data.time(row), power) - Math.pow(data.entry(row), power)))
                        .sum()
                / power;
    }
}
