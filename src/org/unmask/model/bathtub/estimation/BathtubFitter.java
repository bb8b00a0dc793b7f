package org.unmask.model.bathtub.estimation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.inference.EmRun;
import org.unmask.inference.Fit;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;

/**
 * Fits an intensity to a fleet. A bathtub is fitted with and without each phase, and the best supported one is kept.
 *
 * @param given the change points that are known
 * @param minPhaseFailures how many distinct failure ages a phase must hold if its change point is searched for. Without
 *     this guard and the cap on beta2, the likelihood has no bound where observation ends with a failure
 * @param minPhaseGain how much such an early phase must add to the log-likelihood to be kept; wear-out must add half as
 *     much again
 */
public record BathtubFitter(
        IntensityForm shape,
        Algorithm algorithm,
        Map<ChangePoint, Double> given,
        int minPhaseFailures,
        double minPhaseGain,
        double maxBeta2) {

    /** A gain that rounding and the search's tolerance cannot explain. */
    private static final double REAL_GAIN = 1e-4;

    /** Wear-out must gain this much more, since it may be a step, and chance makes steps more easily than slopes. */
    private static final double STEPS = 1.5;

    private record Candidate(Set<ChangePoint> phases, ChangePointProfile surface, ProfilePoint best) {}

    /** The fleet must have a failure, and none at age 0 if the intensity can be infinite there. */
    public BathtubFit fit(List<History> histories, Execution execution) {
        PooledFleet fleet = PooledFleet.of(histories);
        if (!(fleet.exposure() > 0)) {
            throw new EstimationException(
                    "No system was observed for any length of time. Check the ends and entries of observation.");
        }
        if (shape == IntensityForm.POWER_LAW) {
            return new BathtubFit(
                    Fit.of(new PowerLawLikelihood(fleet), List.of(new double[2])), 2, Map.of(), null, Optional.empty());
        }
        List<Candidate> candidates = candidates(fleet, execution);
        Candidate chosen = candidates.get(0);
        for (Candidate candidate : candidates) {
            if (isSupported(candidate, candidates) && candidate.best.value() > chosen.best.value()) {
                chosen = candidate;
            }
        }
        Map<ChangePoint, Double> gains = new EnumMap<>(ChangePoint.class);
        int parameters = 1;
        for (ChangePoint which : ChangePoint.values()) {
            double gain = gain(which, chosen, candidates);
            if (!Double.isNaN(gain)) {
                gains.put(which, gain);
            }
            parameters += chosen.phases.contains(which) ? given.containsKey(which) ? 2 : 3 : 0;
        }
        return new BathtubFit(
                finish(chosen.surface, chosen.best),
                parameters,
                gains,
                chosen.surface,
                withWearOut(chosen, candidates));
    }

    /** The fit that adds a searched wear-out phase to the chosen one, if that was dropped for weak evidence. */
    private Optional<BathtubFit> withWearOut(Candidate chosen, List<Candidate> candidates) {
        return candidates.stream()
                .filter(rival -> rival.phases.size() == chosen.phases.size() + 1
                        && rival.phases.containsAll(chosen.phases)
                        && !chosen.phases.contains(ChangePoint.GAMMA1)
                        && ChangePoint.GAMMA1.isIn(rival.best.model())
                        && !given.containsKey(ChangePoint.GAMMA1))
                .findAny()
                .map(rival ->
                        new BathtubFit(climb(rival.surface, rival.best), 0, Map.of(), rival.surface, Optional.empty()));
    }

    /** The best fit with each set of phases that the shape and the data allow, simplest first. */
    private List<Candidate> candidates(PooledFleet fleet, Execution execution) {
        List<Set<ChangePoint>> sets = List.of(
                Set.of(), Set.of(ChangePoint.GAMMA0), Set.of(ChangePoint.GAMMA1), EnumSet.allOf(ChangePoint.class));
        List<Candidate> candidates = new ArrayList<>();
        for (Set<ChangePoint> phases : sets) {
            Range gamma0 = phases.contains(ChangePoint.GAMMA0) ? earlyRange(fleet) : Range.at(0);
            Range gamma1 =
                    phases.contains(ChangePoint.GAMMA1) ? wearOutRange(fleet) : Range.at(ChangePoint.GAMMA1.absent);
            gamma0 = new Range(gamma0.low(), Math.min(gamma0.high(), gamma1.high()));
            gamma1 = new Range(Math.max(gamma1.low(), gamma0.low()), gamma1.high());
            if (phases.stream().allMatch(this::allows) && !gamma0.isEmpty() && !gamma1.isEmpty()) {
                execution.progress(candidates.size() / 5.0, "Searching the change points");
                var surface = new ChangePointProfile(fleet, gamma0, gamma1, maxBeta2, execution);
                List<ProfilePoint> hints =
                        candidates.stream().map(Candidate::best).toList();
                candidates.add(new Candidate(phases, surface, ChangePointSearch.best(surface, hints)));
            }
        }
        return candidates;
    }

    private boolean allows(ChangePoint which) {
        return which == ChangePoint.GAMMA0 ? shape.hasEarlyPhase() : shape.hasWearOut();
    }

    private double known(ChangePoint which) {
        return allows(which) ? given.getOrDefault(which, which.absent) : which.absent;
    }

    private Range earlyRange(PooledFleet fleet) {
        if (given.containsKey(ChangePoint.GAMMA0)) {
            return Range.at(given.get(ChangePoint.GAMMA0));
        }
        AgeCounts failures = fleet.failures();
        double low =
                failures.size() < minPhaseFailures ? Double.POSITIVE_INFINITY : failures.ages()[minPhaseFailures - 1];
        return new Range(low, Math.min(fleet.oldest(), known(ChangePoint.GAMMA1)));
    }

    private Range wearOutRange(PooledFleet fleet) {
        if (given.containsKey(ChangePoint.GAMMA1)) {
            return Range.at(given.get(ChangePoint.GAMMA1));
        }
        int first = fleet.failures().upTo(fleet.oldest()) - minPhaseFailures;
        double high = first < 0 ? -1 : ChangePointProfile.kink(fleet.failures(), ChangePoint.GAMMA1, first);
        return new Range(Math.max(fleet.youngest(), known(ChangePoint.GAMMA0)), high);
    }

    /** Whether each phase of a fit adds enough beside the other. */
    private boolean isSupported(Candidate candidate, List<Candidate> candidates) {
        return candidate.phases.stream().allMatch(which -> {
            double needed = given.containsKey(which) ? 0 : minPhaseGain * (which == ChangePoint.GAMMA1 ? STEPS : 1);
            return which.isIn(candidate.best.model()) && gain(which, candidate, candidates) > needed + REAL_GAIN;
        });
    }

    /** What a phase adds beside the other phase of the chosen fit; NaN if it could not be tried. */
    private static double gain(ChangePoint which, Candidate chosen, List<Candidate> candidates) {
        double with = Double.NaN;
        double without = Double.NaN;
        for (Candidate candidate : candidates) {
            if (candidate.phases.contains(which.other()) == chosen.phases.contains(which.other())) {
                with = candidate.phases.contains(which) ? candidate.best.value() : with;
                without = candidate.phases.contains(which) ? without : candidate.best.value();
            }
        }
        return Math.max(0, with - without);
    }

    /** The maximum at the change points found, to full precision and by the chosen algorithm. */
    private Fit<IntensityModel> finish(ChangePointProfile surface, ProfilePoint best) {
        if (algorithm == Algorithm.DIRECT) {
            return climb(surface, best);
        }
        BathtubLikelihood likelihood = surface.likelihood(best.gamma0(), best.gamma1());
        Maximum end = em(likelihood, ChangePointProfile.NEUTRAL, surface.execution());
        // With few failures a shape can have two peaks, and the search knows which is the higher.
        return new Fit<>(
                likelihood,
                end.value() >= best.value() - REAL_GAIN ? end : em(likelihood, best.point(), surface.execution()));
    }

    private static Fit<IntensityModel> climb(ChangePointProfile surface, ProfilePoint best) {
        BathtubLikelihood likelihood = surface.likelihood(best.gamma0(), best.gamma1());
        return new Fit<>(likelihood, Maximiser.DEFAULT.maximise(likelihood, best.point()));
    }

    private static Maximum em(BathtubLikelihood likelihood, double[] start, Execution execution) {
        return EmRun.of(
                        likelihood,
                        new PhaseEm(likelihood)::step,
                        likelihood.bounds().clamp(start),
                        execution)
                .maximum();
    }
}
