package org.unmask.model.masked;

import static org.unmask.kind.fit.FitTables.SYSTEM;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unmask.inference.CondensedProfile;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.Leader;
import org.unmask.kind.fit.LifeWording;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.life.Parameter;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.SeriesMaximum;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/** The answer of a masked fit, in an engineer's words. */
record MaskedFindings(
        SeriesMaximum maximum, Estimation<ComponentModel> estimation, GroupFit<?> result, LifeWording wording) {
    /** Takes the {@link SeriesQuantities#rankedCauses}. */
    void add(List<Entry> causes, MaskingDoubts doubts) {
        systemLife();
        if (doubts.leavesCausesOpen()) {
            doubts.tellRanges();
        } else if (causes.size() == estimation.model().components().size()) {
            Leader.among(causes).ifPresent(leader -> {
                leadingCause(leader, doubts);
                leaderSoFar(leader.first().component(), doubts.attributed());
            });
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
        } else if (method == IntervalMethod.WALD || !estimation.notes().isEmpty()) {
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
        Estimate b10 = result.parameters().get(SYSTEM, "b10");
        Estimate mean = result.parameters().get(SYSTEM, "mttf");
        Quantity<ComponentModel> atEnd = SeriesQuantities.SYSTEM_CURVE.reliabilityAt(wording.oldestAge());
        // The share is only told, and so only profiled, where a life is out of reach.
        Estimate lasting = wording.reaches(mean.value()) && wording.reaches(b10.value())
                ? Estimate.NOT_IDENTIFIED
                : estimation.uncertainty().estimate(atEnd);
        result.finding(wording.headline("system", b10, mean, lasting));
    }

    private void leadingCause(Leader leader, MaskingDoubts doubts) {
        String name = leader.first().component();
        boolean restsOnMasking = leader.isCertain() && doubts.couldOverturn(name);
        String hedge =
                restsOnMasking ? "; the order holds if the masking does not depend on the cause" : leader.hedge();
        String share = wording.share(leader.first().estimate());
        String effect = SeriesQuantities.endsInFailure(estimation.model())
                ? "it ends the life of " + share + " of systems, if all run until they fail"
                : "it causes " + share + " of all the failures that will ever occur";
        Entry next = leader.next();
        result.finding("The leading cause is %s: by the fit %s. Next is %s with %s%s."
                .formatted(
                        Text.quoted(name),
                        effect,
                        Text.quoted(next.component()),
                        Text.percent(next.estimate().value()),
                        hedge));
        if (restsOnMasking) {
            doubts.warnOfLeader(name);
        }
    }

    /** Cause probabilities look beyond the data, where a component that wears fast may overtake today's leader. */
    private void leaderSoFar(String leaderOverLife, Map<String, Double> attributed) {
        Map.Entry<String, Double> leader = Collections.max(attributed.entrySet(), Map.Entry.comparingByValue());
        if (leader.getValue() > attributed.get(leaderOverLife) + 1) {
            double share = leader.getValue() / maximum.data().failures();
            String view = estimation.model().effects().isEmpty() ? "" : ", at the use condition";
            result.finding("That looks ahead%s. Of the failures so far, the most (%s) are put down to %s."
                    .formatted(view, Text.percent(share), Text.quoted(leader.getKey())));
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
                .filter(name -> !estimation.settings().fixed().holds(name, shape))
                .filter(name -> shows.test(result.parameters().get(name, shape)))
                .toList();
        if (!names.isEmpty()) {
            result.finding(sentence.formatted(family.title(), shape, Text.quotedList(names)));
        }
    }
}
