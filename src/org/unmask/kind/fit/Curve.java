package org.unmask.kind.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;
import org.unmask.numerics.Vectors;
import org.unmask.result.Layer;

/** Estimates of a quantity over age, with pointwise limits. */
public record Curve(double[] ages, List<Estimate> estimates) {
    private static final int GRID_POINTS = 101;

    /** Evenly spaced ages from 0 to the given one. */
    public static double[] grid(double oldest) {
        return Vectors.grid(0, oldest, GRID_POINTS);
    }

    /** A curve to draw, by the uncertainty's method for curves. */
    public static <M> Curve of(
            double[] ages, DoubleFunction<Quantity<M>> quantity, Uncertainty<M> uncertainty, Execution execution) {
        return new Curve(
                ages, uncertainty.curve(Arrays.stream(ages).mapToObj(quantity).toList(), execution));
    }

    /** A curve for a table: at the user's ages by the full method, or else on the grid. */
    public static <M> Curve forTable(
            List<Double> chosenAges,
            double oldest,
            DoubleFunction<Quantity<M>> quantity,
            Uncertainty<M> uncertainty,
            Execution execution) {
        if (chosenAges.isEmpty()) {
            return of(grid(oldest), quantity, uncertainty, execution);
        }
        double[] ages = chosenAges.stream().mapToDouble(Double::doubleValue).toArray();
        return new Curve(ages, execution.map(ages.length, i -> uncertainty.estimate(quantity.apply(ages[i]))));
    }

    public double[] column(ToDoubleFunction<Estimate> part) {
        return estimates.stream().mapToDouble(part).toArray();
    }

    public Layer.Band band(String name, int colour) {
        return new Layer.Band(
                name, colour, ages, column(Estimate::value), column(Estimate::lower), column(Estimate::upper));
    }
}
