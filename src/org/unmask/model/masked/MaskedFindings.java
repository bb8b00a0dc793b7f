package org.unmask.model.masked;

import static org.unmask.kind.fit.FitTables.SYSTEM;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unmask.inference.CondensedProfile;
import org.unmask.inference.Estimate;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.life.Parameter;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.SeriesMaximum;
import org.unmask.model.masked.estimation.SeriesMaximum.FittedComponent;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/** The answer of a masked fit, in an engineer's words. */
record MaskedFindings(SeriesMaximum maximum, Estimation<ComponentModel> estimation, GroupFit<?> result) {
    /** Takes the {@link SeriesQuantities#rankedCauses}. */
    void add(List<Entry> causes) {
        systemLife();
        int components = estimation.model().components().size();
        if (components > 1 && causes.size() == components) {
            leadingCause(causes.get(0), causes.get(1));
        }
        if (components > 1 && causes.size() >= maximum.components().size()) {
            leaderSoFar(causes.get(0).component());
        }
        Stream<Family> families =
                estimation.model().lifetimes().values().stream().map(Lifetime::family);
        // Of the built-in families, only the Weibull allows a common shape and so gets these findings.
        families.distinct().filter(Family::allowsCommonShape).forEach(this::ageing);
        estimation.interval().filter(method -> !method.isBootstrap()).ifPresent(this::describeLimits);
    }

    private void describeLimits(IntervalMethod method) {
        String lead = "Limits are " + confidence() + " " + method.title() + " limits";
        if (method != estimation.settings().interval()) {
            result.note(lead + ", since profiling more than " + MaskedFit.MOST_PROFILED
                    + " components would take too long.");
        } else if (method == IntervalMethod.WALD) {
            result.note(lead + ".");
        } else {
            String condensed = estimation.uncertainty() instanceof CondensedProfile
                    ? " Estimates and standard errors use every row; as the table is large, the skew of the"
                            + " limits was found from a few thousand weighted rows that stand for it."
                    : "";
            result.note(lead + "; bands over age are Wald's." + condensed);
        }
    }

    private String confidence() {
        return Text.percent(estimation.settings().confidence());
    }

    private void systemLife() {
        FitSettings settings = estimation.settings();
        Estimate b10 = result.parameters().get(SYSTEM, "b10");
        Estimate mean = result.parameters().get(SYSTEM, "mttf");
        if (Double.isFinite(b10.value())) {
            String meanLife = Double.isFinite(mean.value()) ? ", and the mean life is " + settings.describe(mean) : "";
            result.finding("One system in ten fails by age " + settings.describe(b10) + meanLife + ".");
        } else {
            result.finding("These data do not show how the systems' reliability changes with age.");
        }
    }

    private void leadingCause(Entry leader, Entry next) {
        Estimate first = leader.estimate();
        Estimate second = next.estimate();
        String limits = Double.isFinite(first.lower() + first.upper())
                ? " (%s limits %s to %s)"
                        .formatted(confidence(), Text.percent(first.lower()), Text.percent(first.upper()))
                : "";
        String overlap = second.upper() < first.lower() ? "" : "; their limits overlap, so the order is not certain";
        String runnerUp = Text.quoted(next.component()) + " with " + Text.percent(second.value()) + overlap;
        result.finding("The leading cause is %s, which ends the life of %s of systems%s. Next is %s."
                .formatted(Text.quoted(leader.component()), Text.percent(first.value()), limits, runnerUp));
    }

    /** Cause probabilities look beyond the data, where a component that wears fast may overtake today's leader. */
    private void leaderSoFar(String leaderOverLife) {
        List<FittedComponent> all = maximum.components();
        FittedComponent leader = Collections.max(all, Comparator.comparingDouble(FittedComponent::failures));
        if (all.stream()
                .anyMatch(other -> other.name().equals(leaderOverLife) && leader.failures() > other.failures() + 1)) {
            double share = leader.failures() / maximum.data().failures();
            result.finding("That looks ahead. Of the failures so far, the most (%s) are put down to %s."
                    .formatted(Text.percent(share), Text.quoted(leader.name())));
        }
    }

    private void ageing(Family family) {
        family.wearOutShape().map(Parameter::name).ifPresent(shape -> {
            list(family, shape, e -> e.lower() > 1, "Wearing out (%s %s above 1): %s.");
            list(family, shape, e -> e.upper() < 1, "Failing early, and less often with age (%s %s below 1): %s.");
        });
    }

    /** Lists the family's components whose estimate of the shape meets a condition. */
    private void list(Family family, String shape, Predicate<Estimate> shows, String sentence) {
        List<String> names = estimation.model().components().stream()
                .filter(component -> component.life().family().equals(family))
                .map(Component::name)
                .filter(name -> shows.test(result.parameters().get(name, shape)))
                .toList();
        if (!names.isEmpty()) {
            result.finding(sentence.formatted(family.title(), shape, Text.quotedList(names)));
        }
    }
}
