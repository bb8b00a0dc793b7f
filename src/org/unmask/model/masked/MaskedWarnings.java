package org.unmask.model.masked;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.EffectiveFailures;
import org.unmask.model.masked.estimation.SeriesFit;
import org.unmask.model.masked.estimation.SeriesFit.ComponentStatus;
import org.unmask.system.SystemLife;

/** What the data of a masked fit cannot support, and what the fit assumes. */
record MaskedWarnings(IntervalMethod interval, SeriesEstimation estimation, GroupFit<?> result) {
    private static final double FEW_FAILURES = 3;

    /** In the calibration, fits begin to lose components when masking leaves fewer effective failures than this. */
    private static final double HEAVILY_MASKED = 5;

    /** With fewer effective failures, Wald and bootstrap limits hold the truth less often than they promise. */
    private static final double ENOUGH_FOR_ANY_INTERVAL = 15;

    /** While more systems than this outlive the data, the mean life is mostly extrapolation. */
    private static final double MOSTLY_SURVIVING = 0.5;

    private LifeData data() {
        return estimation.fit().data();
    }

    private SeriesFit maximum() {
        return estimation.fit().series();
    }

    void add() {
        boolean bayes = estimation.isBayes();
        String priors = "What is reported there rests mostly on the priors.";
        String unseen = "Any limits given there assume ageing like the system's.";
        warn(ComponentStatus.NEVER_SUSPECTED, "No failure names %s as a candidate. " + (bayes ? priors : unseen));
        warn(
                ComponentStatus.NO_HAZARD,
                "The data are explained best if no failure was caused by %s: another candidate always fits better. "
                        + (bayes ? priors : unseen));
        joined(bayes);
        warn(
                component -> maximum().partOf(component) >= 0
                        && maximum().isSpike(maximum().partOf(component)),
                "Only failures at the very end of the data point to %s, so the spread of its life is unknown. "
                        + (bayes
                                ? priors
                                : "Its life is left empty; for the rest it is taken to age like the system."));
        warn(
                component -> maximum().status(component) == ComponentStatus.ESTIMATED
                        && maximum().failuresCausedBy(maximum().partOf(component)) < FEW_FAILURES - 1e-9,
                "Fewer than three failures are put down to %s, so the estimates there are rough.");
        littleEvidence(bayes);

        assumptions();
    }

    private void littleEvidence(boolean bayes) {
        double[] caused = IntStream.range(0, maximum().data().components().size())
                .mapToDouble(maximum()::failuresCausedBy)
                .toArray();
        double[] effective = EffectiveFailures.of(maximum().data(), caused);
        warn(
                component -> {
                    int part = maximum().partOf(component);
                    return maximum().status(component) == ComponentStatus.ESTIMATED
                            && caused[part] >= FEW_FAILURES
                            && effective[part] < Math.min(HEAVILY_MASKED, caused[part] / 2);
                },
                "Masking leaves little evidence on %s: less than five failures of known cause would give. The"
                        + " estimates there can be far off, so go by the limits, and find the cause of more failures.");
        if (!bayes
                && interval != IntervalMethod.PROFILE
                && estimation.common().warnings().isEmpty()) {
            warn(
                    component -> maximum().status(component) == ComponentStatus.ESTIMATED
                            && effective[maximum().partOf(component)] < ENOUGH_FOR_ANY_INTERVAL,
                    "With so little evidence on %s, " + interval.title() + " limits tend to be too narrow." + " "
                            + FitSettings.PROFILE_LIMITS + " are safer.");
        }
    }

    private void warn(ComponentStatus status, String sentence) {
        warn(component -> maximum().status(component) == status, sentence);
    }

    private void warn(IntPredicate applies, String sentence) {
        List<String> names = IntStream.range(0, data().components().size())
                .filter(applies)
                .mapToObj(data().components()::get)
                .toList();
        if (!names.isEmpty()) {
            result.warning(sentence.formatted(Text.quotedList(names)));
        }
    }

    private void joined(boolean bayes) {
        List<String> parts = maximum().data().components();
        for (int part = 0; part < parts.size(); part++) {
            List<String> members = maximum().members(part).stream()
                    .map(data().components()::get)
                    .toList();
            if (members.size() > 1) {
                String treatment = bayes
                        ? "Only the priors divide the failures among them."
                        : "They are fitted as one component, " + Text.quoted(parts.get(part)) + ".";
                result.warning("%s are only ever suspected together, so the data cannot tell them apart. %s"
                        .formatted(Text.quotedList(members), treatment));
            }
        }
    }

    private void assumptions() {
        double oldest = data().oldestAge();
        double surviving =
                Math.exp(-SystemLife.of(estimation.uncertainty().model()).cumulativeHazard(oldest));
        if (surviving > MOSTLY_SURVIVING) {
            result.note(("Only %s of systems fail by age %s, where the data end. Mean lives%s and other figures for"
                            + " later ages hold only if the distribution does.")
                    .formatted(
                            Text.percent(1 - surviving),
                            Text.number(oldest),
                            estimation.names().size() > 1 ? ", cause probabilities" : ""));
        }
        if (data().candidateSets().stream().anyMatch(set -> set.length > 1)) {
            result.note("The fit assumes that components fail independently, that the true cause is always among the"
                    + " candidates, and that the same candidates would have been listed whichever of them had failed.");
        }
    }
}
