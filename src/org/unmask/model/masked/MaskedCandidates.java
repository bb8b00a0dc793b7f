package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.FittedCandidate;
import org.unmask.kind.select.LifeReplicator;
import org.unmask.kind.select.LifeSample;
import org.unmask.kind.select.Misfit;
import org.unmask.kind.select.Nesting;
import org.unmask.kind.select.Overlay;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.SeriesFit;
import org.unmask.model.masked.estimation.SeriesFit.Standing;
import org.unmask.result.Figure;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.task.select.Candidates;

/** One family for all components, Weibull components of one shape, and a family for each component. */
public final class MaskedCandidates implements CandidateModels<LifeTable> {
    private static final Distributions COMMON_SHAPE = new Distributions(Families.WEIBULL, Map.of(), true);

    /** Beyond this many rows times components, a fit takes more than some hundredths of a second. */
    private static final int CHEAP_SIZE = 2000;

    private final Candidates.Masked settings;
    private final RankingCriterion criterion;
    private final LifeTable table;
    private final List<String> components;
    private final LifeReplicator replicator;

    public MaskedCandidates(Candidates.Masked settings, RankingCriterion criterion, LifeTable table) {
        table.requireFailures();
        this.settings = settings;
        this.criterion = criterion;
        this.table = table;
        this.components = table.data().components();
        this.replicator = new LifeReplicator(table.data());
    }

    @Override
    public LifeTable data() {
        return table;
    }

    @Override
    public List<CandidateModel<LifeTable>> candidates() {
        List<CandidateModel<LifeTable>> candidates = new ArrayList<>();
        for (Family family : settings.families()) {
            if (family == Families.WEIBULL && settings.commonShape() && components.size() > 1) {
                candidates.add(candidate(COMMON_SHAPE));
            }
            candidates.add(candidate(Distributions.of(family)));
        }
        return candidates;
    }

    private CandidateModel<LifeTable> candidate(Distributions distributions) {
        BayesSettings method = criterion.method(settings.base().bayes(), prior -> suits(prior, distributions));
        var analysis = new MaskedAnalysis(
                settings.base().withDistributions(distributions).withBayes(method));
        return new CandidateModel<>(
                distributions.modelName(components),
                (data, execution) -> peak(SeriesMaximum.of(data, distributions, execution)),
                analysis::fit);
    }

    private boolean suits(PriorChoice prior, Distributions distributions) {
        if (prior.component().isEmpty()) {
            return components.stream().map(distributions::of).anyMatch(prior::suits);
        }
        return prior.suits(distributions.of(prior.component()))
                && !(distributions.commonShape() && prior.parameter().equals("shape"));
    }

    /** A part that joins components takes the name of the first, since the candidate sets hold all or none of them. */
    private CandidateModel.Peak peak(SeriesMaximum likeliest) {
        SeriesFit fit = likeliest.maximum();
        List<Component> parts = fit.fit().model().components();
        List<Component> named = IntStream.range(0, parts.size())
                .mapToObj(part -> new Component(
                        components.get(fit.members(part).get(0)),
                        parts.get(part).life()))
                .toList();
        List<String> doubtful = IntStream.range(0, components.size())
                .filter(j -> fit.standing(j) == Standing.SPIKE || fit.standing(j) == Standing.NO_HAZARD)
                .mapToObj(j -> Text.quoted(components.get(j)))
                .toList();
        List<String> doubts = doubtful.isEmpty()
                ? List.of()
                : List.of("The life of " + Text.list(doubtful) + " cannot be estimated.");
        return new CandidateModel.Peak(likeliest.summary(), ComponentModel.series(named), doubts);
    }

    private boolean isSearchWanted() {
        return settings.perComponent()
                && components.size() > 1
                && settings.families().size() > 1;
    }

    @Override
    public Optional<CandidateModel<LifeTable>> search(List<FittedCandidate<LifeTable>> fitted, Execution execution) {
        if (!isSearchWanted() || components.size() > FamilySearch.MOST_COMPONENTS) {
            return Optional.empty();
        }
        var search = new FamilySearch(
                table, settings.families(), criterion == RankingCriterion.LPML ? RankingCriterion.AIC : criterion);
        return search.from(fitted, execution).map(this::candidate);
    }

    @Override
    public List<String> notes() {
        return isSearchWanted() ? List.of(FamilySearch.explanation(components.size())) : List.of();
    }

    @Override
    public List<Nesting> nestings() {
        String commonShape = COMMON_SHAPE.modelName(components);
        List<Nesting> nestings = new ArrayList<>(Nesting.OF_FAMILIES);
        nestings.add(new Nesting(Families.EXPONENTIAL.id(), commonShape, Nesting.Kind.INTERIOR));
        nestings.add(new Nesting(commonShape, Families.WEIBULL.id(), Nesting.Kind.INTERIOR));
        return nestings;
    }

    @Override
    public boolean isCostly() {
        return (double) Math.max(table.data().size(), table.data().failures()) * components.size() > CHEAP_SIZE;
    }

    @Override
    public LifeTable simulate(Model model, RandomGenerator random) {
        return LifeTable.of(replicator.draw((ComponentModel) model, random));
    }

    @Override
    public List<Misfit> misfits(LifeTable data, Model model, RandomGenerator random) {
        return List.of(Misfit.ofAges(LifeSample.byAge(List.of(new LifeSample(data.data(), (ComponentModel) model)))));
    }

    @Override
    public Figure overlay(List<FittedCandidate<LifeTable>> entries) {
        return Overlay.ofLives(entries, table.data(), ComponentModel.class::cast);
    }
}
