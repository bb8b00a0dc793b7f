package org.unmask.model.masked.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.Ridge;
import org.unmask.life.Parameter;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.system.ComponentModel;

/**
 * Coordinates in which the likelihood is nearly quadratic: the {@link Ridge} of each component whose shape is an
 * exponent of age is straightened about a pivot, which is a log age amid that component's failures.
 */
final class PivotedCoordinates {
    private static final double LARGEST_STRAIGHTENED = 1e7;

    /** Keeps a scale parameter finite however far a search has run. */
    private static final double LARGEST_LOG_SCALE = 600;

    private final List<Ridge> ridges = new ArrayList<>();
    private final Bounds bounds;

    /** Takes each component's pivot, in rescaled time. */
    PivotedCoordinates(SeriesCoordinates coordinates, double[] logAges) {
        this(
                coordinates,
                Arrays.stream(logAges).mapToObj(pivot -> new double[] {pivot}).toArray(double[][]::new));
    }

    /** Takes a pivot for each population of each component. A scale without one stays as it is. */
    PivotedCoordinates(SeriesCoordinates coordinates, double[][] logAges) {
        ParameterMap map = coordinates.map();
        bounds = new Bounds(map.bounds().lower().clone(), map.bounds().upper().clone());
        double[] fixed = map.toSlots(new double[bounds.dimension()]);
        for (int scale = 0; scale < bounds.dimension(); scale++) {
            int slot = map.shapeSlotOf(scale);
            if (slot < 0 || map.slots().get(slot).parameter().role() == Parameter.Role.SHAPE) {
                continue;
            }
            String component = map.slots().get(slot).component();
            int j = coordinates.names().indexOf(component);
            int population = slot - coordinates.form().firstSlot(j);
            if (population >= logAges[j].length) {
                continue;
            }
            double pivot = logAges[j][population];
            int shape = map.coordinateOf(slot);
            ridges.add(shape < 0 ? Ridge.withFixedShape(fixed[slot], scale, pivot) : Ridge.about(shape, scale, pivot));
            bounds.lower()[scale] = -LARGEST_STRAIGHTENED;
            bounds.upper()[scale] = LARGEST_STRAIGHTENED;
        }
    }

    /** Converts a point from the families' own coordinates, which are those of {@link SeriesCoordinates}. */
    double[] fromOwn(double[] own) {
        double[] point = own.clone();
        ridges.forEach(ridge -> point[ridge.scale()] = ridge.straightened(own));
        return point;
    }

    double[] toOwn(double[] point) {
        double[] own = point.clone();
        ridges.forEach(ridge -> own[ridge.scale()] = ridge.logScale(point));
        return own;
    }

    /** The likelihood in these coordinates. */
    Likelihood<ComponentModel> of(SeriesLikelihood likelihood) {
        return new Likelihood<>() {
            @Override
            public Bounds bounds() {
                return bounds;
            }

            @Override
            public boolean hasThreshold() {
                return likelihood.hasThreshold();
            }

            @Override
            public Expansion expand(double[] point) {
                Expansion expansion = likelihood.expand(toOwn(point));
                ridges.forEach(ridge -> ridge.carryBack(point, expansion.gradient(), expansion.hessian()));
                return expansion;
            }

            @Override
            public ComponentModel model(double[] point) {
                double[] own = toOwn(point);
                for (Ridge ridge : ridges) {
                    own[ridge.scale()] = Math.max(-LARGEST_LOG_SCALE, Math.min(LARGEST_LOG_SCALE, own[ridge.scale()]));
                }
                return likelihood.model(own);
            }
        };
    }
}
