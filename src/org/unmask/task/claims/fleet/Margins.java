package org.unmask.task.claims.fleet;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.unmask.numerics.Vectors;

/** A number for each age bin, each lot and each calendar month, such as claims or factors. */
public record Margins(double[] age, double[] lot, double[] month) {
    public double[] along(Dimension dimension) {
        return switch (dimension) {
            case AGE -> age;
            case LOT -> lot;
            case MONTH -> month;
        };
    }

    public Margins map(DoubleUnaryOperator function) {
        return new Margins(Vectors.map(age, function), Vectors.map(lot, function), Vectors.map(month, function));
    }

    /** These numbers plus a multiple of others. */
    public Margins plus(double multiple, Margins other) {
        return new Margins(
                Vectors.along(age, other.age, multiple),
                Vectors.along(lot, other.lot, multiple),
                Vectors.along(month, other.month, multiple));
    }

    public double dot(Margins other) {
        return Vectors.dot(age, other.age) + Vectors.dot(lot, other.lot) + Vectors.dot(month, other.month);
    }

    /** As factors: those of a rate that is so many times as high. */
    public Margins scaled(double factor) {
        return new Margins(Vectors.map(age, value -> value * factor), lot, month);
    }

    /** As factors: with every lot at 1. */
    public Margins withoutLots() {
        return new Margins(age, Vectors.map(lot, value -> 1), month);
    }

    /** As counts: their number, which is the same along each dimension. */
    public double total() {
        return Arrays.stream(lot).sum();
    }
}
