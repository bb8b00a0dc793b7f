package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ModelParameter;
import org.unmask.inference.Resampling;
import org.unmask.kind.covariate.CovariateFit;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.kind.covariate.ObservedUnits;
import org.unmask.life.FamilySettings;
import org.unmask.life.Lifetime;
import org.unmask.life.Parameter;
import org.unmask.message.EstimationException;
import org.unmask.model.masked.estimation.SeriesSearch.SearchOutcome;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.Masking;
import org.unmask.system.SystemLife;

/**
 * The maximum likelihood of series systems with masked causes. The fitted components need not be those of the data:
 * any to which the data give no hazard are left out, and any that the data cannot tell apart are joined into one.
 */
public final class SeriesMaximum {
    /** What the data say about one of their components. */
    public enum ComponentStatus {
        ESTIMATED,
        /** It is a candidate for no failure. */
        NEVER_SUSPECTED,
        /** It is suspected, but the fit is best when the other candidates explain every failure. */
        NO_HAZARD,
        /** It is only ever suspected together with others, and is fitted as one component with them. */
        JOINED,
        /** It explains only the last failures, which set no limit on its shape; it is held to age like the system. */
        SPIKE
    }

    /**
     * A component of the fitted model.
     *
     * @param index in that model
     * @param members the indices of the data's components that it stands for
     * @param failures the sum over all failures of the probability that it caused them
     */
    public record FittedComponent(int index, String name, List<Integer> members, boolean isSpike, double failures) {
        public ComponentStatus status() {
            if (members.size() > 1) {
                return ComponentStatus.JOINED;
            }
            return isSpike ? ComponentStatus.SPIKE : ComponentStatus.ESTIMATED;
        }
    }

    /** A replicate ends within about a ten-thousandth of a standard error of its maximum. */
    private static final Maximiser REFIT = new Maximiser(1e-8, 100);

    /** The data's components that are held to age like the system. */
    private final Set<Integer> spikes = new HashSet<>();

    private final ComponentMapping suspected;
    private final ComponentMapping mapping;
    private final LifeData data;
    private final SearchOutcome outcome;
    private final int parameters;

    /** Searches again until no further component loses its hazard or turns into a spike. */
    private SeriesMaximum(ComponentMapping suspected, List<ComponentModel> startingModels, Execution execution) {
        this.suspected = suspected;
        ComponentMapping kept = suspected;
        SearchOutcome found = search(kept, startingModels, execution);
        parameters = found.fit().dimension();
        while (true) {
            ComponentMapping before = kept;
            kept = kept.without(found.shares()::isAbsent);
            found.spikes().forEach(j -> spikes.addAll(before.members().get(j)));
            if (kept.equals(before) && found.spikes().isEmpty()) {
                break;
            }
            List<ComponentModel> rest = found.spikes().isEmpty()
                    ? List.of(restrictedTo(kept, found.fit().model()))
                    : List.of();
            found = search(kept, rest, execution);
        }
        mapping = kept;
        data = mapping.data();
        outcome = found;
    }

    /** Throws {@link EstimationException} if the data, which must hold a failure, cannot support the form at all. */
    public static SeriesMaximum of(LifeData data, SeriesForm form, Execution execution) {
        int firstFailure = failureRows(data).findFirst().orElseThrow();
        requireSupport(data, form, firstFailure);
        var maximum = new SeriesMaximum(ComponentMapping.of(data, form), List.of(), execution);
        if (!maximum.fit().maximum().converged() && data.time(firstFailure) == data.oldestAge()) {
            throw new EstimationException("All failures were found at the last inspection, so the spread of lifetimes"
                    + " cannot be estimated. Choose the exponential distribution ("
                    + FamilySettings.DISTRIBUTION.option() + "), or inspect again.");
        }
        return maximum;
    }

    private static IntStream failureRows(LifeData data) {
        return IntStream.range(0, data.size()).filter(row -> data.status(row).isFailure());
    }

