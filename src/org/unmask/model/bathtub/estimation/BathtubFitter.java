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

    /** Wear-out must gain this many times more: it may be a step, which chance imitates more easily than a slope. */
    private static final double WEAR_OUT_FACTOR = 1.5;

    private record PhaseSetFit(Set<ChangePoint> phases, ChangePointProfile profile, ProfilePoint best) {
        BathtubLikelihood likelihood() {
            return profile.likelihood(best.gamma0(), best.gamma1());
        }
    }

    /** The fleet must have a failure, and none at age 0 if the intensity can be infinite there. */
    public BathtubFit fit(List<History> histories, Execution execution) {
        PooledFleet fleet = PooledFleet.of(histories);
        if (!(fleet.exposure() > 0)) {
            throw new EstimationException(
                    "No system was observed for any length of time. Check the ends and entries of observation.");
        }
        if (shape == IntensityForm.POWER_LAW) {
            return new BathtubFit(Fit.of(new PowerLawLikelihood(fleet), List.of(new double[2])));
        }
        List<PhaseSetFit> candidates = candidates(fleet, execution);
        PhaseSetFit chosen = candidates.get(0);
        for (PhaseSetFit candidate : candidates) {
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
        BathtubLikelihood likelihood = chosen.likelihood();
        return new BathtubFit(
                likelihood,
                finish(likelihood, chosen.best, execution),
                parameters,
                gains,
                chosen.profile,
                withWearOut(chosen, candidates));
    }

    /** The fit that adds a searched wear-out phase to the chosen one, if that was dropped for weak evidence. */
    private Optional<BathtubFit> withWearOut(PhaseSetFit chosen, List<PhaseSetFit> candidates) {
        return candidates.stream()
                .filter(rival -> rival.phases.size() == chosen.phases.size() + 1
                        && rival.phases.containsAll(chosen.phases)
                        && !chosen.phases.contains(ChangePoint.GAMMA1)
                        && ChangePoint.GAMMA1.isIn(rival.best.model())
                        && !given.containsKey(ChangePoint.GAMMA1))
                .findAny()
                .map(rival -> {
                    BathtubLikelihood likelihood = rival.likelihood();
                    Maximum maximum = Maximiser.DEFAULT.maximise(likelihood, rival.best.point());
                    return new BathtubFit(likelihood, maximum, 0, Map.of(), rival.profile, Optional.empty());
                });
    }

    /** The best fit with each set of phases that the shape and the data allow, simplest first. */
    private List<PhaseSetFit> candidates(PooledFleet fleet, Execution execution) {
        List<Set<ChangePoint>> sets = List.of(
                Set.of(), Set.of(ChangePoint.GAMMA0), Set.of(ChangePoint.GAMMA1), EnumSet.allOf(ChangePoint.class));
        List<PhaseSetFit> candidates = new ArrayList<>();
        for (Set<ChangePoint> phases : sets) {
            AgeRange gamma0 = phases.contains(ChangePoint.GAMMA0) ? earlyRange(fleet) : AgeRange.at(0);
            AgeRange gamma1 =
                    phases.contains(ChangePoint.GAMMA1) ? wearOutRange(fleet) : AgeRange.at(ChangePoint.GAMMA1.absent);
            gamma0 = new AgeRange(gamma0.low(), Math.min(gamma0.high(), gamma1.high()));
            gamma1 = new AgeRange(Math.max(gamma1.low(), gamma0.low()), gamma1.high());
            if (phases.stream().allMatch(this::allows) && !gamma0.isEmpty() && !gamma1.isEmpty()) {
                execution.progress(candidates.size() / 5.0, "Searching the change points");
                var profile = new ChangePointProfile(fleet, gamma0, gamma1, maxBeta2, execution);
                List<ProfilePoint> simplerFits =
                        candidates.stream().map(PhaseSetFit::best).toList();
                candidates.add(new PhaseSetFit(phases, profile, ChangePointSearch.best(profile, simplerFits)));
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

    private AgeRange earlyRange(PooledFleet fleet) {
        if (given.containsKey(ChangePoint.GAMMA0)) {
            return AgeRange.at(given.get(ChangePoint.GAMMA0));
        }
        AgeCounts failures = fleet.failures();
        double low =
                failures.size() < minPhaseFailures ? Double.POSITIVE_INFINITY : failures.ages()[minPhaseFailures - 1];
        return new AgeRange(low, Math.min(fleet.oldest(), known(ChangePoint.GAMMA1)));
    }

    private AgeRange wearOutRange(PooledFleet fleet) {
        if (given.containsKey(ChangePoint.GAMMA1)) {
            return AgeRange.at(given.get(ChangePoint.GAMMA1));
        }
        int first = fleet.failures().upTo(fleet.oldest()) - minPhaseFailures;
        double high = first < 0 ? -1 : ChangePointProfile.kink(fleet.failures(), ChangePoint.GAMMA1, first);
        return new AgeRange(Math.max(fleet.youngest(), known(ChangePoint.GAMMA0)), high);
    }

    /** Whether each phase of a fit adds enough beside the other. */
    private boolean isSupported(PhaseSetFit candidate, List<PhaseSetFit> candidates) {
        return candidate.phases.stream().allMatch(which -> {
            double needed =
                    given.containsKey(which) ? 0 : minPhaseGain * (which == ChangePoint.GAMMA1 ? WEAR_OUT_FACTOR : 1);
            return which.isIn(candidate.best.model()) && gain(which, candidate, candidates) > needed + REAL_GAIN;
        });
    }

    /** What a phase adds beside the other phase of the chosen fit; NaN if it could not be tried. */
    private static double gain(ChangePoint which, PhaseSetFit chosen, List<PhaseSetFit> candidates) {
        double with = Double.NaN;
        double without = Double.NaN;
        for (PhaseSetFit candidate : candidates) {
            if (candidate.phases.contains(which.other()) == chosen.phases.contains(which.other())) {
                with = candidate.phases.contains(which) ? candidate.best.value() : with;
                without = candidate.phases.contains(which) ? without : candidate.best.value();
            }
        }
        return Math.max(0, with - without);
    }

    /** The maximum at the change points found, to full precision and by the chosen algorithm. */
    private Maximum finish(BathtubLikelihood likelihood, ProfilePoint best, Execution execution) {
        if (algorithm == Algorithm.DIRECT) {
            return Maximiser.DEFAULT.maximise(likelihood, best.point());
        }
        Maximum end = em(likelihood, ChangePointProfile.NEUTRAL, execution);
        // With few failures a shape can have two peaks. If EM found the lower, it restarts from the search's.
        return end.value() >= best.value() - REAL_GAIN ? end : em(likelihood, best.point(), execution);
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
