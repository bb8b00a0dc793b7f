package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.GuardedSearch;
import org.unmask.inference.GuardedSearch.Standing;
import org.unmask.inference.Likelihood;
import org.unmask.life.FailureAges;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.system.ComponentModel;

/** The {@link GuardedSearch} for series systems in which some components have lives of an extended family. */
final class ExtendedSeries implements GuardedSearch.Problem {
    /**
     * What the search found. The first four are as in {@link SeriesSearch.SearchOutcome}.
     *
     * @param gains what each component's added parameters gain, unless they have no maximum
     * @param refit the model for other weights instead of the counts; empty if its families do not admit it
     */
    record Released(
            Fit<ComponentModel> fit,
            Optional<Likelihood<ComponentModel>> onCondensed,
            Function<double[], Likelihood<ComponentModel>> reweighted,
            SeriesCoordinates coordinates,
            Map<String, Double> gains,
            Function<double[], Optional<ComponentModel>> refit) {}

    private final SeriesCoordinates coordinates;
    private final ComponentFailures failures;
    private final SeriesLikelihood likelihood;
    private final GuardedSearch search;

    private ExtendedSeries(SeriesCoordinates coordinates, LifeData data, double[] weights, Execution execution) {
        this.coordinates = coordinates;
        failures = new ComponentFailures(coordinates, data, weights);
        likelihood = new SeriesLikelihood(coordinates, data, weights, execution);
        search = new GuardedSearch(coordinates.map(), coordinates.form().families(), this);
    }

    /** On condensed data that keep the first failures under the model at a point. */
    private static ExtendedSeries near(
            SeriesCoordinates coordinates, LifeData data, double[] point, Execution execution) {
        LifeData rows = CondensedData.of(data, new ComponentFailures(coordinates, data, data.counts()).youngest(point));
        return new ExtendedSeries(coordinates, rows, rows.counts(), execution);
    }

    static boolean isNeeded(SeriesForm form) {
        return form.families().stream().anyMatch(family -> family.extension().isPresent());
    }

    /** The same coordinates, in which every extended life is held to be one of its base. */
    static SeriesCoordinates reduced(SeriesCoordinates coordinates, LifeData data, Execution execution) {
        return narrowed(coordinates, data, (search, point) -> search.reducedBounds(), execution);
    }

    /** The same coordinates, without the thresholds under which the data are impossible. */
    static SeriesCoordinates possible(SeriesCoordinates coordinates, LifeData data, Execution execution) {
        return narrowed(coordinates, data, GuardedSearch::possibleBounds, execution);
    }

    private static SeriesCoordinates narrowed(
            SeriesCoordinates coordinates,
            LifeData data,
            BiFunction<GuardedSearch, double[], Bounds> box,
            Execution execution) {
        if (!isNeeded(coordinates.form())) {
            return coordinates;
        }
        double[] origin = new double[coordinates.map().bounds().dimension()];
        return within(coordinates, box.apply(near(coordinates, data, origin, execution).search, origin));
    }

    private static SeriesCoordinates within(SeriesCoordinates coordinates, Bounds box) {
        return coordinates.with(coordinates.map().within(box));
    }

    /**
     * The maximum with the added parameters released.
     *
     * @param reduced the maximum within the {@link #reduced} coordinates
     * @param kept the components that are to stay reduced
     * @param last for the climb that reads every row
     */
    static Released release(
            SeriesCoordinates coordinates,
            LifeData data,
            double[] reduced,
            Set<Integer> kept,
            Maximiser last,
            Execution execution) {
        ExtendedSeries series = near(coordinates, data, reduced, execution);
        Standing best = series.search.run(series.climb(reduced, series.search.reducedBounds()), kept, execution);
        return series.finish(best, data, last, execution);
    }

    private Released finish(Standing best, LifeData data, Maximiser last, Execution execution) {
        SeriesCoordinates guarded = within(coordinates, best.box());
        PivotedCoordinates pivoted = pivotedAt(guarded, best.maximum().point());
        Function<double[], Likelihood<ComponentModel>> reweighted =
                weights -> pivoted.of(new SeriesLikelihood(guarded, data, weights, execution));
        Likelihood<ComponentModel> whole = reweighted.apply(data.counts());
        Maximum end = last.maximise(whole, pivoted.fromOwn(best.maximum().point()));
        double[] point = pivoted.toOwn(end.point());
        boolean converged = search.vetted(inOwn(end, pivoted), best.reduced()).converged();
        int iterations = best.maximum().iterations() + end.iterations();
        var fit = new Fit<>(whole, new Maximum(end.point(), end.expansion(), converged, iterations));
        Function<double[], Optional<ComponentModel>> refit =
                weights -> new ExtendedSeries(coordinates, data, weights, execution)
                        .search
                        .climbFrom(point, best.reduced())
                        .map(found -> coordinates.model(found.point()));
        Optional<Likelihood<ComponentModel>> onCondensed =
                failures.data() == data ? Optional.empty() : Optional.of(pivoted.of(likelihood.with(guarded)));
        return new Released(fit, onCondensed, reweighted, guarded, best.gains(coordinates.names()), refit);
    }

    @Override
    public Maximum climb(double[] start, Bounds box) {
        SeriesCoordinates boxed = within(coordinates, box);
        double[] inside = box.clamp(start);
        PivotedCoordinates pivoted = pivotedAt(boxed, inside);
        return inOwn(
                GuardedSearch.EXPLORE.maximise(pivoted.of(likelihood.with(boxed)), pivoted.fromOwn(inside)), pivoted);
    }

    /** The derivatives stay those in the pivoted coordinates. */
    private static Maximum inOwn(Maximum end, PivotedCoordinates pivoted) {
        return new Maximum(pivoted.toOwn(end.point()), end.expansion(), end.converged(), end.iterations());
    }

    /** Each population's pivot is the mean log age of the failures that it explains. */
    private PivotedCoordinates pivotedAt(SeriesCoordinates boxed, double[] point) {
        Lifetime[] lives = coordinates.lives(point);
        double[][] logAges = new double[lives.length][];
        Arrays.setAll(logAges, j -> failures(j, point).logAges(lives[j]));
        return new PivotedCoordinates(boxed, logAges);
    }

    @Override
    public FailureAges failures(int component, double[] point) {
        return failures.of(component, point);
    }
}