    private static void requireSupport(LifeData data, SeriesForm form, int firstFailure) {
        if (IntStream.range(0, data.size()).allMatch(row -> data.entry(row) == data.time(row))) {
            throw new EstimationException("No system was observed for any length of time, so nothing can be estimated."
                    + " Check the time and entry columns.");
        }
        if (data.time(firstFailure) == 0 && !form.allowsFailureAtZero()) {
            throw new EstimationException("A failure at age 0 has no likelihood unless the distribution is exponential"
                    + " or lfr. Record it as failed-before a small age.");
        }
        if (IntStream.range(0, form.families().size())
                        .anyMatch(j -> form.hasFreeShape(j, data.components().get(j)))
                && data.time(firstFailure) == data.oldestAge()
                && IntStream.range(firstFailure, data.size()).anyMatch(row -> data.status(row) == LifeStatus.FAILED)) {
            throw new EstimationException((data.failures() == 1 ? "The only failure is" : "All failures are")
                    + " at one age, and no system was seen to outlive it, so the spread of lifetimes cannot be"
                    + " estimated. Choose the exponential distribution (" + FamilySettings.DISTRIBUTION.option()
                    + "), or, if the failures were found at an inspection, give them the status failed-before.");
        }
    }

    private SearchOutcome search(ComponentMapping tried, List<ComponentModel> startingModels, Execution execution) {
        return new SeriesSearch(tried.data(), tried.form(), heldShapes(tried), execution).run(startingModels);
    }

    private Set<Integer> heldShapes(ComponentMapping tried) {
        return spikes.stream().map(tried::fittedIndex).filter(j -> j >= 0).collect(Collectors.toSet());
    }

    private static ComponentModel restrictedTo(ComponentMapping kept, ComponentModel model) {
        List<String> names = kept.data().components();
        Stream<Component> present = model.components().stream().filter(each -> names.contains(each.name()));
        return ComponentModel.series(present.toList())
                .withEffects(model.effects().of(names));
    }

    /** The maximum of the same fitted components when each has a shape of its own. */
    public SeriesMaximum withSeparateShapes(Execution execution) {
        SeriesForm separate = form().withSeparateShapes();
        return new SeriesMaximum(ComponentMapping.of(data, separate), List.of(fit().model()), execution);
    }

    public Fit<ComponentModel> fit() {
        return outcome.fit();
    }

    /** For each life of an extended family, what its added parameters gain, unless they have no maximum. */
    public Map<String, Double> gains() {
        return outcome.released().map(ExtendedSeries.Released::gains).orElse(Map.of());
    }

    /** The same rows in terms of the fitted components. */
    public LifeData data() {
        return data;
    }

    /** What was to be fitted, in terms of the data's own components. */
    public SeriesForm originalForm() {
        return mapping.originalForm();
    }

    /** The form in terms of the fitted components. */
    public SeriesForm form() {
        return mapping.form();
    }

    /** How many parameters were searched, including those of components that turned out to have no hazard. */
    public int parameters() {
        return parameters;
    }

    public List<FittedComponent> components() {
        int count = data.components().size();
        return IntStream.range(0, count).mapToObj(this::component).toList();
    }

    private FittedComponent component(int j) {
        List<Integer> members = mapping.members().get(j);
        double failures = outcome.shares().failures()[j];
        return new FittedComponent(j, data.components().get(j), members, spikes.contains(members.get(0)), failures);
    }

    /** What stands for one of the data's components in the fitted model; empty if it has no hazard. */
    public Optional<FittedComponent> fittedAs(int component) {
        int index = mapping.fittedIndex(component);
        return index < 0 ? Optional.empty() : Optional.of(component(index));
    }

    public ComponentStatus status(int component) {
        if (suspected.fittedIndex(component) < 0) {
            return ComponentStatus.NEVER_SUSPECTED;
        }
        return fittedAs(component).map(FittedComponent::status).orElse(ComponentStatus.NO_HAZARD);
    }

