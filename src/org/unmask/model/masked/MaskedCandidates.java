package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.kind.covariate.UnitCovariates;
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
import org.unmask.model.masked.SeriesOptions.MaskingModel;
import org.unmask.model.masked.estimation.ListedSets;
import org.unmask.result.Figure;
import org.unmask.setting.Settings;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/**
 * One family for all components, also with a common shape if it allows one, and a family for each component. With
 * teardowns, each also with masking by cause.
 */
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

    /** The first family, under the usual assumption on masking. All candidates are made from it. */
    private final SeriesCandidate usual;

    MaskedCandidates(Settings settings, RankingCriterion criterion, LifeTable table) {
        table.requireFailures();
        this.settings = settings;
        this.families = settings.get(FamilySettings.DISTRIBUTIONS);
        this.criterion = criterion;
        this.table = table;
        this.components = table.data().components();
        this.replicator = new LifeReplicator(table.data());
        SeriesOptions options = SeriesOptions.of(settings);
        this.usual = new SeriesCandidate(
                components,
                Distributions.of(families.get(0), false),
                options,
                options.masking() == MaskingModel.INDEPENDENT && isByCauseTried());
    }

    /** Only teardowns identify masking by cause, and a Bayesian fit under the usual assumption ignores the listing. */
    private boolean isByCauseTried() {
        if (table.data().teardowns() == 0 || criterion == RankingCriterion.LPML) {
            return false;
        }
        ListedSets sets = ListedSets.of(table.data());
        return sets.teardowns() > 0 && sets.probabilities() <= SeriesOptions.MOST_PROBABILITIES;
    }

    @Override
    public LifeTable data() {
        return table;
    }

    @Override
    public List<CandidateModel<LifeTable, ComponentModel>> candidates() {
        return listed().stream().map(this::toModel).toList();
    }

    private List<SeriesCandidate> listed() {
        List<SeriesCandidate> listed = new ArrayList<>();
        for (Family family : families) {
            if (family.allowsCommonShape() && settings.get(MaskedKind.TRY_COMMON_SHAPE) && components.size() > 1) {
                listed.add(usual.with(Distributions.of(family, true)));
            }
            if (!isLeftToSearch(family)) {
                listed.add(usual.with(Distributions.of(family, false)));
            }
        }
        if (usual.countsListing()) {
            listed.addAll(listed.stream().map(SeriesCandidate::byCause).toList());
        }
        return listed;
    }

    /** Among many components, an extended family is slow to fit to all at once, and hardly ever suits them all. */
    private boolean isLeftToSearch(Family family) {
        return components.size() > MOST_EXTENDED_AT_ONCE
                && isSearchWanted()
                && family.extension()
                        .filter(extended -> families.contains(extended.base()))
                        .isPresent();
    }

    private CandidateModel<LifeTable, ComponentModel> toModel(SeriesCandidate candidate) {
        boolean isCostly = candidate.isExtended() && size() > CHEAP_SIZE_IF_EXTENDED;
        return candidate.toModel(LifeSettings.of(settings, LifeRoles.ALL), isCostly);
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
        return new FamilySearch(table, families, quick)
                .from(listed(), fitted, execution)
                .map(this::toModel);
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (isSearchWanted()) {
            notes.add(FamilySearch.explanation(components.size()));
        }
        List<String> left =
                families.stream().filter(this::isLeftToSearch).map(Family::id).toList();
        if (!left.isEmpty()) {
            notes.add("With so many components, no candidate gives all of them " + Text.list(left) + ".");
        }
        if (usual.countsListing()) {
            notes.add("As there are teardowns, masking by cause was tried too. For that comparison, every"
                    + " log-likelihood in the ranking includes that of the candidates that were listed.");
        }
        return notes;
    }

    /** A common shape lies between a family and those of its special cases that have no shape. */
    @Override
    public List<Nesting> nestings() {
        FixedValues fixed = usual.options().fixed();
        List<Nesting> nestings = new ArrayList<>(Nesting.ofFamilies(Families.basic(), fixed));
        for (Family family : Families.basic()) {
            if (family.allowsCommonShape()) {
                String common = Distributions.of(family, true).modelName(components);
                for (var special : family.specialCases()) {
                    if (!special.family().hasShape() && !special.isOnBound() && Nesting.holds(special, family, fixed)) {
                        nestings.add(new Nesting(special.family().id(), common, Nesting.Kind.INTERIOR));
                    }
                }
                nestings.add(new Nesting(common, family.id(), Nesting.Kind.INTERIOR));
            }
        }
        nestings.addAll(Nesting.ofFamilies(
                families.stream()
                        .filter(family -> family.extension().isPresent())
                        .toList(),
                fixed));
        nestings.replaceAll(pair -> new Nesting(usual.named(pair.reduced()), usual.named(pair.full()), pair.kind()));
        listed().stream()
                .filter(each -> !each.isByCause())
                .forEach(each ->
                        nestings.add(new Nesting(each.name(), each.byCause().name(), Nesting.Kind.INTERIOR)));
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
        return List.of(Misfit.ofAges(LifeResiduals.byAge(List.of(residuals(data.data(), model)))));
    }

    private static LifeResiduals residuals(LifeData data, ComponentModel model) {
        if (model.effects().isEmpty()) {
            return new LifeResiduals(data, model);
        }
        return new LifeResiduals(
                data,
                model,
                (row, age) -> SystemLife.of(
                                UnitCovariates.modelOf(model, data.covariates().row(row)))
                        .cumulativeHazard(age));
    }

    @Override
    public Figure overlay(List<CandidateFit<ComponentModel>> ranked) {
        return CandidateOverlay.ofLives(ranked, table.data(), model -> model);
    }
}
