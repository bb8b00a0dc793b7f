package org.unmask.model.masked.estimation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.Resampling;
import org.unmask.life.FamilySettings;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.system.ComponentModel;

/**
 * The maximum-likelihood fit of series systems with masked causes. Its model is made of <em>parts</em>: the data's
 * components, less those to which the data give no hazard, and with those joined that cannot be told apart.
 */
public final class SeriesFit {
    /** What the data say about one of their components. */
    public enum ComponentStatus {
        ESTIMATED,
        /** It is a candidate for no failure. */
        NEVER_SUSPECTED,
        /** It is suspected, but the fit is best when the other candidates explain every failure. */
        NO_HAZARD,
        /** It is only ever suspected together with others, and is fitted as one part with them. */
        JOINED,
        /** It explains only the last failures, which set no limit on its shape; it is held to age like the system. */
        SPIKE
    }

    /** A replicate ends within about a ten-thousandth of a standard error of its maximum. */
    private static final Maximiser REFIT = new Maximiser(1e-8, 100);

    private final LifeData original;
    private final SeriesForm wholeForm;
    private final ComponentGrouping suspected;
    private final ComponentGrouping parts;
    private final Set<Integer> spikes;
    private final LifeData data;
    private final SeriesForm form;
    private final SearchOutcome outcome;
    private final int parameters;

    private SeriesFit(
            LifeData original, SeriesForm wholeForm, List<ComponentModel> startingModels, Execution execution) {
        this.original = original;
        this.wholeForm = wholeForm;
        suspected = ComponentGrouping.of(original, wholeForm);
        spikes = new HashSet<>();
        ComponentGrouping kept = suspected;
        SearchOutcome found = search(kept, startingModels, execution);
        parameters = found.fit().dimension();
        while (true) {
            ComponentGrouping before = kept;
            kept = kept.without(found.shares()::isAbsent);
            found.spikes().forEach(part -> spikes.addAll(before.members().get(part)));
            if (kept.equals(before) && found.spikes().isEmpty()) {
                break;
            }
            List<ComponentModel> rest = found.spikes().isEmpty() ? List.of(present(found)) : List.of();
            found = search(kept, rest, execution);
        }
        parts = kept;
        data = parts.apply(original);
        form = parts.apply(wholeForm);
        outcome = found;
    }

    /** Throws {@link EstimationException} if the data, which must hold a failure, cannot support the form at all. */
    public static SeriesFit of(LifeData data, SeriesForm form, Execution execution) {
        requireSupport(data, form);
        var fit = new SeriesFit(data, form, List.of(), execution);
        if (!fit.fit().maximum().converged() && data.time(firstFailure(data)) == data.oldestAge()) {
            throw new EstimationException("All failures were found at the last inspection, so the spread of lifetimes"
                    + " cannot be estimated. Choose the exponential distribution ("
                    + FamilySettings.DISTRIBUTION.option() + "), or inspect again.");
        }
        return fit;
    }

    private static int firstFailure(LifeData data) {
        return IntStream.range(0, data.size())
                .filter(row -> data.status(row).isFailure())
                .findFirst()
                .orElseThrow();
    }

    private static void requireSupport(LifeData data, SeriesForm form) {
        if (IntStream.range(0, data.size()).allMatch(row -> data.entry(row) == data.time(row))) {
            throw new EstimationException("No system was observed for any length of time, so nothing can be estimated."
                    + " Check the time and entry columns.");
        }

        int first = firstFailure(data);
        if (data.time(first) == 0 && !form.allowsFailureAtZero()) {
            throw new EstimationException("A failure at age 0 has no likelihood unless the distribution is exponential"
                    + " or lfr. Record it as failed-before a small age.");
        }
        if (form.hasAnyShape()
                && data.time(first) == data.oldestAge()
                && IntStream.range(first, data.size()).anyMatch(row -> data.status(row) == LifeStatus.FAILED)) {
            throw new EstimationException((data.failures() == 1 ? "The only failure is" : "All failures are")
                    + " at one age, and no system was seen to outlive it, so the spread of lifetimes cannot be"
                    + " estimated. Choose the exponential distribution (" + FamilySettings.DISTRIBUTION.option()
                    + "), or, if the failures were"
                    + " found at an inspection, give them the status failed-before.");
        }
    }

