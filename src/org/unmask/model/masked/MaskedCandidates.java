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
import org.unmask.life.Lifetime;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.SeriesMaximum;
import org.unmask.model.masked.estimation.SeriesMaximum.ComponentStatus;
import org.unmask.result.Figure;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/** One family for all components, also with a common shape if it allows one, and a family for each component. */
final class MaskedCandidates implements CandidateModels<LifeTable, ComponentModel> {

    /** Beyond this many rows times components, a fit takes more than some hundredths of a second. */
    private static final int CHEAP_SIZE = 2000;

    /** The same for an extended family, whose fit climbs from many starts. */
    private static final int CHEAP_SIZE_IF_EXTENDED = 200;

    private static final int MOST_EXTENDED_AT_ONCE = 3;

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
            if (family.allowsCommonShape() && settings.get(MaskedKind.TRY_COMMON_SHAPE) && components.size() > 1) {
                candidates.add(candidate(Distributions.of(family, true)));
            }
            if (!isLeftToSearch(family)) {
                candidates.add(candidate(Distributions.of(family, false)));
            }
        }
        return candidates;
    }

    /** Among many components, an extended family is slow to fit to all at once, and hardly ever suits them all. */
    private boolean isLeftToSearch(Family family) {
        return components.size() > MOST_EXTENDED_AT_ONCE
                && isSearchWanted()
                && family.extension()
                        .filter(extended -> families.contains(extended.base()))
                        .isPresent();
    }

    private CandidateModel<LifeTable, ComponentModel> candidate(Distributions distributions) {
        return new CandidateModel<>(
                distributions.modelName(components),
                new MaskedFitter(LifeSettings.of(settings, LifeRoles.ALL), distributions),
                (data, execution) -> ranked(MaskedFit.of(data, distributions, execution)),
                prior -> suits(prior, distributions),
                size() > CHEAP_SIZE_IF_EXTENDED
                        && components.stream()
                                .anyMatch(name ->
                                        distributions.of(name).extension().isPresent()));
    }

    private boolean suits(PriorChoice prior, Distributions distributions) {
        if (prior.component().isEmpty()) {
            return components.stream().map(distributions::of).anyMatch(prior::suits);
        }
        Family family = distributions.of(prior.component());
        boolean isOnShape = prior.parameter().equals(family.coordinates().get(0).name());
        return prior.suits(family) && !(distributions.commonShape() && isOnShape);
    }

    /** Joined components take the name of the first, since the candidate sets hold all or none of them. */
    private CandidateFit<ComponentModel> ranked(MaskedFit masked) {
        SeriesMaximum fit = masked.series();
        Map<String, Lifetime> lives = masked.maximum().model().lifetimes();
        List<Component> named = fit.components().stream()
                .map(fitted -> new Component(components.get(fitted.members().get(0)), lives.get(fitted.name())))
                .toList();
        List<String> doubtful = IntStream.range(0, components.size())
                .filter(j -> fit.status(j) == ComponentStatus.SPIKE || fit.status(j) == ComponentStatus.NO_HAZARD)
                .mapToObj(components::get)
                .toList();
        String doubt = "The life of " + Text.quotedList(doubtful) + " cannot be estimated.";
        return CandidateFit.of(masked.summary(), ComponentModel.series(named), !doubtful.isEmpty(), doubt);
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
        RankingCriterion quick = criterion == RankingCriterion.LPML ? RankingCriterion.AIC : criterion;
        return new FamilySearch(table, families, quick).from(fitted, execution).map(this::candidate);
    }

    @Override
    public List<String> notes() {
        if (!isSearchWanted()) {
            return List.of();
        }
        List<String> notes = new ArrayList<>(List.of(FamilySearch.explanation(components.size())));
        List<String> left =
                families.stream().filter(this::isLeftToSearch).map(Family::id).toList();
        if (!left.isEmpty()) {
            notes.add("With so many components, no candidate gives all of them " + Text.list(left) + ".");
        }
        return notes;
    }

    /** A common shape lies between a family and those of its special cases that have no shape. */
    @Override
    public List<Nesting> nestings() {
        List<Nesting> nestings = new ArrayList<>(Nesting.ofFamilies(Families.basic()));
        for (Family family : Families.basic()) {
            if (family.allowsCommonShape()) {
                String common = Distributions.of(family, true).modelName(components);
                for (var special : family.specialCases()) {
                    if (!special.family().hasShape() && !special.isOnBound()) {
                        nestings.add(new Nesting(special.family().id(), common, Nesting.Kind.INTERIOR));
                    }
                }
                nestings.add(new Nesting(common, family.id(), Nesting.Kind.INTERIOR));
            }
        }
        nestings.addAll(Nesting.ofFamilies(families.stream()
                .filter(family -> family.extension().isPresent())
                .toList()));
        return nestings;
    }

    @Override
    public boolean isCostly() {
        return size() > CHEAP_SIZE;
    }

    private double size() {
        return (double) Math.max(table.data().size(), table.data().failures()) * components.size();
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
