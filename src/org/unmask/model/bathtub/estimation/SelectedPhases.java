package org.unmask.model.bathtub.estimation;

import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA0;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA1;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.unmask.data.history.AgeSpan;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Estimate.Status;
import org.unmask.inference.Fit;
import org.unmask.inference.Profile;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.Wald;

/**
 * A fitted intensity, with the evidence for each of its phases.
 *
 * @param kept the selector's form, less the phases that the data do not support
 * @param fit the maximum, with the change points held where they were found
 * @param searches one for each form that was tried; none for the power law
 */
public record SelectedPhases(
        PhaseSelector selector,
        PooledFleet fleet,
        IntensityForm kept,
        Fit<IntensityModel> fit,
        Map<IntensityForm, ChangePointSearch> searches) {

    /** How many parameters were estimated, change points included, and absent phases and effects not. */
    public int parameters() {
        return selector.parameters(kept);
    }

    /** The ages that were observed; with phases, as they would have been at the use condition. */
    public AgeSpan ages() {
        return new AgeSpan(fleet.youngest(), fleet.oldest());
    }

    /** The greatest age up to which a fifth of the systems were observed. The few beyond it rule little out. */
    public double wellObservedAge() {
        return fleet.lastAgeWith(0.2);
    }

    /** The fit to another fleet, with the same phases and change points. */
    Fit<IntensityModel> refit(PooledFleet other) {
        if (kept == IntensityForm.POWER_LAW) {
            return PowerLawLikelihood.fit(other);
        }
        ProfilePoint best = searches.get(kept).best();
        ChangePointProfile profile = searches.get(kept).profile.of(other);
        return Fit.of(
                profile.likelihood(best.gamma0(), best.gamma1()), List.of(profile.withPositiveShares(best.point())));
    }

    /** The highest log-likelihood of another fleet with the same phases, and change points that are stretched. */
    double valueAt(PooledFleet other, double stretch) {
        ProfilePoint best = searches.get(kept).best();
        return selector.profile(other, kept, searches.get(kept).profile.execution())
                .map(profile -> {
                    double gamma1 = profile.gamma1().clamp(stretch * best.gamma1());
                    double gamma0 = Math.min(gamma1, profile.gamma0().clamp(stretch * best.gamma0()));
                    return profile.fit(gamma0, gamma1, List.of(best.point())).value();
                })
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** How much a phase adds to the log-likelihood, or would have added; NaN if it could not be tried. */
    public double gain(ChangePoint which) {
        return PhaseSelector.gain(which, kept, searches);
    }

    /** What a phase must add to the log-likelihood to be kept. */
    public double neededGain(ChangePoint which) {
        return selector.neededGain(which, fleet);
    }

    /** How many distinct ages and periods have failures. */
    public int failureAges() {
        return fleet.failures().size();
    }

    /** Whether a phase was kept with a change point that was searched for. */
    public boolean isSearched(ChangePoint which) {
        return kept.has(which) && searches.get(kept).profile.range(which).isInterval();
    }

    public boolean isAnySearched() {
        return isSearched(GAMMA0) || isSearched(GAMMA1);
    }

    /** Whether the search for a change point made its phase as short as it could. */
    public boolean isShortest(ChangePoint which) {
        if (!isSearched(which)) {
            return false;
        }
        AgeRange range = searches.get(kept).profile.range(which);
        return searches.get(kept).best().age(which) == (which == GAMMA0 ? range.low() : range.high());
    }

    /** A parameter of an absent phase is empty, and a change point that was given has no limits. */
    public Estimate estimate(IntensityParameter parameter, Uncertainty<IntensityModel> uncertainty) {
        if (!IntensityParameter.of(uncertainty.model()).contains(parameter)) {
            return Estimate.bare(Double.NaN, Status.REGULAR);
        }
        OptionalDouble fixed = selector.assumptions().valueOf(parameter);
        if (fixed.isPresent()) {
            return Estimate.certain(fixed.getAsDouble());
        }
        Estimate estimate = uncertainty.estimate(parameter.quantity());
        boolean given = kept.changePoints().stream()
                .anyMatch(which -> parameter == IntensityParameter.of(which) && !isSearched(which));
        return given ? Estimate.bare(estimate.value(), Status.REGULAR) : parameter.inRange(estimate);
    }

    /**
     * Profile or Wald limits, which allow for the change points that were searched for and for the choice of phases.
     */
    public Uncertainty<IntensityModel> uncertainty(boolean profiled, double confidence, Execution execution) {
        Uncertainty<IntensityModel> own = ofKeptPhases(profiled, confidence, execution);
        return searches.isEmpty() ? own : new PhaseUncertainty(this, own, confidence, execution);
    }

    private Uncertainty<IntensityModel> ofKeptPhases(boolean profiled, double confidence, Execution execution) {
        if (!isAnySearched()) {
            return profiled ? new Profile<>(fit, confidence) : new Wald<>(fit, confidence);
        }
        ChangePointSearch search = searches.get(kept);
        var best = ProfilePoint.of(search.best().gamma0(), search.best().gamma1(), fit);
        var region = new ChangePointRegion(search.profile.within(execution), best, confidence);
        return new ChangePointUncertainty(fit, region, profiled, confidence);
    }
}
