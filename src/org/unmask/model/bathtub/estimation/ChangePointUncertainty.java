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
 * Uncertainty that allows for estimated change points, without derivatives in them: the likelihood has kinks there.
 *
 * <p>A pair of change points whose deviance is d leaves z^2 - d to the other parameters, which are regular. The union
 * of these narrower intervals over all pairs is the profile-likelihood interval. For eta2 and beta2, z^2 is raised as
 * it is for gamma1. Standard errors and draws weight each pair by its likelihood.
 */
final class ChangePointUncertainty implements Uncertainty<IntensityModel> {
    /** How many of the slices with the furthest Wald limits are profiled, on each side and by each of two measures. */
    private static final int PROFILED = 2;

    /** Fewer draws of a Latin hypercube would have too little variance. */
    private static final int FEWEST_DRAWS = 40;

    private static final double NEGLIGIBLE_WEIGHT = 1e-4;

    /**
     * @param weight its share of the likelihood
     * @param devianceLeft the portion of z^2 that is left for the other parameters; 0 if none
     */
    private record WeightedSlice(
            Fit<IntensityModel> fit, Wald<IntensityModel> wald, double weight, double devianceLeft) {
        /** The confidence level whose z^2 is the deviance that is left. */
        static double level(double devianceLeft) {
            return Math.min(Math.nextDown(1.0), Erf.value(Math.sqrt(devianceLeft / 2)));
        }
    }

    private record SliceEstimate(WeightedSlice weighted, Estimate estimate) {
        /** Wald's limit on one side, times the side's sign. */
        double byLimit(int side) {
            return limit(estimate, side);
        }

        /** The same by the standard error alone, which misleads less near the edge of a quantity's scale. */
        double byError(int side) {
            double error = Double.isNaN(estimate.stdError()) ? 0 : estimate.stdError();
            return side * estimate.value() + Math.sqrt(weighted.devianceLeft) * error;
        }
    }

    private final Wald<IntensityModel> atBest;
    private final List<WeightedSlice> slices;
    private final List<WeightedSlice> slicesForWearOut;
    private final Map<ChangePoint, AgeRange> changePoints;
    private final boolean profile;

    ChangePointUncertainty(ChangePointRegion region, boolean profile, double confidence) {
        this.atBest = new Wald<>(region.fit(), confidence);
        this.changePoints = region.limits();
        this.profile = profile;
        double regular = region.allowedFall(ChangePoint.GAMMA0);
        double raised = changePoints.containsKey(ChangePoint.GAMMA1) ? region.allowedFall(ChangePoint.GAMMA1) : regular;
        this.slices = slices(region, regular);
        this.slicesForWearOut = raised > regular ? slices(region, raised) : slices;
    }

    /** The best fit, and then the slices that matter. */
    private static List<WeightedSlice> slices(ChangePointRegion region, double allowedFall) {
        double top = region.fit().logLikelihood();
        double total = region.slices().stream()
                .mapToDouble(slice -> slice.area() * Math.exp(slice.fit().logLikelihood() - top))
                .sum();
        List<WeightedSlice> slices = new ArrayList<>(List.of(weighted(region.fit(), 0, 2 * allowedFall)));
        for (ChangePointRegion.Slice slice : region.slices()) {
            double fall = top - slice.fit().logLikelihood();
            double weight = slice.area() * Math.exp(-fall) / total;
            if (weight > NEGLIGIBLE_WEIGHT || fall < allowedFall) {
                slices.add(weighted(slice.fit(), weight, 2 * Math.max(0, allowedFall - Math.max(0, fall))));
            }
        }
        return slices;
    }

