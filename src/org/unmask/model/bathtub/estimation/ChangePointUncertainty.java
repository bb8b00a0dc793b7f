package org.unmask.model.bathtub.estimation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.Erf;
import org.unmask.execution.Seeds;
import org.unmask.inference.Estimate;
import org.unmask.inference.Estimate.Status;
import org.unmask.inference.Fit;
import org.unmask.inference.Profile;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.Wald;

/**
 * Uncertainty that allows for estimated change points, without the derivatives in them that kinks make useless.
 *
 * <p>A pair of change points whose deviance is d leaves z^2 - d to the other parameters, which are regular. The union
 * of these narrower intervals over all pairs is the profile-likelihood interval. For eta2 and beta2, z^2 is raised as
 * it is for gamma1. Standard errors and draws weight each pair by its likelihood.
 */
final class ChangePointUncertainty implements Uncertainty<IntensityModel> {
    /** How many of the slices that seem to reach furthest are profiled, on each side and by each of two measures. */
    private static final int PROFILED = 2;

    /** Fewer draws of a Latin hypercube would have too little variance. */
    private static final int FEWEST_DRAWS = 40;

    private static final double NEGLIGIBLE_WEIGHT = 1e-4;

    /**
     * @param weight its share of the likelihood
     * @param left the part of z^2 that is left for the other parameters; 0 if none
     */
    private record Part(Fit<IntensityModel> fit, Wald<IntensityModel> wald, double weight, double left) {
        /** The confidence level that spends what is left. */
        static double level(double left) {
            return Math.min(Math.nextDown(1.0), Erf.value(Math.sqrt(left / 2)));
        }
    }

    private record Reach(Part part, Estimate estimate) {
        /** How far it reaches to one side by Wald's limit, times the side's sign. */
        double byLimit(int side) {
            return limit(estimate, side);
        }

        /** The same by the standard error alone, which misleads less near the edge of a quantity's scale. */
        double byError(int side) {
            double error = Double.isNaN(estimate.stdError()) ? 0 : estimate.stdError();
            return side * estimate.value() + Math.sqrt(part.left) * error;
        }
    }

    private final Wald<IntensityModel> atBest;
    private final List<Part> parts;
    private final List<Part> partsForWearOut;
    private final Map<ChangePoint, Range> changePoints;
    private final boolean profile;

    ChangePointUncertainty(ChangePointRegion region, boolean profile, double confidence) {
        this.atBest = new Wald<>(region.fit(), confidence);
        this.changePoints = region.limits();
        this.profile = profile;
        double regular = region.allowedFall(ChangePoint.GAMMA0);
        double raised = changePoints.containsKey(ChangePoint.GAMMA1) ? region.allowedFall(ChangePoint.GAMMA1) : regular;
        this.parts = parts(region, regular);
        this.partsForWearOut = raised > regular ? parts(region, raised) : parts;
    }

    /** The best fit, and then the slices that matter. */
    private static List<Part> parts(ChangePointRegion region, double allowedFall) {
        double top = region.fit().logLikelihood();
        double total = region.slices().stream()
                .mapToDouble(slice -> slice.area() * Math.exp(slice.fit().logLikelihood() - top))
                .sum();
        List<Part> parts = new ArrayList<>(List.of(part(region.fit(), 0, 2 * allowedFall)));
        for (ChangePointRegion.Slice slice : region.slices()) {
            double fall = top - slice.fit().logLikelihood();
            double weight = slice.area() * Math.exp(-fall) / total;
            if (weight > NEGLIGIBLE_WEIGHT || fall < allowedFall) {
                parts.add(part(slice.fit(), weight, 2 * Math.max(0, allowedFall - Math.max(0, fall))));
            }
        }
        return parts;
    }

    private static Part part(Fit<IntensityModel> fit, double weight, double left) {
        return new Part(fit, new Wald<>(fit, Part.level(left > 0 ? left : 1)), weight, left);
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
        boolean ofWearOut = quantity == BathtubQuantities.ETA2 || quantity == BathtubQuantities.BETA2;
        List<Reach> all = (ofWearOut ? partsForWearOut : parts)
                .stream()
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
                .filter(reach -> reach.part.left > 0 && !Double.isNaN(reach.estimate.value()))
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
        if (!profiled) {
            return reaches.stream()
                    .mapToDouble(reach -> reach.byLimit(side))
                    .max()
                    .orElseThrow();
        }
        Set<Reach> chosen = new LinkedHashSet<>(reaches.subList(0, 1));
        for (ToDoubleFunction<Reach> measure :
                List.<ToDoubleFunction<Reach>>of(r -> r.byLimit(side), r -> r.byError(side))) {
            reaches.stream()
                    .sorted(Comparator.comparingDouble(measure).reversed())
                    .limit(PROFILED)
                    .forEach(chosen::add);
        }
        DoubleStream limits = chosen.stream()
                .map(reach -> new Profile<>(reach.part.fit, Part.level(reach.part.left)).estimate(quantity))
                .mapToDouble(estimate -> limit(estimate, side));
        return DoubleStream.concat(limits, reaches.stream().mapToDouble(reach -> side * reach.estimate.value()))
                .filter(limit -> !Double.isNaN(limit))
                .max()
                .orElseThrow();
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
