package org.unmask.life;

import java.util.Arrays;
import org.unmask.numerics.Expansion;

/**
 * A value with its first and second derivatives in a lifetime's coordinates. Hot loops reuse a jet, so the methods that
 * return nothing change it. Those that return a jet leave it alone, and are the arithmetic of a {@link FormulaFamily}.
 */
public final class Jet {
    public double value;

    private final int dimension;

    /** For each coordinate in turn: its slope, then its curvature with each coordinate up to itself. */
    private final double[] entries;

    /** A jet of zeros. */
    public Jet(int dimension) {
        this.dimension = dimension;
        this.entries = new double[start(dimension)];
    }

    public static Jet[] zeros(int count, int dimension) {
        Jet[] jets = new Jet[count];
        for (int i = 0; i < count; i++) {
            jets[i] = new Jet(dimension);
        }
        return jets;
    }

    private static int start(int coordinate) {
        return coordinate * (coordinate + 3) / 2;
    }

    public int dimension() {
        return dimension;
    }

    public double slope(int i) {
        return entries[start(i)];
    }

    /** The second derivative in coordinates i and j, where j &le; i. */
    public double curvature(int i, int j) {
        return entries[start(i) + 1 + j];
    }

    public void addSlope(int i, double amount) {
        entries[start(i)] += amount;
    }

    /** Adds to {@link #curvature}. */
    public void addCurvature(int i, int j, double amount) {
        entries[start(i) + 1 + j] += amount;
    }

    /** Sets a jet in one coordinate. */
    public void set(double newValue, double slope, double curvature) {
        value = newValue;
        entries[0] = slope;
        entries[1] = curvature;
    }

    /** Sets a jet in two coordinates, a and b. */
    public void set(double newValue, double byA, double byB, double byAa, double byAb, double byBb) {
        set(newValue, byA, byAa);
        entries[2] = byB;
        entries[3] = byAb;
        entries[4] = byBb;
    }

    public void clear() {
        value = 0;
        Arrays.fill(entries, 0);
    }

    public void copy(Jet other) {
        clear();
        add(1, other);
    }

    /** Adds a multiple of another jet to this one. */
    public void add(double weight, Jet other) {
        value += weight * other.value;
        for (int k = 0; k < entries.length; k++) {
            entries[k] += weight * other.entries[k];
        }
    }

    /** Turns the jet of a logarithm into that of the factor itself, whose value is given. */
    public void exponentiate(double factor) {
        if (!(factor > 0)) {
            clear();
            return;
        }
        value = factor;
        for (int i = dimension - 1; i >= 0; i--) {
            for (int j = 0; j <= i; j++) {
                entries[start(i) + 1 + j] = factor * (curvature(i, j) + slope(i) * slope(j));
            }
            entries[start(i)] *= factor;
        }
    }

    /** Adds the derivatives of a factor, given its value and the jet of its logarithm. The value is not added. */
    public void addExpDerivatives(double factor, Jet log) {
        for (int i = 0; i < dimension; i++) {
            addSlope(i, factor * log.slope(i));
            for (int j = 0; j <= i; j++) {
                addCurvature(i, j, factor * (log.curvature(i, j) + log.slope(i) * log.slope(j)));
            }
        }
    }

    /** Adds the derivatives of another jet's logarithm. The value is not added. */
    public void addLogDerivatives(Jet of) {
        for (int i = 0; i < dimension; i++) {
            double slope = of.slope(i) / of.value;
            addSlope(i, slope);
            for (int j = 0; j <= i; j++) {
                addCurvature(i, j, of.curvature(i, j) / of.value - slope * (of.slope(j) / of.value));
            }
        }
    }

    /** How many cells of a flat array a jet takes. The first holds its value. */
    public int width() {
        return 1 + entries.length;
    }

    /** Becomes the jet that starts at a place in a flat array, and leaves zeros there. */
    public void take(double[] cells, int at) {
        value = cells[at];
        cells[at] = 0;
        for (int k = 0; k < entries.length; k++) {
            entries[k] = cells[at + 1 + k];
            cells[at + 1 + k] = 0;
        }
    }

    /** Adds a multiple of the product of this jet and another to the jet that starts at a place in a flat array. */
    public void addProductTo(double[] cells, int at, double times, Jet g) {
        cells[at] += times * value * g.value;
        int k = at + 1;
        for (int i = 0; i < dimension; i++) {
            cells[k++] += times * (slope(i) * g.value + value * g.slope(i));
            for (int j = 0; j < i; j++) {
                cells[k++] += times
                        * (curvature(i, j) * g.value
                                + slope(j) * g.slope(i)
                                + slope(i) * g.slope(j)
                                + value * g.curvature(i, j));
            }
            cells[k++] += times * (curvature(i, i) * g.value + 2 * slope(i) * g.slope(i) + value * g.curvature(i, i));
        }
    }

    public Expansion toExpansion() {
        double[] gradient = new double[dimension];
        double[][] hessian = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            gradient[i] = slope(i);
            for (int j = 0; j <= i; j++) {
                hessian[i][j] = curvature(i, j);
                hessian[j][i] = hessian[i][j];
            }
        }
        return new Expansion(value, gradient, hessian);
    }

    /** Any function of this jet, given the function's value, slope and curvature at this jet's value. */
    public Jet apply(double result, double slope, double curvature) {
        Jet out = times(slope);
        out.value = result;
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j <= i; j++) {
                out.addCurvature(i, j, curvature * slope(i) * slope(j));
            }
        }
        return out;
    }

    public Jet exp() {
        double power = Math.exp(value);
        return apply(power, power, power);
    }

    public Jet log() {
        var out = new Jet(dimension);
        out.value = Math.log(value);
        out.addLogDerivatives(this);
        return out;
    }

    public Jet plus(double constant) {
        Jet out = times(1);
        out.value += constant;
        return out;
    }

    public Jet plus(Jet other) {
        Jet out = times(1);
        out.add(1, other);
        return out;
    }

    public Jet minus(Jet other) {
        return plus(other.times(-1));
    }

    public Jet times(double constant) {
        var out = new Jet(dimension);
        out.add(constant, this);
        return out;
    }

    public Jet times(Jet other) {
        double[] cells = new double[width()];
        addProductTo(cells, 0, 1, other);
        var out = new Jet(dimension);
        out.take(cells, 0);
        return out;
    }
}
