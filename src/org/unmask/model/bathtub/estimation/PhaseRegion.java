package org.unmask.model.bathtub.estimation;

import static org.unmask.model.bathtub.estimation.BathtubLikelihood.EARLY;
import static org.unmask.model.bathtub.estimation.BathtubLikelihood.RANDOM;
import static org.unmask.model.bathtub.estimation.BathtubLikelihood.WEAR_OUT;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA0;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.unmask.inference.Covariance;
import org.unmask.inference.ProfileFromBound;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Vectors;
import org.unmask.numerics.WeightedSampler;

/**
 * Every version of one phase that the data allow, whether or not the fit kept it. A faint phase, or one that starts
 * with a step, has a likelihood that is far from normal in its change point and its shape. So both are put on a grid.
 * What is left at each node is concave in the shares, and is followed along the phase's share to the allowed fall.
 */
final class PhaseRegion {
    private static final int AGES = 11;

    /** The grid reaches this much further down the log-likelihood than the limits do. */
    private static final double BEYOND = 1;

    /** The longest steps in beta1, and in the logarithm of beta2. */
    private static final double EARLY_STEP = 0.2;

    private static final double WEAR_OUT_STEP = 0.25;
    private static final int MOST_HALVINGS = 6;
    private static final double FALL_TOLERANCE = 0.03;
    private static final Maximiser ROUGH = new Maximiser(1e-3, 30);

    /** The best fit with the change point and the shape held, and the part of the grid that it stands for. */
    private record Node(BathtubLikelihood likelihood, Maximum maximum, double area) {}

    private final ChangePointProfile profile;
    private final ChangePoint which;
    private final double level;
    private final List<Node> nodes = new ArrayList<>();

    /** The region within a fall from the best fit that has the phase. The other change point stays as it is there. */
    PhaseRegion(ChangePointProfile profile, ChangePoint which, ProfilePoint best, double fall) {
        this.profile = profile;
        this.which = which;
        this.level = best.value() - fall;
        List<ProfilePoint> trials = profile.range(which).isInterval()
                ? ChangePointScan.along(profile, which, best).trialsDownTo(level)
                : List.of(best);
        double[] ages = ages(trials, best);
        profile.execution()
                .map("Phases", ages.length, i -> {
                    ProfilePoint near = Collections.min(
                            trials, Comparator.comparingDouble(trial -> Math.abs(trial.age(which) - ages[i])));
                    ProfilePoint free = profile.fit(which, ages[i], best.age(which.other()), List.of(near.point()));
                    return overShapes(free, ChangePointRegion.width(ages, i));
                })
                .forEach(nodes::addAll);
    }

    /** Even steps over the plausible ages, with the best age, and more ages where the phase holds few failures. */
    private double[] ages(List<ProfilePoint> trials, ProfilePoint best) {
        DoubleSummaryStatistics plausible = trials.stream()
                .filter(trial -> trial.value() >= level - BEYOND)
                .mapToDouble(trial -> trial.age(which))
                .summaryStatistics();
        var range = new AgeRange(plausible.getMin(), plausible.getMax());
        DoubleStream.Builder ages = DoubleStream.builder().add(best.age(which));
        Arrays.stream(Vectors.grid(range.low(), range.high(), AGES)).forEach(ages);
        Arrays.stream(profile.coveringAges(which, 2, 3)).filter(range::contains).forEach(ages);
        return ages.build().sorted().distinct().toArray();
    }

    /** Steps away from the best shape at one change point, both ways, until the fit is poor or the shapes end. */
    private List<Node> overShapes(ProfilePoint free, double width) {
        BathtubLikelihood likelihood = profile.likelihood(free.gamma0(), free.gamma1());
        List<Node> found = new ArrayList<>();
        if (free.value() < level - BEYOND || !likelihood.phase(which.share).hasFailures()) {
            return found;
        }
        double bestShape = free.point()[which.share + 1];
        double areaOfBest = 0;
        for (int side : new int[] {-1, 1}) {
            double step = side * firstStep(likelihood, free, side);
            double[] point = free.point();
            double shape = bestShape;
            areaOfBest += next(likelihood, shape, step) == shape ? 0 : Math.abs(step) / 2;
            for (double value = free.value(); value >= level - BEYOND && next(likelihood, shape, step) != shape; ) {
                shape = next(likelihood, shape, step);
                Node node = held(likelihood, point, shape, width * Math.abs(step));
                found.add(node);
                point = node.maximum.point();
                value = node.maximum.value();
            }
        }
        // A shape that is fixed has no steps, and its one node stands for all.
        found.add(held(likelihood, free.point(), bestShape, width * (areaOfBest > 0 ? areaOfBest : 1)));
        return found;
    }

