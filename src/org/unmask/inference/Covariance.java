package org.unmask.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.unmask.numerics.Vectors;

/**
 * The inverse of the observed information, kept as independent axes so that it also describes a likelihood with flat
 * directions: a quantity that does not change along those still has a variance.
 */
public final class Covariance {
    /** An eigenvalue of the unit-diagonal information below this is a flat direction. */
    private static final double FLAT = 1e-8;

    /** The share of a gradient that may lie along a flat direction through rounding alone. */
    private static final double LEAK = 1e-4;

    /** Smaller entries count as 0, since their products underflow in the eigendecomposition, which then gives NaN. */
    private static final double NEGLIGIBLE = 1e-50;

    private final double[] unit;
    private final List<double[]> axes = new ArrayList<>();
    private final List<double[]> flatDirections = new ArrayList<>();

    /** The covariance of the coordinates that are free, with the others held where they are. */
    public Covariance(double[][] hessian, IntPredicate isFree) {
        int[] free = IntStream.range(0, hessian.length).filter(isFree).toArray();
        unit = new double[hessian.length];
        for (int i : free) {
            unit[i] = 1 / Math.sqrt(Math.max(Math.abs(hessian[i][i]), 1e-12));
        }
        if (free.length == 0) {
            return;
        }
        double[][] information = new double[free.length][free.length];
        for (int a = 0; a < free.length; a++) {
            for (int b = 0; b <= a; b++) {
                double entry = -hessian[free[a]][free[b]] * unit[free[a]] * unit[free[b]];
                information[a][b] = Math.abs(entry) < NEGLIGIBLE ? 0 : entry;
                information[b][a] = information[a][b];
            }
        }
        var eigen = new EigenDecomposition(new Array2DRowRealMatrix(information, false));
        for (int k = 0; k < free.length; k++) {
            double eigenvalue = eigen.getRealEigenvalue(k);
            double length = eigenvalue > FLAT ? 1 / Math.sqrt(eigenvalue) : 1;
            double[] vector = eigen.getEigenvector(k).toArray();
            double[] axis = new double[hessian.length];
            for (int a = 0; a < free.length; a++) {
                axis[free[a]] = vector[a] * unit[free[a]] * length;
            }
            (eigenvalue > FLAT ? axes : flatDirections).add(axis);
        }
    }

    /** Directions one standard deviation long, whose outer products sum to the covariance. Do not change them. */
    public List<double[]> axes() {
        return List.copyOf(axes);
    }

    /** Whether a quantity with this gradient stays the same along every flat direction. */
    boolean identifies(double[] gradient) {
        double size = 0;
        for (int i = 0; i < unit.length; i++) {
            size = Math.max(size, Math.abs(gradient[i] * unit[i]));
        }
        double allowed = LEAK * size;
        return flatDirections.stream().allMatch(flat -> Math.abs(Vectors.dot(flat, gradient)) <= allowed);
    }

    /** The covariance times a vector. */
    double[] times(double[] vector) {
        double[] product = new double[unit.length];
        for (double[] axis : axes) {
            product = Vectors.along(product, axis, Vectors.dot(axis, vector));
        }
        return product;
    }

    /** The standard error of a quantity with this gradient. */
    double stdError(double[] gradient) {
        int[] used = IntStream.range(0, gradient.length)
                .filter(i -> gradient[i] != 0)
                .toArray();
        double variance = 0;
        for (double[] axis : axes) {
            double along = 0;
            for (int i : used) {
                along += axis[i] * gradient[i];
            }
            variance += along * along;
        }
        return Math.sqrt(variance);
    }
}
