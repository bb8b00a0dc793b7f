package org.unmask.model.bathtub.estimation;

import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA0;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA1;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.inference.Fit;

/**
 * Fits a bathtub to a fleet with and without each phase, and keeps the best supported fit. The power law has no phases
 * to choose from, and is fitted as it is.
 *
 * @param form the phases that may be kept
 * @param given the change points that are known; the others are searched for
 * @param minPhaseFailures how many distinct failure ages or periods a phase must hold if its change point is searched
 *     for. Without this guard and the cap on beta2, the likelihood has no bound where observation ends with a failure
 * @param minPhaseGain how much such an early phase must add to the log-likelihood to be kept; wear-out must add two to
 *     three times as much
 */
public record PhaseSelector(
        IntensityForm form,
        Algorithm algorithm,
        Map<ChangePoint, Double> given,
        int minPhaseFailures,
        double minPhaseGain,
        IntensityAssumptions assumptions) {

    /** A gain that rounding and the search's tolerance cannot explain. */
    private static final double REAL_GAIN = 1e-4;

    /**
     * Wear-out must gain this many times more, and more again for each factor of e in the number of failure ages: it
     * may be a step, which chance imitates more easily than a slope, and each failure offers another place for one.
     * With a least gain of 2, about one fleet in thirty with a constant rate then gets wear-out.
     */
    private static final double WEAR_OUT_FACTOR = 1.9;

    private static final double WEAR_OUT_GROWTH = 0.16;

    private static final List<IntensityForm> SIMPLEST_FIRST =
            List.of(IntensityForm.CONSTANT, IntensityForm.NO_WEAR_OUT, IntensityForm.NO_EARLY, IntensityForm.BATHTUB);

    /** For like systems and minimal repairs, with nothing fixed. */
    public PhaseSelector(
            IntensityForm form,
            Algorithm algorithm,
            Map<ChangePoint, Double> given,
            int minPhaseFailures,
            double minPhaseGain,
            double maxBeta2) {
        this(form, algorithm, given, minPhaseFailures, minPhaseGain, IntensityAssumptions.plain(maxBeta2));
    }

    public double maxBeta2() {
        return assumptions.maxBeta2();
    }

    /** The selector that keeps these phases, however little they gain. */
    PhaseSelector keeping(IntensityForm kept) {
        return new PhaseSelector(kept, algorithm, given, minPhaseFailures, 0, assumptions);
    }

    /** The fleet must have a failure, and none at age 0 if the intensity can be infinite there. */
    public SelectedPhases fit(List<History> histories, Execution execution) {
        return fit(pool(histories), execution);
    }

    PooledFleet pool(List<History> histories) {
        PooledFleet fleet = PooledFleet.of(histories);
        return assumptions.frailty() ? fleet.withSystems(histories) : fleet;
    }

    SelectedPhases fit(PooledFleet fleet, Execution execution) {
        if (form == IntensityForm.POWER_LAW) {
            return new SelectedPhases(this, fleet, form, PowerLawLikelihood.fit(fleet), Map.of());
        }

        Map<IntensityForm, ChangePointSearch> searches = search(fleet, execution);
        IntensityForm kept = searches.keySet().stream()
                .filter(each -> isSupported(each, searches, fleet))
                .max(Comparator.comparing(each -> searches.get(each).best(), ProfilePoint.BY_VALUE))
                .orElseThrow();
        return new SelectedPhases(this, fleet, kept, finish(searches.get(kept), execution), searches);
    }

    /** The rows of the parameters table for a form. */
    public List<IntensityParameter> rows(IntensityForm of) {
        return IntensityParameter.of(of, assumptions.repair(), assumptions.frailty());
    }

    /** Whether a parameter is fixed, or is a change point that was given. */
    public boolean isHeld(IntensityParameter parameter) {
        return assumptions.valueOf(parameter).isPresent()
                || given.keySet().stream().anyMatch(which -> IntensityParameter.of(which) == parameter);
    }

    /** How many parameters are estimated in a form, change points included and effects not. */
    public int parameters(IntensityForm of) {
        return (int) rows(of).stream()
                .filter(parameter -> parameter != IntensityParameter.EARLY_FAILURES && !isHeld(parameter))
                .count();
    }

    /** Searches each reduction of the form that the data allow, simplest first. */
    private Map<IntensityForm, ChangePointSearch> search(PooledFleet fleet, Execution execution) {
        Map<IntensityForm, ChangePointSearch> searches = new LinkedHashMap<>();
        for (IntensityForm reduced : SIMPLEST_FIRST) {
            Optional<ChangePointProfile> profile = profile(fleet, reduced, execution);
            if (form.includes(reduced) && profile.isPresent()) {
                execution.progress(searches.size() / 5.0, "Searching the change points");
                List<ProfilePoint> simplerFits =
                        searches.values().stream().map(ChangePointSearch::best).toList();
                searches.put(reduced, new ChangePointSearch(profile.get(), simplerFits));
            }
        }
        return searches;
    }

    /** Empty if the guard leaves no room for the phases of a form. */
    Optional<ChangePointProfile> profile(PooledFleet fleet, IntensityForm of, Execution execution) {
        AgeRange gamma0 = of.has(GAMMA0) ? earlyRange(fleet) : AgeRange.at(GAMMA0.absent);
        AgeRange gamma1 = of.has(GAMMA1) ? wearOutRange(fleet) : AgeRange.at(GAMMA1.absent);
        gamma0 = new AgeRange(gamma0.low(), Math.min(gamma0.high(), gamma1.high()));
        gamma1 = new AgeRange(Math.max(gamma1.low(), gamma0.low()), gamma1.high());
        return gamma0.isEmpty() || gamma1.isEmpty()
                ? Optional.empty()
                : Optional.of(new ChangePointProfile(fleet, gamma0, gamma1, assumptions, execution));
    }

    private double known(ChangePoint which) {
        return form.has(which) ? given.getOrDefault(which, which.absent) : which.absent;
    }

    private AgeRange earlyRange(PooledFleet fleet) {
        if (given.containsKey(GAMMA0)) {
            return AgeRange.at(given.get(GAMMA0));
        }
        double[] ages = fleet.failures().ages();
        double low = ages.length < minPhaseFailures ? Double.POSITIVE_INFINITY : ages[minPhaseFailures - 1];
        return new AgeRange(low, Math.min(fleet.oldest(), known(GAMMA1)));
    }

    private AgeRange wearOutRange(PooledFleet fleet) {
        if (given.containsKey(GAMMA1)) {
            return AgeRange.at(given.get(GAMMA1));
        }
        int first = fleet.failures().upTo(fleet.oldest()) - minPhaseFailures;
        double high = first < 0 ? -1 : GAMMA1.kink(fleet.failures(), first);
        return new AgeRange(Math.max(fleet.youngest(), known(GAMMA0)), high);
    }

    /** Whether each phase of a form adds enough beside the other. */
    private boolean isSupported(
            IntensityForm reduced, Map<IntensityForm, ChangePointSearch> searches, PooledFleet fleet) {
        return reduced.changePoints().stream()
                .allMatch(which -> which.isIn(searches.get(reduced).best().model())
                        && gain(which, reduced, searches) > REAL_GAIN + neededGain(which, fleet));
    }

    /** What a phase must add to the log-likelihood to be kept. */
    double neededGain(ChangePoint which, PooledFleet fleet) {
        double factor =
                WEAR_OUT_FACTOR + WEAR_OUT_GROWTH * Math.log(fleet.failures().size());
        return given.containsKey(which) ? 0 : minPhaseGain * (which == GAMMA1 ? factor : 1);
    }

    /** What a phase adds to the log-likelihood beside a form's other phase; NaN if it could not be tried. */
    static double gain(ChangePoint which, IntensityForm beside, Map<IntensityForm, ChangePointSearch> searches) {
        ChangePointSearch with = searches.get(beside.with(which));
        ChangePointSearch without = searches.get(beside.without(which));
        boolean tried = with != null && without != null;
        return tried ? Math.max(0, with.best().value() - without.best().value()) : Double.NaN;
    }

    /** The fit at the change points found, to full precision and by the chosen algorithm. */
    private Fit<IntensityModel> finish(ChangePointSearch search, Execution execution) {
        if (algorithm == Algorithm.DIRECT) {
            return search.refined();
        }
        var em = new PhaseEm(search.likelihood());
        Fit<IntensityModel> fit = em.fit(ChangePointProfile.NEUTRAL, execution);
        // With few failures a shape can have two peaks. If EM found the lower, it restarts from the search's.
        boolean highest = fit.logLikelihood() >= search.best().value() - REAL_GAIN;
        return highest ? fit : em.fit(search.best().point(), execution);
    }
}
