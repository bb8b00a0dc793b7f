package org.unmask.model.equivalent;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.life.LifeData;
import org.unmask.kind.select.CandidateFit;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.CandidateOverlay;
import org.unmask.kind.select.LifeReplicator;
import org.unmask.kind.select.LifeResiduals;
import org.unmask.kind.select.Misfit;
import org.unmask.kind.select.Nesting;
import org.unmask.kind.select.Nesting.Kind;
import org.unmask.model.equivalent.estimation.SystemDesign;
import org.unmask.result.Figure;
import org.unmask.setting.Settings;
import org.unmask.system.ComponentModel;

/** One rate for all components, the rates that the user shares, and a rate for each. */
final class EquivalentCandidates implements CandidateModels<MixedTable, ComponentModel> {
    private static final String ONE = "one-rate";
    private static final String SHARED = "shared-rates";
    private static final String SEPARATE = "separate-rates";
    private static final int MOST_CHEAP_ROWS = 300;

    private final EquivalentFitter base;
    private final MixedTable table;
    private final List<SystemDesign> pooled;
    private final List<LifeReplicator> replicators;

    EquivalentCandidates(Settings settings, MixedTable table) {
        this.base = EquivalentFitter.of(settings);
        this.table = table;
        this.pooled = table.pooled();
        this.replicators =
                pooled.stream().map(design -> new LifeReplicator(design.data())).toList();
    }

    @Override
    public MixedTable data() {
        return table;
    }

    @Override
    public List<CandidateModel<MixedTable, ComponentModel>> candidates() {
        List<CandidateModel<MixedTable, ComponentModel>> candidates = new ArrayList<>();
        candidates.add(
                candidate(ONE, table.components().stream().collect(Collectors.toMap(name -> name, name -> "all"))));
        if (!base.sharedRates().isEmpty()) {
            candidates.add(candidate(SHARED, base.sharedRates()));
        }
        if (table.components().size() > 1) {
            candidates.add(candidate(SEPARATE, Map.of()));
        }
        return candidates;
    }

    private CandidateModel<MixedTable, ComponentModel> candidate(String name, Map<String, String> sharedRates) {
        EquivalentFitter fitter = base.sharing(sharedRates);
        return new CandidateModel<>(
                name, fitter, (data, run) -> named(name, fitter.withFailures(data, run)), prior -> false);
    }

    private static CandidateFit<ComponentModel> named(String name, EquivalentFit fit) {
        boolean anyZero = IntStream.range(0, fit.table().components().size()).anyMatch(fit.rates()::isZero);
        ComponentModel model = fit.maximum().model();
        return CandidateFit.of(fit.summary().named(name), model, anyZero, "A rate is estimated as zero.");
    }

    @Override
    public List<Nesting> nestings() {
        return List.of(
                new Nesting(ONE, SEPARATE, Kind.INTERIOR),
                new Nesting(ONE, SHARED, Kind.INTERIOR),
                new Nesting(SHARED, SEPARATE, Kind.INTERIOR));
    }

    @Override
    public boolean isCostly() {
        Stream<LifeData> records = table.designs().stream().map(SystemDesign::data);
        return records.mapToLong(data -> Math.max(data.size(), data.failures())).sum() > MOST_CHEAP_ROWS;
    }

    /** The result came from no input rows, so it can be fitted but not attributed. */
    @Override
    public MixedTable simulate(ComponentModel model, RandomGenerator random) {
        List<SystemDesign> designs = new ArrayList<>();
        for (SystemDesign design : pooled) {
            LifeData drawn = replicators.get(designs.size()).draw(design.of(model), random);
            designs.add(new SystemDesign(design.members(), design.required(), drawn));
        }
        return new MixedTable(table.components(), designs, List.of(), List.of(), List.of());
    }

    @Override
    public List<Misfit> misfits(MixedTable data, ComponentModel model, RandomGenerator random) {
        return List.of(Misfit.ofAges(LifeResiduals.byAge(EquivalentFit.residuals(data.pooled(), model))));
    }

    @Override
    public Figure overlay(List<CandidateFit<ComponentModel>> ranked) {
        SystemDesign commonest = MixedTable.commonestFirst(pooled).get(0);
        Figure figure = CandidateOverlay.ofLives(ranked, commonest.data(), commonest::of);
        String title = "The candidates against the systems of the commonest design";
        boolean mixed = pooled.size() > 1;
        return mixed ? new Figure(title, figure.caption(), figure.x(), figure.y(), figure.layers()) : figure;
    }
}