    /** The longest step in the shape that costs no more than 1 of log-likelihood. */
    private double firstStep(BathtubLikelihood likelihood, ProfilePoint free, int side) {
        double step = which == GAMMA0 ? EARLY_STEP : WEAR_OUT_STEP;
        for (int halving = 0; halving < MOST_HALVINGS; halving++, step /= 2) {
            double shape = next(likelihood, free.point()[which.share + 1], side * step);
            if (held(likelihood, free.point(), shape, 0).maximum.value() > free.value() - 1) {
                break;
            }
        }
        return step;
    }

    private double next(BathtubLikelihood likelihood, double shape, double step) {
        double moved = which == GAMMA0 ? shape + step : shape * Math.exp(step);
        int at = which.share + 1;
        return Math.max(
                likelihood.bounds().lower()[at], Math.min(likelihood.bounds().upper()[at], moved));
    }

    private Node held(BathtubLikelihood likelihood, double[] start, double shape, double area) {
        profile.execution().checkCancelled();
        var box = likelihood.bounds().holding(which.share + 1, shape);
        return new Node(likelihood, ROUGH.maximise(likelihood.within(box), profile.withPositiveShares(start)), area);
    }

    /** The models with the least and the most of the phase at each node. Any quantity's limits must hold them all. */
    List<IntensityModel> extremes() {
        List<Node> inside =
                nodes.stream().filter(node -> node.maximum.value() > level).toList();
        return profile.execution().map(2 * inside.size(), i -> {
            Node node = inside.get(i / 2);
            return node.likelihood.model(along(node, i % 2 == 0 ? -1 : 1, node.maximum.value() - level));
        });
    }

    boolean isEmpty() {
        return sampler(1).isEmpty();
    }

    private WeightedSampler sampler(double spread) {
        return new WeightedSampler(nodes.stream()
                .mapToDouble(node -> node.area * Math.exp((node.maximum.value() - level) / spread))
                .toArray());
    }

    /**
     * Each takes a node by its likelihood, the share by the root of its deviance, and the rest as normal.
     *
     * @param spread what the log-likelihood is divided by, for the node and the share
     */
    List<IntensityModel> draws(int count, double spread, RandomGenerator random) {
        WeightedSampler sampler = sampler(spread);
        List<IntensityModel> draws = new ArrayList<>();
        while (draws.size() < count) {
            Node node = nodes.get(sampler.draw(random));
            double root = random.nextGaussian();
            double[] point = along(node, root < 0 ? -1 : 1, spread * root * root / 2);
            var others = new Covariance(
                    node.maximum.expansion().hessian(),
                    i -> i != which.share && i != which.share + 1 && !isOnBound(node, i));
            for (double[] axis : others.axes()) {
                point = Vectors.along(point, axis, random.nextGaussian());
            }
            draws.add(node.likelihood.model(node.likelihood.bounds().clamp(point)));
        }
        return draws;
    }

    private static boolean isOnBound(Node node, int coordinate) {
        return node.likelihood.bounds().touches(node.maximum.point(), coordinate);
    }

    /** The point with less or more of the phase at which the log-likelihood has fallen so far, or the phase is gone. */
    private double[] along(Node node, int side, double fall) {
        double[] from = node.maximum.point();
        double[] direction = direction(node);
        BathtubLikelihood likelihood = node.likelihood;
        if (!(direction[which.share] > 0) || fall < FALL_TOLERANCE) {
            return from;
        }
        double floor = node.maximum.value() - fall;
        double furthest = side < 0 ? from[which.share] / direction[which.share] : Double.POSITIVE_INFINITY;
        if (side < 0) {
            double[] without = likelihood.bounds().move(from, direction, -furthest);
            without[which.share] = 0;
            if (likelihood.value(without) >= floor) {
                return without;
            }
        }
        return new ProfileFromBound(fall, FALL_TOLERANCE)
                .limit(
                        distance -> {
                            double[] point =
                                    likelihood.bounds().move(from, direction, side * Math.min(distance, furthest));
                            return new Maximum(point, likelihood.expand(point), true, 0);
                        },
                        node.maximum.value(),
                        Math.sqrt(2 * fall / direction[which.share]))
                .map(Maximum::point)
                .orElse(from);
    }

    /** How the shares move together along the profile of the phase's share: its column of their covariance. */
    private double[] direction(Node node) {
        boolean isRateFree =
                profile.assumptions().valueOf(IntensityParameter.ETA0).isEmpty();
        var shares = new Covariance(
                node.maximum.expansion().hessian(),
                i -> i == which.share
                        || i == RANDOM && isRateFree
                        || (i == EARLY || i == WEAR_OUT) && !isOnBound(node, i));
        double[] direction = new double[node.maximum.point().length];
        for (double[] axis : shares.axes()) {
            direction = Vectors.along(direction, axis, axis[which.share]);
        }
        return direction;
    }
}