    private SearchOutcome search(ComponentGrouping grouping, List<ComponentModel> startingModels, Execution execution) {
        Set<Integer> held =
                spikes.stream().map(grouping::partOf).filter(part -> part >= 0).collect(Collectors.toSet());
        return new SeriesSearch(grouping.apply(original), grouping.apply(wholeForm), held, execution)
                .run(startingModels);
    }

    private static ComponentModel present(SearchOutcome found) {
        ComponentModel model = found.fit().model();
        return ComponentModel.series(IntStream.range(0, model.components().size())
                .filter(part -> !found.shares().isAbsent(part))
                .mapToObj(model.components()::get)
                .toList());
    }

    /** The fit of the same parts when each has a shape of its own. */
    public SeriesFit withSeparateShapes(Execution execution) {
        return new SeriesFit(data, new SeriesForm(form.families(), false), List.of(fit().model()), execution);
    }

    public Fit<ComponentModel> fit() {
        return outcome.fit();
    }

    /** The data in terms of the parts, with the same rows. */
    public LifeData data() {
        return data;
    }

    /** How many parameters were searched, including those of parts that turned out to have no hazard. */
    public int parameters() {
        return parameters;
    }

    public ComponentStatus status(int component) {
        int part = partOf(component);
        if (part < 0) {
            return suspected.partOf(component) < 0 ? ComponentStatus.NEVER_SUSPECTED : ComponentStatus.NO_HAZARD;
        }
        if (members(part).size() > 1) {
            return ComponentStatus.JOINED;
        }
        return isSpike(part) ? ComponentStatus.SPIKE : ComponentStatus.ESTIMATED;
    }

    /** The part that holds a component, or -1 if it has no hazard. */
    public int partOf(int component) {
        return parts.partOf(component);
    }

    public List<Integer> members(int part) {
        return parts.members().get(part);
    }

    public boolean isSpike(int part) {
        return spikes.contains(members(part).get(0));
    }

    /** The sum over all failures of the probability that the part caused them. */
    public double failuresCausedBy(int part) {
        return outcome.shares().failures()[part];
    }

    /**
     * For a component without hazard: the model in which it is as weak as the data allow, if it ages like the system.
     * It comes last in that model.
     */
    public Optional<ComponentModel> weakest(int component, double confidence, Execution execution) {
        ComponentGrouping extended = parts.with(component);
        var search = new SeriesSearch(extended.apply(original), extended.apply(wholeForm), Set.of(), execution);
        Set<Integer> held = spikes.stream().map(parts::partOf).collect(Collectors.toSet());
        return new HiddenHazard(search, fit().model(), held).limit(confidence, data.failures());
    }

    /** The same fit to a few thousand rows that stand for the table, if it has many more. */
    public Optional<Fit<ComponentModel>> condensed() {
        return outcome.onCondensed()
                .map(likelihood -> Fit.of(likelihood, List.of(fit().maximum().point())));
    }

    /** The rows as a bootstrap resamples them. A replicate starts from this fit and keeps its parts. */
    public Resampling<ComponentModel> sample() {
        return new Resampling<>(data.counts(), this::refit);
    }

    private Optional<ComponentModel> refit(double[] weights) {
        if (IntStream.range(0, weights.length)
                .noneMatch(row -> weights[row] > 0 && data.status(row).isFailure())) {
            return Optional.empty();
        }
        Likelihood<ComponentModel> likelihood = outcome.reweighted().apply(weights);
        Maximum end = REFIT.maximise(likelihood, fit().maximum().point());
        boolean ranAway = IntStream.range(0, end.point().length)
                .anyMatch(i -> end.point()[i] >= likelihood.bounds().upper()[i] && !fit().isOnBound(i));
        return end.converged() && !ranAway ? Optional.of(likelihood.model(end.point())) : Optional.empty();
    }
}
