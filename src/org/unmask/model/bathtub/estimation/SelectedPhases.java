package org.unmask.model.bathtub.estimation;

import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA0;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA1;

import java.util.Map;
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

    /** How many parameters were estimated, change points included and absent phases not. */
    public int parameters() {
        return selector.parameters(kept);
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
        if (!IntensityParameter.of(IntensityForm.of(uncertainty.model())).contains(parameter)) {
            return Estimate.bare(Double.NaN, Status.REGULAR);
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
