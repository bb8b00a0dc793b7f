package org.unmask.model.masked;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.Summary;
import org.unmask.kind.select.CandidateFit;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.life.ExtendedFamily;
import org.unmask.life.Family;
import org.unmask.message.Text;
import org.unmask.result.Outcome;
import org.unmask.system.ComponentModel;

/** Looks for a family for each component, changing one component at a time from the best single family. */
record FamilySearch(LifeTable table, List<Family> families, RankingCriterion criterion) {
    static final int MOST_COMPONENTS = 30;

    private static final int MOST_SEARCHED = 10;

    /** Among so many tries, some family wins by less than this through chance alone. */
    private static final double CLEAR_GAIN = 2;

    private record Attempt(SeriesCandidate candidate, double loss) {
        Distributions distributions() {
            return candidate.distributions();
        }
    }

    static String explanation(int components) {
        if (components > MOST_COMPONENTS) {
            return "With more than %d components, no family was sought for each by itself.".formatted(MOST_COMPONENTS);
        }
        String searched = components > MOST_SEARCHED
                ? "Each of the " + MOST_SEARCHED + " most suspected components"
                : "Each component";
        return searched + " was also tried with every other family, and keeps one that gains more than "
                + Text.exact(CLEAR_GAIN)
                + ". Such a mixed model is the best of many, so its lead is somewhat overstated.";
    }

    /** Empty unless the search ends with more than one family. */
    Optional<SeriesCandidate> from(
            List<SeriesCandidate> listed, List<CandidateFit<ComponentModel>> fitted, Execution execution) {
        return listed.stream()
                .filter(candidate -> !candidate.distributions().commonShape())
                .flatMap(candidate -> fitted.stream()
                        .filter(entry -> entry.name().equals(candidate.name()))
                        .map(entry -> new Attempt(candidate, criterion.loss(entry.summary()))))
                .filter(trial -> Double.isFinite(trial.loss))
                .min(Comparator.comparingDouble(Attempt::loss))
                .map(start -> improve(start, execution).candidate)
                .filter(found ->
                        Set.copyOf(found.distributions().families(table.data())).size() > 1);
    }

    private Attempt improve(Attempt start, Execution execution) {
        List<String> searched = mostSuspected();
        Attempt best = start;
        for (int i = 0; i < searched.size(); i++) {
            execution.progress(i / (double) searched.size(), "Trying a family for each component");
            best = bestFor(searched.get(i), best, execution.quiet());
        }
        return best;
    }

    private Attempt bestFor(String component, Attempt current, Execution execution) {
        Family present = current.distributions().of(component);
        List<Family> others = families.stream().filter(f -> f != present).toList();
        return execution.map(others.size(), i -> attempt(current, component, others.get(i), execution)).stream()
                .flatMap(Optional::stream)
                .filter(trial -> trial.loss
                        < current.loss - neededBy(trial.distributions().of(component)))
                .min(Comparator.comparingDouble(Attempt::loss))
                .orElse(current);
    }

    private static double neededBy(Family family) {
        return CLEAR_GAIN + family.extension().map(ExtendedFamily::chanceGain).orElse(0.0);
    }

    private Optional<Attempt> attempt(Attempt current, String component, Family family, Execution execution) {
        Map<String, Family> choices = new HashMap<>(current.distributions().byComponent());
        choices.put(component, family);
        SeriesCandidate changed =
                current.candidate.with(new Distributions(current.distributions().family(), choices, false));
        Outcome<Summary> fit =
                Outcome.of(component, () -> changed.fit(table, execution).summary());
        Optional<Summary> converged = fit.value().filter(Summary::converged);
        return converged.map(summary -> new Attempt(changed, criterion.loss(summary)));
    }

    /** By their share of the failures, with each failure divided evenly among its candidates. */
    private List<String> mostSuspected() {
        LifeData data = table.data();
        double[] shares = new double[data.components().size()];
        for (int row = 0; row < data.size(); row++) {
            for (int component : data.candidates(row)) {
                shares[component] += data.count(row) / (double) data.candidates(row).length;
            }
        }
        return IntStream.range(0, shares.length)
                .filter(component -> shares[component] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(component -> -shares[component]))
                .limit(MOST_SEARCHED)
                .map(data.components()::get)
                .toList();
    }
}
