package org.unmask.model.masked.estimation;

import java.util.Arrays;
import org.unmask.data.life.LifeData;
import org.unmask.life.Families;
import org.unmask.life.Jet;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Expansion;
import org.unmask.system.Hazards;

/**
 * The terms of survivors and of failures at known ages, when every life has a shape and a log scale that the covariates
 * shift. An effect's derivatives are then those of the log scale times its multiplier. So a block of rows is first
 * differentiated in each component's two coordinates, and all else is sums of products over the block. An instance
 * serves one sum.
 */
final class ShapeScaleRegression {
    private static final int BLOCK = 256;

    /** For one component, each row's log stretch, and its derivatives in the shape and the log scale. */
    private static final class Derivatives {
        final double[] logStretch = new double[BLOCK];
        final double[] byShape = new double[BLOCK];
        final double[] byScale = new double[BLOCK];
        final double[] byShapeShape = new double[BLOCK];
        final double[] byShapeScale = new double[BLOCK];
        final double[] byScaleScale = new double[BLOCK];

        void clear() {
            for (double[] column :
                    new double[][] {logStretch, byShape, byScale, byShapeShape, byShapeScale, byScaleScale}) {
                Arrays.fill(column, 0);
            }
        }

        void add(int i, double weight, Jet term) {
            byShape[i] += weight * term.slope(0);
            byScale[i] += weight * term.slope(1);
            byShapeShape[i] += weight * term.curvature(0, 0);
            byShapeScale[i] += weight * term.curvature(1, 0);
            byScaleScale[i] += weight * term.curvature(1, 1);
        }

        /** Adds a multiple of the outer product of a term's gradient to the curvatures. */
        void addSquare(int i, double weight, Jet term) {
            byShapeShape[i] += weight * term.slope(0) * term.slope(0);
            byShapeScale[i] += weight * term.slope(0) * term.slope(1);
            byScaleScale[i] += weight * term.slope(1) * term.slope(1);
        }
    }

    private final RegressionTerms terms;
    private final LifeData data;
    private final double[] slots;
    private final Lifetime[] lives;
    private final Derivatives[] derivatives;

    /** Of each Weibull component; 0 for any other. */
    private final double[] weibullShapes;

    /** What moves the log scale in each row of the block: first 1, for the scale itself, and then each multiplier. */
    private final double[][] movers;

    /** For each component, the slot of each mover. */
    private final int[][] moved;

    /** The rows of the block, with their weights and log ages. */
    private final int[] rows = new int[BLOCK];

    private final double[] weights = new double[BLOCK];
    private final double[] logAges = new double[BLOCK];

    private final double logUnit;
    private final Hazards hazards;
    private final double[] shares;
    private final double[] scratch = new double[BLOCK];
    private final double[] gradient;

    /** Each pair of slots is added at one of its two places, and the two are joined at the end. */
    private final double[][] hessian;

    private double value;

    ShapeScaleRegression(RegressionTerms terms, double[] slots, boolean withHessian) {
        SeriesCoordinates coordinates = terms.coordinates;
        this.terms = terms;
        this.slots = slots;
        data = terms.data;
        logUnit = Math.log(coordinates.unit());
        lives = coordinates.livesInSlots(slots);
        derivatives = new Derivatives[lives.length];
        weibullShapes = new double[lives.length];
        movers = new double[1 + terms.design.columns()][BLOCK];
        moved = new int[lives.length][movers.length];
        for (int j = 0; j < lives.length; j++) {
            derivatives[j] = new Derivatives();
            weibullShapes[j] = lives[j].family() == Families.WEIBULL ? Math.exp(slots[2 * j]) : 0;
            for (int mover = 0; mover < movers.length; mover++) {
                moved[j][mover] = mover == 0 ? 2 * j + 1 : coordinates.firstEffect(j) + mover - 1;
            }
        }
        Arrays.fill(movers[0], 1);
        hazards = new Hazards(lives);
        shares = new double[lives.length];
        gradient = new double[slots.length];
        hessian = new double[withHessian ? slots.length : 0][slots.length];
    }

    static boolean suits(SeriesCoordinates coordinates) {
        return coordinates.masking().isEmpty()
                && coordinates.form().families().stream()
                        .allMatch(family -> family.dimension() == 2
                                && family.hasShape()
                                && family.coordinates().get(1).isLogAge());
    }

    /** The sum over those of a range of rows that have a log age. */
    Expansion sum(int from, int to) {
        int count = 0;
        for (int row = from; row < to; row++) {
            rows[count] = row;
            weights[count] = terms.weights.applyAsDouble(row);
            logAges[count] = terms.logAges[row];
            count += weights[count] == 0 || Double.isNaN(logAges[count]) ? 0 : 1;
            if (count == BLOCK || row == to - 1) {
                addBlock(count);
                count = 0;
            }
        }
        for (int i = 0; i < hessian.length; i++) {
            for (int k = 0; k < i; k++) {
                hessian[i][k] += hessian[k][i];
                hessian[k][i] = hessian[i][k];
            }
        }
        return new Expansion(value, gradient, hessian);
    }

    private void addBlock(int count) {
        readMultipliers(count);
        for (int j = 0; j < lives.length; j++) {
            stretch(j, count);
            addSurvival(j, count);
        }
        addFailures(count);
        for (int j = 0; j < lives.length; j++) {
            collect(j, count);
        }
    }

    private void readMultipliers(int count) {
        for (int column = 0; column < movers.length - 1; column++) {
            double[] x = movers[column + 1];
            for (int i = 0; i < count; i++) {
                x[i] = terms.multiplier(rows[i], column);
            }
        }
    }

