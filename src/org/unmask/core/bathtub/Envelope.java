package org.unmask.core.bathtub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.numbers.gamma.Erf;
import org.unmask.core.Seeds;
import org.unmask.core.inference.Estimate;
import org.unmask.core.inference.Estimate.Status;
import org.unmask.core.inference.Fit;
import org.unmask.core.inference.Profile;
import org.unmask.core.inference.Quantity;
import org.unmask.core.inference.Uncertainty;
import org.unmask.core.inference.Wald;
import org.unmask.core.model.IntensityModel;
import org.unmask.core.numerics.StandardNormal;

/**
 * Uncertainty that allows for estimated change points, without the derivatives in them that kinks make useless.
 *
 * <p>A pair of change points whose deviance is d leaves z^2 - d to the other parameters, which are regular. The union
 * of these narrower intervals over all pairs is the profile-likelihood interval. Standard errors and draws weight each
 * pair by its likelihood.
 */
final class Envelope implements Uncertainty<IntensityModel> {
    /** How many of the slices that reach furthest by Wald's limits are profiled, on each side. */
    private static final int PROFILED = 2;

    /** Fewer draws of a Latin hypercube would have too little variance. */
    private static final int FEWEST_DRAWS = 40;

    private static final double NEGLIGIBLE_WEIGHT = 1e-4;

    /**
     * @param weight its share of the likelihood
     * @param confidence the level that is left for the other parameters; 0 if none
     */
    private record Part(Fit<IntensityModel> fit, Wald<IntensityModel> wald, double weight, double confidence) {}

    private record Reach(Part part, Estimate estimate) {}

    private final Wald<IntensityModel> atBest;
    private final Part best;
    private final List<Part> parts = new ArrayList<>();
    private final Map<ChangePoint, Range> changePoints;
    private final boolean profile;

    Envelope(ChangePointRegion region, boolean profile, double confidence) {
        this.atBest = new Wald<>(region.fit(), confidence);
        this.best = new Part(region.fit(), atBest, 0, confidence);
        this.changePoints = region.limits();
        this.profile = profile;
        double top = region.fit().logLikelihood();
        double allowed = Math.pow(StandardNormal.criticalValue(confidence), 2);
        double total = region.slices().stream()
                .mapToDouble(slice -> slice.area() * Math.exp(slice.fit().logLikelihood() - top))
                .sum();
        parts.add(best);
        for (ChangePointRegion.Slice slice : region.slices()) {
            double fall = top - slice.fit().logLikelihood();
            double weight = slice.area() * Math.exp(-fall) / total;
            double left = Erf.value(Math.sqrt(Math.max(0, allowed - 2 * Math.max(0, fall)) / 2));
            if (weight > NEGLIGIBLE_WEIGHT || left > 0) {
                parts.add(new Part(slice.fit(), new Wald<>(slice.fit(), left > 0 ? left : confidence), weight, left));
            }
        }
    }

    @Override
    public IntensityModel model() {
        return atBest.model();
    }

    @Override
    public Estimate estimate(Quantity<IntensityModel> quantity) {
        return estimate(quantity, profile);
    }

    @Override
    public Estimate estimateOnCurve(Quantity<IntensityModel> quantity) {
        return estimate(quantity, false);
    }

    private Estimate estimate(Quantity<IntensityModel> quantity, boolean profiled) {
        Estimate first = atBest.estimate(quantity);
        if (!Double.isFinite(first.value())) {
            return first;
        }
        List<Reach> all = parts.stream()
                .map(part -> new Reach(part, part.wald.estimate(quantity)))
                .toList();
        double error = first.status() == Status.ON_BOUND ? Double.NaN : stdError(quantity, all);
        for (Map.Entry<ChangePoint, Range> limits : changePoints.entrySet()) {
            if (quantity == limits.getKey().quantity()) {
                return Estimate.of(
                        first.value(),
                        error,
                        limits.getValue().low(),
                        limits.getValue().high());
            }
        }
        List<Reach> plausible = all.stream()
                .filter(reach -> reach.part.confidence > 0 && !Double.isNaN(reach.estimate.value()))
                .toList();
        double lower = -furthest(quantity, plausible, -1, profiled);
        double upper = furthest(quantity, plausible, 1, profiled);
        Estimate estimate = Estimate.of(first.value(), error, lower, upper);
        return estimate.status() == Status.REGULAR && first.status() == Status.ON_BOUND
                ? new Estimate(first.value(), error, lower, upper, Status.ON_BOUND)
                : estimate;
    }

    /** The furthest limit on one side, times the side's sign. */
    private double furthest(Quantity<IntensityModel> quantity, List<Reach> reaches, int side, boolean profiled) {
        List<Reach> ranked = reaches.stream()
                .sorted(Comparator.comparingDouble(reach -> -limit(reach.estimate, side)))
                .toList();
        if (!profiled) {
            return limit(ranked.get(0).estimate, side);
        }
        double furthest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < ranked.size(); i++) {
            Part part = ranked.get(i).part;
            furthest = Math.max(furthest, side * ranked.get(i).estimate.value());
            if (i < PROFILED || part == best) {
                furthest = Math.max(furthest, limit(new Profile<>(part.fit, part.confidence).estimate(quantity), side));
            }
        }
        return furthest;
    }

    private static double limit(Estimate estimate, int side) {
        double limit = side < 0 ? estimate.lower() : estimate.upper();
        return side * (Double.isNaN(limit) ? estimate.value() : limit);
    }

    /** The law of total variance on the quantity's own scale, carried back by the delta method. */
    private double stdError(Quantity<IntensityModel> quantity, List<Reach> reaches) {
        double centre = quantity.transformed().applyAsDouble(model());
        if (Double.isInfinite(centre)) {
            return 0;
        }
        double weights = 0;
        double mean = 0;
        double square = 0;
        for (Reach reach : reaches) {
            double there = quantity.transformed().applyAsDouble(reach.part.wald.model());
            double within = reach.estimate.status() == Status.ON_BOUND
                    ? 0
                    : reach.estimate.stdError() / quantity.scale().slope(there);
            if (Double.isFinite(there + within)) {
                weights += reach.part.weight;
                mean += reach.part.weight * (there - centre);
                square += reach.part.weight * ((there - centre) * (there - centre) + within * within);
            }
        }
        double variance = square / weights - Math.pow(mean / weights, 2);
        return Math.sqrt(Math.max(0, variance)) * quantity.scale().slope(centre);
    }

    @Override
    public List<IntensityModel> draws(int count, long seed) {
        double total = parts.stream().mapToDouble(Part::weight).sum();
        List<IntensityModel> draws = new ArrayList<>();
        double passed = 0;
        for (int i = 0; i < parts.size(); i++) {
            passed += parts.get(i).weight;
            int own = (int) Math.round(count * passed / total) - draws.size();
            if (own > 0) {
                Wald<IntensityModel> wald = parts.get(i).wald;
                draws.addAll(wald.draws(Math.max(own, FEWEST_DRAWS), Seeds.split(seed, i))
                        .subList(0, own));
            }
        }
        Collections.shuffle(draws, new Random(Seeds.split(seed)));
        return draws;
    }
}
