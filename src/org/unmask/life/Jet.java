package org.unmask.life;

import org.unmask.numerics.Expansion;

/**
 * A value with its first and second derivatives in a lifetime's coordinates. Hot loops reuse a jet, so the methods that
 * return nothing change it. Those that return a jet leave it alone, and are the arithmetic of a {@link FormulaFamily}.
 *
 * <p>The derivatives in the first two coordinates, a and b, are fields, and each operation spells them out before it
 * loops over any further ones. With arrays and loops alone, likelihoods of two parameters took 1.2 to 1.8 times as
 * long.
 */
public final class Jet {
    private static final double[] NONE = {};

    public double value;

    private final int dimension;
    private double a;
    private double b;
    private double aa;
    private double ab;
    private double bb;

    /** For each further coordinate in turn: its slope, then its curvature with each coordinate up to itself. */
    private final double[] further;

    /** A jet of zeros. */
    public Jet(int dimension) {
        this.dimension = dimension;
        this.further = dimension > 2 ? new double[start(dimension)] : NONE;
    }

    public static Jet[] zeros(int count, int dimension) {
        Jet[] jets = new Jet[count];
        for (int i = 0; i < count; i++) {
            jets[i] = new Jet(dimension);
        }
        return jets;
    }

    /** Where a coordinate's entries start in {@link #further}. */
    private static int start(int coordinate) {
        return coordinate * (coordinate + 3) / 2 - 5;
    }

    public int dimension() {
        return dimension;
    }

    public double slope(int i) {
        return i == 0 ? a : i == 1 ? b : further[start(i)];
    }

    /** The second derivative in coordinates i and j, where j &le; i. */
    public double curvature(int i, int j) {
        return i == 0 ? aa : i > 1 ? further[start(i) + 1 + j] : j == 0 ? ab : bb;
    }

    public void addSlope(int i, double amount) {
        switch (i) {
            case 0 -> a += amount;
            case 1 -> b += amount;
            default -> further[start(i)] += amount;
        }
    }

    /** Adds to {@link #curvature}. */
    public void addCurvature(int i, int j, double amount) {
        switch (i > 1 ? -1 : i + j) {
            case 0 -> aa += amount;
            case 1 -> ab += amount;
            case 2 -> bb += amount;
            default -> further[start(i) + 1 + j] += amount;
        }
    }

    /** Sets a jet in one coordinate. */
    public void set(double newValue, double slope, double curvature) {
        set(newValue, slope, 0, curvature, 0, 0);
    }

    /** Sets a jet in two coordinates. */
    public void set(double newValue, double newA, double newB, double newAa, double newAb, double newBb) {
        value = newValue;
        a = newA;
        b = newB;
        aa = newAa;
        ab = newAb;
        bb = newBb;
    }

    public void clear() {
        set(0, 0, 0);
        for (int k = 0; k < further.length; k++) {
            further[k] = 0;
        }
    }

    public void copy(Jet other) {
        clear();
        add(1, other);
    }

    /** Adds a multiple of another jet to this one. */
    public void add(double weight, Jet other) {
        value += weight * other.value;
        a += weight * other.a;
        b += weight * other.b;
        aa += weight * other.aa;
        ab += weight * other.ab;
        bb += weight * other.bb;
        for (int k = 0; k < further.length; k++) {
            further[k] += weight * other.further[k];
        }
    }

    /** Turns the jet of a logarithm into that of the factor itself, whose value is given. */
    public void exponentiate(double factor) {
        if (!(factor > 0)) {
            clear();
            return;
        }
        for (int i = dimension - 1; i > 1; i--) {
            for (int j = 0; j <= i; j++) {
                further[start(i) + 1 + j] = factor * (curvature(i, j) + slope(i) * slope(j));
            }
            further[start(i)] *= factor;
        }
        set(factor, factor * a, factor * b, factor * (aa + a * a), factor * (ab + a * b), factor * (bb + b * b));
    }

