package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.unmask.inference.Likelihood;
import org.unmask.life.Families;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.system.ComponentModel;

/**
 * Coordinates in which the likelihood is nearly quadratic. When few systems have failed, the data fix a component's
 * reliability at the ages seen, and its location swings with its shape along a curved ridge. So each location is
 * replaced by z = shape (pivot - location), where the pivot is a log age amid the component's failures.
 */
final class Pivots {
    private static final double LARGEST_Z = 1e7;

    /** Keeps a scale parameter finite however far a search has run. */
    private static final double LARGEST_LOCATION = 600;

    private final Coordinates coordinates;
    private final double[] logAges;
    private final int[] pivoted;
    private final Bounds bounds;

    /**
     * @param logAges each component's pivot, in rescaled time
     * @param ownBounds the box of the components' own coordinates
     */
    Pivots(Coordinates coordinates, double[] logAges, Bounds ownBounds) {
        this.coordinates = coordinates;
        this.logAges = logAges;
        pivoted = IntStream.range(0, coordinates.components())
                .filter(j -> coordinates.form().hasShape(j) && coordinates.family(j) != Families.GAMMA)
                .toArray();
        bounds = new Bounds(ownBounds.lower().clone(), ownBounds.upper().clone());
        for (int j : pivoted) {
            bounds.lower()[locationOf(j)] = -LARGEST_Z;
            bounds.upper()[locationOf(j)] = LARGEST_Z;
        }
    }

    private int shapeOf(int component) {
        return coordinates.ofSlot()[2 * component];
    }

    private int locationOf(int component) {
        return coordinates.ofSlot()[2 * component + 1];
    }

    double[] fromOwn(double[] own) {
        double[] point = own.clone();
        for (int j : pivoted) {
            point[locationOf(j)] = Math.exp(own[shapeOf(j)]) * (logAges[j] - own[locationOf(j)]);
        }
        return point;
    }

    double[] toOwn(double[] point) {
        double[] own = point.clone();
        for (int j : pivoted) {
            own[locationOf(j)] = logAges[j] - point[locationOf(j)] * Math.exp(-point[shapeOf(j)]);
        }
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
            public Expansion expand(double[] point) {
                return chain(point, likelihood.expand(toOwn(point)));
            }

            @Override
            public ComponentModel model(double[] point) {
                double[] own = toOwn(point);
                Arrays.stream(pivoted).map(j -> locationOf(j)).forEach(i -> {
                    own[i] = Math.max(-LARGEST_LOCATION, Math.min(LARGEST_LOCATION, own[i]));
                });
                return likelihood.model(own);
            }
        };
    }

    /** Applies the chain rule in place, for one location = pivot - z exp(-log shape) after another. */
    private Expansion chain(double[] point, Expansion own) {
        double[] gradient = own.gradient();
        double[][] hessian = own.hessian();
        for (int j : pivoted) {
            int s = shapeOf(j);
            int z = locationOf(j);
            double byZ = -Math.exp(-point[s]);
            double byShape = -point[z] * byZ;
            for (double[] row : hessian) {
                row[s] += byShape * row[z];
                row[z] *= byZ;
            }
            for (int i = 0; i < point.length; i++) {
                hessian[s][i] += byShape * hessian[z][i];
                hessian[z][i] *= byZ;
            }
            hessian[s][s] -= byShape * gradient[z];
            hessian[s][z] -= byZ * gradient[z];
            hessian[z][s] = hessian[s][z];
            gradient[s] += byShape * gradient[z];
            gradient[z] *= byZ;
        }
        return own;
    }
}
