package org.unmask.model.masked;

import static org.unmask.kind.fit.FitTables.SYSTEM;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unmask.inference.CondensedProfile;
import org.unmask.inference.Estimate;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.life.Families;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.SeriesFit;
import org.unmask.system.Component;

/** The answer of a masked fit, in an engineer's words. */
record MaskedFindings(FitSettings settings, SeriesEstimation estimation, GroupFit<?> result) {
    /** The model's components whose probability of being the cause is known, likeliest first. */
    static List<String> rankedCauses(SeriesEstimation estimation, ParameterEstimates parameters) {
        return estimation.names().stream()
                .filter(name -> Double.isFinite(cause(parameters, name).value()))
                .sorted(Comparator.comparingDouble(
                        name -> -cause(parameters, name).value()))
                .toList();
    }

    static Estimate cause(ParameterEstimates parameters, String component) {
        return parameters.get(component, SeriesQuantities.CAUSE_PROBABILITY);
    }

    void add() {
        systemLife();
        if (estimation.names().size() > 1) {
            leadingCause();
            leaderSoFar();
        }
        ageing(shape -> shape.lower() > 1, "Wearing out (Weibull shape above 1): %s.");
        ageing(shape -> shape.upper() < 1, "Failing early, and less often with age (Weibull shape below 1): %s.");
        estimation.common().interval().filter(method -> !method.isBootstrap()).ifPresent(this::describeLimits);
    }

    private void describeLimits(IntervalMethod method) {
        String lead = "Limits are " + Text.percent(settings.confidence()) + " " + method.title() + " limits";
        if (method != settings.interval()) {
            result.note(lead + ", since profiling more than " + MaskedFit.MOST_PROFILED
                    + " components would take too long.");
        } else if (method == IntervalMethod.WALD) {
            result.note(lead + ".");
        } else {
            result.note(lead + "; bands over age are Wald's."
                    + (estimation.uncertainty() instanceof CondensedProfile
                            ? " Estimates and standard errors use every row; as the table is large, the skew of the"
                                    + " limits was found from a few thousand weighted rows that stand for it."
                            : ""));
        }
    }

    private void systemLife() {
        Estimate b10 = result.parameters().get(SYSTEM, "b10");
        Estimate mean = result.parameters().get(SYSTEM, "mttf");
        if (!Double.isFinite(b10.value())) {
            result.finding("These data do not show how the systems' reliability changes with age.");
        } else if (Double.isFinite(mean.value())) {
            result.finding("One system in ten fails by age %s, and the mean life is %s."
                    .formatted(settings.describe(b10), settings.describe(mean)));
        } else {
            result.finding("One system in ten fails by age %s.".formatted(settings.describe(b10)));
        }
    }

    private void leadingCause() {
        List<String> ranked = rankedCauses(estimation, result.parameters());
        if (ranked.size() < estimation.names().size()) {
            return;
        }
        Estimate first = cause(result.parameters(), ranked.get(0));
        Estimate second = cause(result.parameters(), ranked.get(1));
        String limits = Double.isFinite(first.lower() + first.upper())
                ? " (%s limits %s to %s)"
                        .formatted(
                                Text.percent(settings.confidence()),
                                Text.percent(first.lower()),
                                Text.percent(first.upper()))
                : "";
        result.finding("The leading cause is %s, which ends the life of %s of systems%s. Next is %s with %s%s."
                .formatted(
                        Text.quoted(ranked.get(0)),
                        Text.percent(first.value()),
                        limits,
                        Text.quoted(ranked.get(1)),
                        Text.percent(second.value()),
                        second.upper() < first.lower() ? "" : "; their limits overlap, so the order is not certain"));
    }

    /** Cause probabilities look beyond the data, where a component that wears fast may overtake today's leader. */
    private void leaderSoFar() {
        SeriesFit maximum = estimation.fit().series();
        List<String> parts = maximum.data().components();
        List<String> ranked = rankedCauses(estimation, result.parameters());
        int leader = IntStream.range(0, parts.size())
                .boxed()
                .max(Comparator.comparingDouble(maximum::failuresCausedBy))
                .orElseThrow();
        int overLife = ranked.size() < parts.size() ? -1 : parts.indexOf(ranked.get(0));
        if (overLife >= 0 && maximum.failuresCausedBy(leader) > maximum.failuresCausedBy(overLife) + 1) {
            result.finding("That looks ahead. Of the failures so far, the most (%s) are put down to %s."
                    .formatted(
                            Text.percent(maximum.failuresCausedBy(leader)
                                    / maximum.data().failures()),
                            Text.quoted(parts.get(leader))));
        }
    }

    private void ageing(Predicate<Estimate> shows, String sentence) {
        List<String> names = estimation.uncertainty().model().components().stream()
                .filter(component -> component.life().family() == Families.WEIBULL)
                .map(Component::name)
                .filter(name -> shows.test(result.parameters().get(name, "shape")))
                .toList();
        if (!names.isEmpty()) {
            result.finding(sentence.formatted(Text.quotedList(names)));
        }
    }
}
