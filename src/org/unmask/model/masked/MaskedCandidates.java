package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.kind.select.CandidateFit;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.CandidateOverlay;
import org.unmask.kind.select.LifeReplicator;
import org.unmask.kind.select.LifeResiduals;
import org.unmask.kind.select.Misfit;
import org.unmask.kind.select.Nesting;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.SeriesFit;
import org.unmask.model.masked.estimation.SeriesFit.ComponentStatus;
import org.unmask.result.Figure;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/** One family for all components, Weibull components of one shape, and a family for each component. */
final class MaskedCandidates implements CandidateModels<LifeTable, ComponentModel> {
    private static final Distributions COMMON_SHAPE = new Distributions(Families.WEIBULL, Map.of(), true);

    /** Beyond this many rows times components, a fit takes more than some hundredths of a second. */
    private static final int CHEAP_SIZE = 2000;

    private final Settings settings;
    private final List<Family> families;
    private final RankingCriterion criterion;
    private final LifeTable table;
    private final List<String> components;
    private final LifeReplicator replicator;

    MaskedCandidates(Settings settings, RankingCriterion criterion, LifeTable table) {
        table.requireFailures();
        this.settings = settings;
        this.families = settings.get(FamilySettings.DISTRIBUTIONS);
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
    public List<CandidateModel<LifeTable, ComponentModel>> candidates() {
        List<CandidateModel<LifeTable, ComponentModel>> candidates = new ArrayList<>();
        for (Family family : families) {
            if (family == Families.WEIBULL && settings.get(MaskedKind.TRY_COMMON_SHAPE) && components.size() > 1) {
                candidates.add(candidate(COMMON_SHAPE));
            }
            candidates.add(candidate(Distributions.of(family)));
        }
        return candidates;
    }

    private CandidateModel<LifeTable, ComponentModel> candidate(Distributions distributions) {
        return new CandidateModel<>(
                distributions.modelName(components),
                new MaskedFitter(LifeSettings.of(settings, LifeRoles.ALL), distributions),
                (data, execution) -> ranked(MaskedFit.of(data, distributions, execution)),
                prior -> suits(prior, distributions));
    }

    private boolean suits(PriorChoice prior, Distributions distributions) {
        if (prior.component().isEmpty()) {
            return components.stream().map(distributions::of).anyMatch(prior::suits);
        }
        return prior.suits(distributions.of(prior.component()))
                && !(distributions.commonShape() && prior.parameter().equals("shape"));
    }

    /** A part that joins components takes the name of the first, since the candidate sets hold all or none of them. */
    private CandidateFit<ComponentModel> ranked(MaskedFit masked) {
        SeriesFit fit = masked.series();
        List<Component> parts = fit.fit().model().components();
        List<Component> named = IntStream.range(0, parts.size())
                .mapToObj(part -> new Component(
                        components.get(fit.members(part).get(0)),
                        parts.get(part).life()))
                .toList();
        List<String> doubtful = IntStream.range(0, components.size())
                .filter(j -> fit.status(j) == ComponentStatus.SPIKE || fit.status(j) == ComponentStatus.NO_HAZARD)
                .mapToObj(j -> Text.quoted(components.get(j)))
                .toList();
        return CandidateFit.of(
                masked.summary(),
                ComponentModel.series(named),
                !doubtful.isEmpty(),
                "The life of " + Text.list(doubtful) + " cannot be estimated.");
    }

    private boolean isSearchWanted() {
        return settings.get(MaskedKind.TRY_PER_COMPONENT) && components.size() > 1 && families.size() > 1;
    }

    @Override
    public Optional<CandidateModel<LifeTable, ComponentModel>> search(
            List<CandidateFit<ComponentModel>> fitted, Execution execution) {
        if (!isSearchWanted() || components.size() > FamilySearch.MOST_COMPONENTS) {
            return Optional.empty();
        }
        var search = new FamilySearch(
                table, families, criterion == RankingCriterion.LPML ? RankingCriterion.AIC : criterion);
        return search.from(fitted, execution).map(this::candidate);
    }

    @Override
    public List<String> notes() {
        return isSearchWanted() ? List.of(FamilySearch.explanation(components.size())) : List.of();
    }

    @Override
    public List<Nesting> nestings() {
        String commonShape = COMMON_SHAPE.modelName(components);
        List<Nesting> nestings = new ArrayList<>(Nesting.ofFamilies(Families.all()));
        nestings.add(new Nesting(Families.EXPONENTIAL.id(), commonShape, Nesting.Kind.INTERIOR));
        nestings.add(new Nesting(commonShape, Families.WEIBULL.id(), Nesting.Kind.INTERIOR));
        return nestings;
    }

    @Override
    public boolean isCostly() {
        return (double) Math.max(table.data().size(), table.data().failures()) * components.size() > CHEAP_SIZE;
    }

    @Override
    public LifeTable simulate(ComponentModel model, RandomGenerator random) {
        return LifeTable.of(replicator.draw(model, random));
    }

    @Override
    public List<Misfit> misfits(LifeTable data, ComponentModel model, RandomGenerator random) {
        return List.of(Misfit.ofAges(LifeResiduals.byAge(List.of(new LifeResiduals(data.data(), model)))));
    }

    @Override
    public Figure overlay(List<CandidateFit<ComponentModel>> ranked) {
        return CandidateOverlay.ofLives(ranked, table.data(), model -> model);
    }
}
