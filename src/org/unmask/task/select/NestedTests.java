package org.unmask.task.select;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.Nesting;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.message.Text;

/** The tests of the nested pairs among one group's candidates. Each is made once, when it is first needed. */
final class NestedTests<D, M extends Model> {
    private final CandidateModels<D, M> candidates;
    private final List<Nesting> nestings;
    private final BootstrapBudget budget;
    private final Map<Nesting, RatioTest> made = new HashMap<>();

    private record Pair<D, M extends Model>(FittedCandidate<D, M> reduced, FittedCandidate<D, M> full) {}

    NestedTests(CandidateModels<D, M> candidates, BootstrapBudget budget) {
        this.candidates = candidates;
        this.nestings = candidates.nestings();
        this.budget = budget;
    }

    List<RatioTest> all(List<FittedCandidate<D, M>> fitted, Execution execution) {
        List<RatioTest> tests = new ArrayList<>();
        for (int i = 0; i < nestings.size(); i++) {
            Nesting nesting = nestings.get(i);
            Execution stage = execution.stage(i / (double) nestings.size(), (i + 1.0) / nestings.size());
            pair(nesting, fitted).ifPresent(pair -> tests.add(test(nesting, pair, stage)));
        }
        return tests;
    }

    /**
     * The candidates that must not be ranked, each with the reason. A second population can be fitted to any chance
     * cluster of failures, for which no criterion charges enough. So it leads only if its test is significant.
     */
    Map<String, String> chanceLeads(
            List<FittedCandidate<D, M>> fitted, RankingCriterion criterion, Execution execution) {
        Map<String, String> reasons = new LinkedHashMap<>();
        for (Nesting nesting : nestings) {
            pair(nesting, fitted)
                    .filter(pair -> nesting.kind() == Nesting.Kind.UNIDENTIFIED
                            && criterion.loss(pair.full.summary()) < criterion.loss(pair.reduced.summary()))
                    .map(pair -> test(nesting, pair, execution).outcome().pValue())
                    .filter(pValue -> !(pValue <= BootstrapBudget.LEVEL))
                    .ifPresent(pValue -> reasons.put(
                            nesting.full(),
                            "Its gain over %s may be chance (p = %s), which %s does not allow for."
                                    .formatted(nesting.reduced(), Text.number(pValue), criterion.title())));
        }
        return reasons;
    }

    /** Empty unless both were fitted, and the full one has more parameters. */
    private Optional<Pair<D, M>> pair(Nesting nesting, List<FittedCandidate<D, M>> fitted) {
        return named(nesting.reduced(), fitted)
                .flatMap(reduced -> named(nesting.full(), fitted).map(full -> new Pair<>(reduced, full)))
                .filter(pair -> pair.full.parameters() > pair.reduced.parameters());
    }

    private Optional<FittedCandidate<D, M>> named(String name, List<FittedCandidate<D, M>> fitted) {
        return fitted.stream().filter(entry -> entry.name().equals(name)).findAny();
    }

    private RatioTest test(Nesting nesting, Pair<D, M> pair, Execution execution) {
        BootstrapBudget own = budget.part(nestings.indexOf(nesting));
        return made.computeIfAbsent(
                nesting, key -> RatioTest.of(candidates, nesting.kind(), pair.reduced, pair.full, own, execution));
    }
}
