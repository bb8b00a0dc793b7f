package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.LifeWording;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.EffectiveFailures;
import org.unmask.model.masked.estimation.SeriesMaximum;
import org.unmask.model.masked.estimation.SeriesMaximum.ComponentStatus;
import org.unmask.model.masked.estimation.SeriesMaximum.FittedComponent;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/** What the data of a masked fit cannot support, and what the fit assumes. */
final class MaskedWarnings {
    private static final double FEW_FAILURES = 3;

    /** In the calibration, fits begin to lose components when masking leaves fewer effective failures than this. */
    private static final double HEAVILY_MASKED = 5;

    /** With fewer effective failures, Wald and bootstrap limits hold the truth less often than they promise. */
    private static final double ENOUGH_FOR_ANY_INTERVAL = 15;

    /** While more systems than this outlive the data, the mean life is mostly extrapolation. */
    private static final double MOSTLY_SURVIVING = 0.5;

    private final LifeData data;
    private final SeriesMaximum maximum;
    private final Set<String> undetermined;
    private final Estimation<ComponentModel> estimation;
    private final GroupFit<?> result;

    MaskedWarnings(MaskedFit fit, Estimation<ComponentModel> estimation, GroupFit<?> result) {
        this.data = fit.data();
        this.maximum = fit.series();
        this.undetermined = fit.undetermined();
        this.estimation = estimation;
        this.result = result;
    }

    void add(LifeWording wording) {
        boolean bayes = estimation.isBayes();
        String priors = "What is reported there rests mostly on the priors.";
        String unseen = bayes
                ? priors
                : "Any limits given there assume ageing like the system's"
                        + (maximum.form().design().isEmpty() ? "." : ", and no effect of a covariate.");
        warn(
                j -> maximum.status(j) == ComponentStatus.NEVER_SUSPECTED,
                "No failure names %s as a candidate. " + unseen);
        warn(
                j -> maximum.status(j) == ComponentStatus.NO_HAZARD,
                "The fit puts no failure down to %s, as the other candidates explain them all; it may still have caused"
                        + " some. " + unseen);
        maximum.components().stream()
                .filter(fitted -> fitted.status() == ComponentStatus.JOINED)
                .forEach(this::joined);
        String assumed = bayes ? priors : "Its life is left empty; for the rest it is taken to age like the system.";
        warn(
                j -> maximum.fittedAs(j).filter(FittedComponent::isSpike).isPresent(),
                "Only failures at the very end of the data point to %s, so the spread of its life is unknown. "
                        + assumed);
        littleEvidence();
        extrapolation(wording);
    }

    private void joined(FittedComponent fitted) {
        List<String> members =
                fitted.members().stream().map(data.components()::get).toList();
        String treatment = estimation.isBayes()
                ? "Only the priors divide the failures among them."
                : "They are fitted as one component, " + Text.quoted(fitted.name()) + ".";
        result.warning("%s are only ever suspected together, so the data cannot tell them apart. %s"
                .formatted(Text.quotedList(members), treatment));
    }

    private void littleEvidence() {
        List<FittedComponent> all = maximum.components();
        double[] caused = all.stream().mapToDouble(FittedComponent::failures).toArray();
        double[] effective = EffectiveFailures.of(maximum.data(), caused);
        warnOfEstimated(
                k -> caused[k] < FEW_FAILURES - 1e-9,
                "Fewer than three failures are put down to %s, so the estimates there are rough.");
        warnOfEstimated(
                k -> caused[k] >= FEW_FAILURES && effective[k] < Math.min(HEAVILY_MASKED, caused[k] / 2),
                "Masking leaves little evidence on %s: less than five failures of known cause would give. The"
                        + " estimates there can be far off, so go by the limits, and find the cause of more failures.");
        IntervalMethod interval = estimation.settings().interval();
        boolean isApproximate = !estimation.isBayes() && interval != IntervalMethod.PROFILE;
        if (isApproximate && estimation.warnings().isEmpty()) {
            warnOfEstimated(
                    k -> effective[k] < ENOUGH_FOR_ANY_INTERVAL,
                    "With so little evidence on %s, " + interval.title() + " limits tend to be too narrow. "
                            + FitSettings.PROFILE_LIMITS + " are safer.");
        }
    }

    /** Warns of the estimated components whose index in the fitted model meets a condition. */
    private void warnOfEstimated(IntPredicate applies, String sentence) {
        Predicate<FittedComponent> isMeant = fitted ->
                fitted.status() == ComponentStatus.ESTIMATED && !isWhollyFixed(fitted) && applies.test(fitted.index());
        warn(j -> maximum.fittedAs(j).filter(isMeant).isPresent(), sentence);
    }

    private boolean isWhollyFixed(FittedComponent fitted) {
        return maximum.form().families().get(fitted.index()).parameterNames().stream()
                .allMatch(parameter -> maximum.form().fixed().holds(fitted.name(), parameter));
    }

    /** Warns of the components whose index in the data meets a condition. */
    private void warn(IntPredicate applies, String sentence) {
        List<String> names = IntStream.range(0, data.components().size())
                .filter(applies)
                .mapToObj(data.components()::get)
                .filter(name -> !undetermined.contains(name))
                .toList();
        if (!names.isEmpty()) {
            result.warning(sentence.formatted(Text.quotedList(names)));
        }
    }

    private void extrapolation(LifeWording wording) {
        ComponentModel model = estimation.model();
        double surviving = Math.exp(-SystemLife.of(model).cumulativeHazard(wording.oldestAge()));
        if (surviving > MOSTLY_SURVIVING) {
            List<String> figures = new ArrayList<>();
            if (SeriesQuantities.endsInFailure(model)) {
                figures.add("mean lives");
            }
            if (model.components().size() > 1) {
                figures.add("cause probabilities");
            }
            figures.add(figures.isEmpty() ? "figures for later ages" : "other figures for later ages");
            result.note((LifeWording.BY_THE_FIT + "only %s of systems fail by %s, so %s hold"
                            + " only if the distribution does.")
                    .formatted(Text.percent(1 - surviving), wording.end(), Text.list(figures)));
        }
    }
}
