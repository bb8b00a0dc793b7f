package org.unmask.numerics;

import java.util.Arrays;
import java.util.List;

/** A box of allowed coordinates; either side may be infinite. The arrays must not be changed. */
public record Bounds(double[] lower, double[] upper) {
    public static Bounds between(double lower, double upper) {
        return new Bounds(new double[] {lower}, new double[] {upper});
    }

    /** The coordinates of several boxes, one after another. */
    public static Bounds join(List<Bounds> parts) {
        return new Bounds(
                parts.stream().flatMapToDouble(b -> Arrays.stream(b.lower)).toArray(),
                parts.stream().flatMapToDouble(b -> Arrays.stream(b.upper)).toArray());
    }

    /** This box with one coordinate held at a value. */
    public Bounds holding(int coordinate, double value) {
        var held = new Bounds(lower.clone(), upper.clone());
        held.lower[coordinate] = value;
        held.upper[coordinate] = value;
        return held;
    }

    public int dimension() {
        return lower.length;
    }

    public boolean touches(double[] point, int coordinate) {
        return point[coordinate] <= lower[coordinate] || point[coordinate] >= upper[coordinate];
    }

    /** Whether a move in the given direction would leave the box at once. */
    boolean blocks(double[] point, int coordinate, double direction) {
        return point[coordinate] <= lower[coordinate] && direction <= 0
                || point[coordinate] >= upper[coordinate] && direction >= 0;
    }

    /** The point of the box that is nearest to the given one. */
    public double[] clamp(double[] point) {
        return move(point, point, 0);
    }

    /** The point of the box that is nearest to {@code from + length * direction}. */
    public double[] move(double[] from, double[] direction, double length) {
        double[] to = new double[from.length];
        for (int i = 0; i < to.length; i++) {
            double shift = length == 0 ? 0 : length * direction[i];
            to[i] = Math.min(upper[i], Math.max(lower[i], from[i] + shift));
        }
        return to;
    }
}