    private void stretch(int j, int count) {
        derivatives[j].clear();
        double[] logStretch = derivatives[j].logStretch;
        for (int mover = 1; mover < movers.length; mover++) {
            double effect = slots[moved[j][mover]];
            double[] x = movers[mover];
            for (int i = 0; i < count; i++) {
                logStretch[i] += effect * x[i];
            }
        }
    }

    private void addSurvival(int j, int count) {
        if (weibullShapes[j] > 0) {
            setWeibullSurvival(j, count);
        } else {
            for (int i = 0; i < count; i++) {
                addCumulative(j, i, -weights[i], logAges[i]);
            }
        }
        for (int i = 0; i < count; i++) {
            if (data.entry(rows[i]) > 0) {
                addCumulative(j, i, weights[i], Math.log(data.entry(rows[i])) - logUnit);
            }
        }
    }

    private void addCumulative(int j, int i, double weight, double logAge) {
        differentiate(j, logAge - derivatives[j].logStretch[i]);
        value += weight * hazards.cumulative[j].value;
        derivatives[j].add(i, weight, hazards.cumulative[j]);
    }

    private void differentiate(int j, double logAge) {
        lives[j].differentiate(Math.exp(logAge), logAge, hazards.logRate[j], hazards.cumulative[j]);
    }

    /** With z = shape (log age - log scale), H is exp(z). */
    private void setWeibullSurvival(int j, int count) {
        Derivatives d = derivatives[j];
        double k = weibullShapes[j];
        double logScale = slots[2 * j + 1];
        double sum = 0;
        for (int i = 0; i < count; i++) {
            double weight = weights[i];
            double z = k * (logAges[i] - d.logStretch[i] - logScale);
            double term = -weight * Math.exp(z);
            sum += term;
            d.byShape[i] = term * z;
            d.byScale[i] = -k * term;
            d.byShapeShape[i] = term * z * (1 + z);
            d.byShapeScale[i] = -k * term * (1 + z);
            d.byScaleScale[i] = k * k * term;
        }
        value += sum;
    }

    private void addFailures(int count) {
        for (int i = 0; i < count; i++) {
            int[] candidates = data.candidates(rows[i]);
            double weight = weights[i];
            if (candidates.length == 0) {
                continue;
            }
            for (int j : candidates) {
                setLogHazard(j, logAges[i], derivatives[j].logStretch[i]);
            }
            value += weight * (hazards.logSum(candidates, shares) - logUnit);
            for (int j : candidates) {
                derivatives[j].add(i, weight * shares[j], hazards.logRate[j]);
            }
            if (candidates.length > 1 && hessian.length > 0) {
                addCovarianceOfCauses(i, weight, candidates);
            }
        }
    }

    private void setLogHazard(int j, double logAge, double logStretch) {
        double k = weibullShapes[j];
        if (k > 0) {
            double z = k * (logAge - logStretch - slots[2 * j + 1]);
            hazards.logRate[j].set(slots[2 * j] + z - logAge, 1 + z, -k, z, -k, 0);
        } else {
            differentiate(j, logAge - logStretch);
            hazards.logRate[j].value -= logStretch;
        }
    }

    /** The covariance of the candidates' scores, which is what masking takes from the information. */
    private void addCovarianceOfCauses(int i, double weight, int[] candidates) {
        for (int a = 0; a < candidates.length; a++) {
            int j = candidates[a];
            derivatives[j].addSquare(i, weight * shares[j] * (1 - shares[j]), hazards.logRate[j]);
            for (int b = 0; b < a; b++) {
                int other = candidates[b];
                double factor = -weight * shares[j] * shares[other];
                addScore(hessian[2 * j], factor * hazards.logRate[j].slope(0), other, i);
                for (int mover = 0; mover < movers.length; mover++) {
                    double slope = hazards.logRate[j].slope(1) * movers[mover][i];
                    addScore(hessian[moved[j][mover]], factor * slope, other, i);
                }
            }
        }
    }

    /** Adds a multiple of the gradient of a component's log hazard in a row. */
    private void addScore(double[] vector, double factor, int j, int i) {
        vector[2 * j] += factor * hazards.logRate[j].slope(0);
        double byScale = factor * hazards.logRate[j].slope(1);
        for (int mover = 0; mover < movers.length; mover++) {
            vector[moved[j][mover]] += byScale * movers[mover][i];
        }
    }

    private void collect(int j, int count) {
        Derivatives d = derivatives[j];
        gradient[2 * j] += dot(d.byShape, movers[0], count);
        for (int mover = 0; mover < movers.length; mover++) {
            gradient[moved[j][mover]] += dot(d.byScale, movers[mover], count);
        }
        if (hessian.length == 0) {
            return;
        }
        hessian[2 * j][2 * j] += dot(d.byShapeShape, movers[0], count);
        for (int mover = 0; mover < movers.length; mover++) {
            double[] row = hessian[moved[j][mover]];
            double[] x = movers[mover];
            row[2 * j] += dot(d.byShapeScale, x, count);
            for (int i = 0; i < count; i++) {
                scratch[i] = d.byScaleScale[i] * x[i];
            }
            for (int other = 0; other <= mover; other++) {
                row[moved[j][other]] += dot(scratch, movers[other], count);
            }
        }
    }

    /** Four sums at once, since one must wait for each of its additions. */
    private static double dot(double[] a, double[] b, int count) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < count; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < count; i++) {
            first += a[i] * b[i];
        }
        return first + second + (third + fourth);
    }
}