    /**
     * For a component without hazard: the model in which it is as weak as the data allow, if it ages like the system.
     * It comes last in that model.
     */
    public Optional<ComponentModel> weakest(int component, double confidence, Execution execution) {
        ComponentMapping extended = mapping.with(component);
        var search = new SeriesSearch(extended.data(), extended.form(), Set.of(), execution);
        return search.weakestLast(fit().model(), heldShapes(mapping), confidence, data.failures());
    }

    /**
     * The likelihood of every component of the data, in the families' own coordinates, as a posterior needs it. The
     * estimated components are at this maximum, and the others at a rough guess.
     */
    public Fit<ComponentModel> withEveryComponent(Execution execution) {
        var search = new SeriesSearch(mapping.original(), mapping.originalForm(), Set.of(), execution);
        LifeData all = mapping.original();
        var coordinates = ExtendedSeries.possible(
                new SeriesCoordinates(all.components(), mapping.originalForm(), search.unit()), all, execution);
        var likelihood = new SeriesLikelihood(coordinates, all, all.counts(), execution);
        Lifetime[] lives = coordinates.lives(search.firstGuess());
        Lifetime[] fitted = coordinates.lives(fit().model());
        Arrays.setAll(lives, j -> status(j) == ComponentStatus.ESTIMATED ? fitted[mapping.fittedIndex(j)] : lives[j]);
        double[] point =
                likelihood.bounds().clamp(coordinates.point(lives, fit().model().withMasking(Masking.NONE)));
        return new Fit<>(likelihood, new Maximum(point, likelihood.expand(point), true, 0));
    }

    /** The fit as the tests and figures of covariates need it. The form must have some. */
    public CovariateFit<ComponentModel> regression(Execution execution) {
        SeriesCoordinates coordinates = outcome.coordinates().uncentred();
        var terms = new RegressionTerms(data, data.counts(), coordinates);
        var likelihood = new SeriesLikelihood(coordinates, terms, execution);
        ComponentModel model = fit().model();
        double[] point = likelihood.bounds().clamp(coordinates.point(coordinates.lives(model), model));
        var top = new Maximum(point, likelihood.expand(point), fit().maximum().converged(), 0);
        DesignMatrix design = form().design();
        return CovariateFit.of(design, new Fit<>(likelihood, top), ObservedUnits.ofLives(design, data, SystemLife::of))
                .withLikelihoodOfRows(rows -> new SeriesLikelihood(coordinates, terms.ofRows(rows), execution));
    }

    /** The same fit to a few thousand rows that stand for the table, if it has many more. */
    public Optional<Fit<ComponentModel>> condensed() {
        return outcome.onCondensed()
                .map(likelihood -> Fit.of(likelihood, List.of(fit().maximum().point())));
    }

    /** The rows as a bootstrap resamples them. A replicate starts from this fit and keeps its components. */
    public Resampling<ComponentModel> resampling() {
        return new Resampling<>(data.counts(), this::refit);
    }

    private Optional<ComponentModel> refit(double[] weights) {
        if (failureRows(data).noneMatch(row -> weights[row] > 0)) {
            return Optional.empty();
        }
        if (outcome.released().isPresent()) {
            return outcome.released().get().refit().apply(weights);
        }
        Likelihood<ComponentModel> likelihood = outcome.reweighted().apply(weights);
        Maximum end = REFIT.maximise(likelihood, fit().maximum().point());
        List<ModelParameter> free = outcome.coordinates().map().free();
        boolean ranAway = IntStream.range(0, end.point().length)
                .filter(i -> free.get(i).parameter().role() != Parameter.Role.SHARE)
                .anyMatch(i -> end.point()[i] >= likelihood.bounds().upper()[i] && !fit().isOnBound(i));
        return end.converged() && !ranAway ? Optional.of(likelihood.model(end.point())) : Optional.empty();
    }
}