    /** Adds the derivatives of a factor, given its value and the jet of its logarithm. The value is not added. */
    public void addExpDerivatives(double factor, Jet log) {
        a += factor * log.a;
        b += factor * log.b;
        aa += factor * (log.aa + log.a * log.a);
        ab += factor * (log.ab + log.a * log.b);
        bb += factor * (log.bb + log.b * log.b);
        for (int i = 2; i < dimension; i++) {
            addSlope(i, factor * log.slope(i));
            for (int j = 0; j <= i; j++) {
                addCurvature(i, j, factor * (log.curvature(i, j) + log.slope(i) * log.slope(j)));
            }
        }
    }

    /** Adds the derivatives of another jet's logarithm. The value is not added. */
    public void addLogDerivatives(Jet of) {
        double logA = of.a / of.value;
        double logB = of.b / of.value;
        a += logA;
        b += logB;
        aa += of.aa / of.value - logA * logA;
        ab += of.ab / of.value - logA * logB;
        bb += of.bb / of.value - logB * logB;
        for (int i = 2; i < dimension; i++) {
            double slope = of.slope(i) / of.value;
            addSlope(i, slope);
            for (int j = 0; j <= i; j++) {
                addCurvature(i, j, of.curvature(i, j) / of.value - slope * (of.slope(j) / of.value));
            }
        }
    }

    /** Adds a multiple of the gradient to a vector, starting at a place. */
    public void addGradientTo(double weight, double[] vector, int at) {
        vector[at] += weight * a;
        if (dimension > 1) {
            vector[at + 1] += weight * b;
        }
        for (int i = 2; i < dimension; i++) {
            vector[at + i] += weight * slope(i);
        }
    }

    /** How many cells of a flat array a jet takes. The first holds its value. */
    public int width() {
        return 6 + further.length;
    }

    /** Becomes the jet that starts at a place in a flat array, and leaves zeros there. */
    public void take(double[] cells, int at) {
        set(cells[at], cells[at + 1], cells[at + 2], cells[at + 3], cells[at + 4], cells[at + 5]);
        for (int k = 0; k < 6; k++) {
            cells[at + k] = 0;
        }
        for (int k = 0; k < further.length; k++) {
            further[k] = cells[at + 6 + k];
            cells[at + 6 + k] = 0;
        }
    }

    /** Adds a multiple of the product of this jet and another to the jet that starts at a place in a flat array. */
    public void addProductTo(double[] cells, int at, double times, Jet g) {
        cells[at] += times * value * g.value;
        cells[at + 1] += times * (a * g.value + value * g.a);
        cells[at + 2] += times * (b * g.value + value * g.b);
        cells[at + 3] += times * (aa * g.value + 2 * a * g.a + value * g.aa);
        cells[at + 4] += times * (ab * g.value + a * g.b + b * g.a + value * g.ab);
        cells[at + 5] += times * (bb * g.value + 2 * b * g.b + value * g.bb);
        if (dimension > 2) {
            addFurtherProductTo(cells, at + 6, times, g);
        }
    }

    private void addFurtherProductTo(double[] cells, int at, double times, Jet g) {
        for (int i = 2; i < dimension; i++) {
            cells[at + start(i)] += times * (slope(i) * g.value + value * g.slope(i));
            for (int j = 0; j <= i; j++) {
                double cross = slope(i) * g.slope(j) + slope(j) * g.slope(i);
                cells[at + start(i) + 1 + j] += times * (curvature(i, j) * g.value + cross + value * g.curvature(i, j));
            }
        }
    }

    /**
     * The chain rule, in place, where this jet is a function's variable y in terms of a new variable x and one other
     * variable. Afterwards the derivatives at y's index are those in x. The Hessian may be empty.
     */
    public void substituteInto(double[] gradient, double[][] hessian, int index, int other) {
        if (hessian.length > 0) {
            for (double[] row : hessian) {
                row[other] += b * row[index];
                row[index] *= a;
            }
            for (int i = 0; i < gradient.length; i++) {
                hessian[other][i] += b * hessian[index][i];
                hessian[index][i] *= a;
            }
            hessian[index][index] += aa * gradient[index];
            hessian[other][other] += bb * gradient[index];
            hessian[other][index] += ab * gradient[index];
            hessian[index][other] = hessian[other][index];
        }
        gradient[other] += b * gradient[index];
        gradient[index] *= a;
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
