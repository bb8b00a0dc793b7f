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
        WeightedSlice(Fit<IntensityModel> fit, double weight, double devianceLeft) {
            this(fit, new Wald<>(fit, level(devianceLeft > 0 ? devianceLeft : 1)), weight, devianceLeft);
        }
    }

    /** A quantity's Wald estimate in one slice. Each limit is on one side, and multiplied by the side's sign. */
    private record SliceEstimate(WeightedSlice slice, Estimate estimate) {
        double waldLimit(int side) {
            return limit(estimate, side);
        }

        /** By the standard error alone, which misleads less near the edge of a quantity's scale. */
        double symmetricLimit(int side) {
            double error = Double.isNaN(estimate.stdError()) ? 0 : estimate.stdError();
            return side * estimate.value() + Math.sqrt(slice.devianceLeft) * error;
        }

        double profileLimit(Quantity<IntensityModel> quantity, int side) {
            return limit(new Profile<>(slice.fit, level(slice.devianceLeft)).estimate(quantity), side);
        }
    }

    private final Wald<IntensityModel> atBest;
    private final List<WeightedSlice> slices;
    private final List<WeightedSlice> slicesForWearOut;
    private final Map<ChangePoint, AgeRange> changePoints;
    private final boolean profile;

    ChangePointUncertainty(Fit<IntensityModel> best, ChangePointRegion region, boolean profile, double confidence) {
        this.atBest = new Wald<>(best, confidence);
        this.changePoints = region.limits;
        this.profile = profile;
        double regular = region.allowedFall(ChangePoint.GAMMA0);
        double raised = changePoints.containsKey(ChangePoint.GAMMA1) ? region.allowedFall(ChangePoint.GAMMA1) : regular;
        this.slices = slices(best, region, regular);
        this.slicesForWearOut = raised > regular ? slices(best, region, raised) : slices;
    }

    /** The best fit, and then the slices that matter. */
    private static List<WeightedSlice> slices(Fit<IntensityModel> best, ChangePointRegion region, double allowedFall) {
        double top = best.logLikelihood();
        double total = region.slices.stream()
                .mapToDouble(slice -> slice.area() * Math.exp(slice.fit().logLikelihood() - top))
                .sum();
        List<WeightedSlice> slices = new ArrayList<>(List.of(new WeightedSlice(best, 0, 2 * allowedFall)));
        for (ChangePointRegion.Slice slice : region.slices) {
            double fall = top - slice.fit().logLikelihood();
            double weight = slice.area() * Math.exp(-fall) / total;
            if (weight > NEGLIGIBLE_WEIGHT || fall < allowedFall) {
                slices.add(new WeightedSlice(slice.fit(), weight, 2 * Math.max(0, allowedFall - Math.max(0, fall))));
            }
        }
        return slices;
    }

    /** The confidence level whose z^2 is the given deviance. */
    private static double level(double deviance) {
        return Math.min(Math.nextDown(1.0), Erf.value(Math.sqrt(deviance / 2)));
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
        boolean ofWearOut =
                quantity == IntensityParameter.ETA2.quantity() || quantity == IntensityParameter.BETA2.quantity();
        List<SliceEstimate> all = new ArrayList<>();
        for (WeightedSlice slice : ofWearOut ? slicesForWearOut : slices) {
            all.add(new SliceEstimate(slice, slice.wald.estimate(quantity)));
        }
        double error = first.status() == Status.ON_BOUND ? Double.NaN : stdError(quantity, all);
        for (ChangePoint which : changePoints.keySet()) {
            if (quantity == IntensityParameter.of(which).quantity()) {
                AgeRange limits = changePoints.get(which);
                return Estimate.of(first.value(), error, limits.low(), limits.high());
            }
        }
        List<SliceEstimate> plausible = all.stream()
                .filter(each -> each.slice.devianceLeft > 0 && !Double.isNaN(each.estimate.value()))
                .toList();
        double lower = -furthest(quantity, plausible, -1, profiled);
        double upper = furthest(quantity, plausible, 1, profiled);
        Estimate estimate = Estimate.of(first.value(), error, lower, upper);
        boolean onBound = estimate.status() == Status.REGULAR && first.status() == Status.ON_BOUND;
        return onBound ? new Estimate(first.value(), error, lower, upper, Status.ON_BOUND) : estimate;
    }

    /** The furthest limit on one side, times the side's sign. */
    private double furthest(
            Quantity<IntensityModel> quantity, List<SliceEstimate> estimates, int side, boolean profiled) {
        if (!profiled) {
            DoubleStream limits = estimates.stream().mapToDouble(each -> each.waldLimit(side));
            return limits.max().orElseThrow();
        }
        Set<SliceEstimate> chosen = new LinkedHashSet<>(estimates.subList(0, 1));
        chosen.addAll(highest(estimates, each -> each.waldLimit(side)));
        chosen.addAll(highest(estimates, each -> each.symmetricLimit(side)));
        DoubleStream limits = chosen.stream().mapToDouble(each -> each.profileLimit(quantity, side));
        return DoubleStream.concat(limits, estimates.stream().mapToDouble(each -> side * each.estimate.value()))
                .filter(limit -> !Double.isNaN(limit))
                .max()
                .orElseThrow();
    }

    private static List<SliceEstimate> highest(List<SliceEstimate> estimates, ToDoubleFunction<SliceEstimate> measure) {
        return estimates.stream()
                .sorted(Comparator.comparingDouble(measure).reversed())
                .limit(PROFILED)
                .toList();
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
            double there = quantity.transformed().applyAsDouble(each.slice.wald.model());
            double slope = quantity.scale().slope(there);
            double within = each.estimate.status() == Status.ON_BOUND ? 0 : each.estimate.stdError() / slope;
            if (Double.isFinite(there + within)) {
                weights += each.slice.weight;
                mean += each.slice.weight * (there - centre);
                square += each.slice.weight * ((there - centre) * (there - centre) + within * within);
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
            WeightedSlice slice = slices.get(i);
            passed += slice.weight;
            int own = (int) Math.round(count * passed / total) - draws.size();
            if (own > 0) {
                List<IntensityModel> drawn = slice.wald.draws(Math.max(own, FEWEST_DRAWS), Seeds.split(seed, i));
                draws.addAll(drawn.subList(0, own));
            }
        }
        Collections.shuffle(draws, new Random(Seeds.split(seed)));
        return draws;
    }
}
