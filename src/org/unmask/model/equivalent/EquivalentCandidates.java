package org.unmask.model.equivalent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.inference.Model;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.FittedCandidate;
import org.unmask.kind.select.LifeReplicator;
import org.unmask.kind.select.LifeSample;
import org.unmask.kind.select.Misfit;
import org.unmask.kind.select.Nesting;
import org.unmask.kind.select.Nesting.Kind;
import org.unmask.kind.select.Overlay;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.model.equivalent.estimation.SystemDesign;
import org.unmask.result.Figure;
import org.unmask.system.ComponentModel;

/** One rate for all components, the rates that the user shares, and a rate for each. */
public final class EquivalentCandidates implements CandidateModels<MixedTable> {
    private static final String ONE = "one-rate";
    private static final String SHARED = "shared-rates";
    private static final String SEPARATE = "separate-rates";
    private static final int MOST_CHEAP_ROWS = 300;

    private final EquivalentSettings settings;
    private final MixedTable table;
    private final List<LifeReplicator> replicators;

    public EquivalentCandidates(EquivalentSettings settings, MixedTable table) {
        this.settings = settings;
        this.table = table;
        this.replicators = table.designs().stream()
                .map(design -> new LifeReplicator(design.data()))
                .toList();
    }

    @Override
    public MixedTable data() {
        return table;
    }

    @Override
    public List<CandidateModel<MixedTable>> candidates() {
        List<CandidateModel<MixedTable>> candidates = new ArrayList<>();
        candidates.add(
                candidate(ONE, table.components().stream().collect(Collectors.toMap(name -> name, name -> "all"))));
        if (!settings.sharedRates().isEmpty()) {
            candidates.add(candidate(SHARED, settings.sharedRates()));
        }
        if (table.components().size() > 1) {
            candidates.add(candidate(SEPARATE, Map.of()));
        }
        return candidates;
    }

    private CandidateModel<MixedTable> candidate(String name, Map<String, String> sharedRates) {
        var analysis = new EquivalentAnalysis(settings.withSharedRates(sharedRates));
        return new CandidateModel<>(
                name,
                (data, execution) -> {
                    RateFit fit = analysis.maximise(data, execution);
                    List<String> doubts =
                            IntStream.range(0, data.components().size()).anyMatch(fit::isZero)
                                    ? List.of("A rate is estimated as zero.")
                                    : List.of();
                    return new CandidateModel.Peak(
                            analysis.summary(fit), fit.fit().model(), doubts);
                },
                analysis::fit);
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
        return table.designs().stream()
                        .mapToLong(design ->
                                Math.max(design.data().size(), design.data().failures()))
                        .sum()
                > MOST_CHEAP_ROWS;
    }

    /** The result came from no input rows, so it can be fitted but not attributed. */
    @Override
    public MixedTable simulate(Model model, RandomGenerator random) {
        List<SystemDesign> designs = new ArrayList<>();
        for (SystemDesign design : table.designs()) {
            designs.add(new SystemDesign(
                    design.members(),
                    design.required(),
                    replicators.get(designs.size()).draw(design.of((ComponentModel) model), random)));
        }
        return new MixedTable(table.components(), designs, List.of(), List.of(), List.of());
    }

    @Override
    public List<Misfit> misfits(MixedTable data, Model model, RandomGenerator random) {
        return List.of(Misfit.ofAges(LifeSample.byAge(data.designs().stream()
                .map(design -> new LifeSample(design.data(), design.of((ComponentModel) model)))
                .toList())));
    }

    @Override
    public Figure overlay(List<FittedCandidate<MixedTable>> entries) {
        SystemDesign commonest = table.designs().stream()
                .max(Comparator.comparingLong(design -> design.data().systems()))
                .orElseThrow();
        Figure figure = Overlay.ofLives(entries, commonest.data(), model -> commonest.of((ComponentModel) model));
        return table.designs().size() == 1
                ? figure
                : new Figure(
                        "The candidates against the systems of the commonest design",
                        figure.caption(),
                        figure.x(),
                        figure.y(),
                        figure.layers());
    }
}
