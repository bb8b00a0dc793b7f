package org.unmask.model.bathtub.estimation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.execution.Seeds;
import org.unmask.inference.Covariance;
import org.unmask.inference.Fit;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.ProfileFromBound;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.StandardNormal;
import org.unmask.numerics.Vectors;

/**
 * Draws for a {@link RepairRegression}, whose likelihood is far from normal in two ways. The age kept and the frailty's
 * variance often lie on or near a bound, so the first that is free is drawn by the signed root of its deviance. And
 * the scale bends around the shape, so it is set to keep the fleet's expected failures normal on a logarithmic scale.
 */
record RepairDraws(List<History> fleet, DesignMatrix design, Fit<IntensityModel> fit) {
    private static final int STRATA = 20;
    private static final double FALL_TOLERANCE = 0.01;
    private static final double SMALL_STEP = 1e-5;

    /** With more failures the scale is as good as straight. */
    private static final int MOST_FAILURES_BENT = 2000;

    private static final Maximiser ROUGH = new Maximiser(1e-4, 50);

    List<IntensityModel> draw(int count, long seed) {
        int bounded = coordinateOf(IntensityParameter.AGE_KEPT) >= 0
                ? coordinateOf(IntensityParameter.AGE_KEPT)
                : coordinateOf(IntensityParameter.FRAILTY_VARIANCE);
        SplittableRandom random = Seeds.stream(seed);
        List<IntensityModel> draws = new ArrayList<>();
        for (int stratum = 0; stratum < STRATA; stratum++) {
            double root = StandardNormal.quantile((stratum + 0.5) / STRATA);
            Maximum centre = bounded < 0 ? fit.maximum() : atRoot(bounded, root);
            var others = new Covariance(
                    centre.expansion().hessian(),
                    i -> i != bounded && !fit.likelihood().bounds().touches(centre.point(), i));
            while (draws.size() < (long) count * (stratum + 1) / STRATA) {
                double[] shift = new double[fit.dimension()];
                for (double[] axis : others.axes()) {
                    shift = Vectors.along(shift, axis, random.nextGaussian());
                }
                draws.add(straightened(centre.point(), shift));
            }
        }
        Collections.shuffle(draws, new Random(Seeds.split(seed)));
        return draws;
    }

    /** -1 if the model lacks the parameter, or it is fixed. */
    private int coordinateOf(IntensityParameter parameter) {
        ParameterMap map = fit.likelihood().parameterMap().orElseThrow();
        int slot = map.slotOf("", parameter.id());
        return slot < 0 ? -1 : map.coordinateOf(slot);
    }

    /** The point of a coordinate's profile at which the deviance has this signed root, or else at its bound. */
    private Maximum atRoot(int coordinate, double root) {
        double estimate = fit.maximum().point()[coordinate];
        Bounds box = fit.likelihood().bounds();
        double bound = (root < 0 ? box.lower() : box.upper())[coordinate];
        DoubleFunction<Maximum> heldAt = distance -> {
            double value = distance < Math.abs(bound - estimate) ? estimate + Math.copySign(distance, root) : bound;
            return ROUGH.maximise(
                    fit.likelihood().within(box.holding(coordinate, value)),
                    fit.maximum().point());
        };
        double curvature = Math.abs(fit.maximum().expansion().hessian()[coordinate][coordinate]);
        return bound == estimate
                ? fit.maximum()
                : new ProfileFromBound(root * root / 2, FALL_TOLERANCE)
                        .limit(heldAt, fit.logLikelihood(), Math.min(1, Math.abs(root) / Math.sqrt(curvature)))
                        .orElseGet(() -> heldAt.apply(Double.POSITIVE_INFINITY));
    }

    private IntensityModel straightened(double[] centre, double[] shift) {
        Bounds box = fit.likelihood().bounds();
        IntensityModel drawn = fit.likelihood().model(box.move(centre, shift, 1));
        boolean bends = coordinateOf(IntensityParameter.SHAPE) >= 0
                && coordinateOf(IntensityParameter.SCALE) >= 0
                && fleet.size()
                                + fleet.stream()
                                        .mapToLong(History::failureCount)
                                        .sum()
                        <= MOST_FAILURES_BENT;
        if (!bends) {
            return drawn;
        }
        double here = logExpected(fit.likelihood().model(centre));
        double straight =
                here + (logExpected(fit.likelihood().model(box.move(centre, shift, SMALL_STEP))) - here) / SMALL_STEP;
        double factor = Math.exp((logExpected(drawn) - straight) / drawn.parameters()[0]);
        return factor > 1e-100 && factor < 1e100 ? drawn.stretched(factor) : drawn;
    }

    private double logExpected(IntensityModel model) {
        return Math.log(IntStream.range(0, fleet.size())
                .mapToDouble(row -> SystemState.after(fleet.get(row), design.modelOf(row, model))
                        .expected())
                .sum());
    }
}