    private static WeightedSlice weighted(Fit<IntensityModel> fit, double weight, double devianceLeft) {
        return new WeightedSlice(
                fit, new Wald<>(fit, WeightedSlice.level(devianceLeft > 0 ? devianceLeft : 1)), weight, devianceLeft);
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
        List<SliceEstimate> all = (ofWearOut ? slicesForWearOut : slices)
                .stream()
                        .map(weighted -> new SliceEstimate(weighted, weighted.wald.estimate(quantity)))
                        .toList();
        double error = first.status() == Status.ON_BOUND ? Double.NaN : stdError(quantity, all);
        for (Map.Entry<ChangePoint, AgeRange> limits : changePoints.entrySet()) {
            if (quantity == limits.getKey().quantity()) {
                return Estimate.of(
                        first.value(),
                        error,
                        limits.getValue().low(),
                        limits.getValue().high());
            }
        }
        List<SliceEstimate> plausible = all.stream()
                .filter(each -> each.weighted.devianceLeft > 0 && !Double.isNaN(each.estimate.value()))
                .toList();
        double lower = -furthest(quantity, plausible, -1, profiled);
        double upper = furthest(quantity, plausible, 1, profiled);
        Estimate estimate = Estimate.of(first.value(), error, lower, upper);
        return estimate.status() == Status.REGULAR && first.status() == Status.ON_BOUND
                ? new Estimate(first.value(), error, lower, upper, Status.ON_BOUND)
                : estimate;
    }

    /** The furthest limit on one side, times the side's sign. */
    private double furthest(
            Quantity<IntensityModel> quantity, List<SliceEstimate> estimates, int side, boolean profiled) {
        if (!profiled) {
            return estimates.stream()
                    .mapToDouble(each -> each.byLimit(side))
                    .max()
                    .orElseThrow();
        }
        Set<SliceEstimate> chosen = new LinkedHashSet<>(estimates.subList(0, 1));
        for (ToDoubleFunction<SliceEstimate> measure :
                List.<ToDoubleFunction<SliceEstimate>>of(r -> r.byLimit(side), r -> r.byError(side))) {
            estimates.stream()
                    .sorted(Comparator.comparingDouble(measure).reversed())
                    .limit(PROFILED)
                    .forEach(chosen::add);
        }
        DoubleStream limits = chosen.stream()
                .map(each -> new Profile<>(each.weighted.fit, WeightedSlice.level(each.weighted.devianceLeft))
                        .estimate(quantity))
                .mapToDouble(estimate -> limit(estimate, side));
        return DoubleStream.concat(limits, estimates.stream().mapToDouble(each -> side * each.estimate.value()))
                .filter(limit -> !Double.isNaN(limit))
                .max()
                .orElseThrow();
    }

    private static double limit(Estimate estimate, int side) {
        double limit = side < 0 ? estimate.lower() : estimate.upper();
        return side * (Double.isNaN(limit) ? estimate.value() : limit);
    }

    /** The law of total variance on the quantity's own scale, carried back by the delta method. */
    private double stdError(Quantity<IntensityModel> quantity, List<SliceEstimate> estimates) {
        double centre = quantity.transformed().applyAsDouble(model());
        if (Double.isInfinite(centre)) {
            return 0;
        }
        double weights = 0;
        double mean = 0;
        double square = 0;
        for (SliceEstimate each : estimates) {
            double there = quantity.transformed().applyAsDouble(each.weighted.wald.model());
            double within = each.estimate.status() == Status.ON_BOUND
                    ? 0
                    : each.estimate.stdError() / quantity.scale().slope(there);
            if (Double.isFinite(there + within)) {
                weights += each.weighted.weight;
                mean += each.weighted.weight * (there - centre);
                square += each.weighted.weight * ((there - centre) * (there - centre) + within * within);
            }
        }
        double variance = square / weights - Math.pow(mean / weights, 2);
        return Math.sqrt(Math.max(0, variance)) * quantity.scale().slope(centre);
    }

    @Override
    public List<IntensityModel> draws(int count, long seed) {
        double total = slices.stream().mapToDouble(WeightedSlice::weight).sum();
        List<IntensityModel> draws = new ArrayList<>();
        double passed = 0;
        for (int i = 0; i < slices.size(); i++) {
            passed += slices.get(i).weight;
            int own = (int) Math.round(count * passed / total) - draws.size();
            if (own > 0) {
                Wald<IntensityModel> wald = slices.get(i).wald;
                draws.addAll(wald.draws(Math.max(own, FEWEST_DRAWS), Seeds.split(seed, i))
                        .subList(0, own));
            }
        }
        Collections.shuffle(draws, new Random(Seeds.split(seed)));
        return draws;
    }
}
