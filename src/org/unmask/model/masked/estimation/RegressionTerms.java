package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.execution.Execution;
import org.unmask.inference.Regression;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Vectors;
import org.unmask.system.Hazards;

/**
 * Life data whose covariates stretch each component's life. {@link Regression} takes any row of any model, one at a
 * time. {@link ShapeScaleRegression} takes over the rows that it can, which as a rule are all.
 */
final class RegressionTerms implements SeriesTerms {
    /** So many multipliers take 80 MB. More are computed from the data at every pass. */
    private static final long MOST_KEPT = 10_000_000;

    final LifeData data;
    final SeriesCoordinates coordinates;
    final DesignMatrix design;

    /** How often each row counts, and its log age in rescaled time if the tuned loops take it; otherwise NaN. */
    final IntToDoubleFunction weights;

    final double[] logAges;

    /** Each row's multipliers less the centre, by column; no columns if they are too many to keep. */
    private final double[][] kept;

    /** The rows that the tuned loops leave. */
    private final int[] general;

    RegressionTerms(LifeData data, double[] rowWeights, SeriesCoordinates coordinates) {
        this.data = data;
        this.coordinates = coordinates;
        design = coordinates.form().design().on(data);
        weights = row -> rowWeights[row];
        logAges = new double[data.size()];
        boolean suits = ShapeScaleRegression.suits(coordinates);
        IntStream.Builder others = IntStream.builder();
        for (int row = 0; row < logAges.length; row++) {
            boolean isTuned = suits && data.time(row) > 0 && data.status(row) != LifeStatus.FAILED_BEFORE;
            logAges[row] = isTuned ? Math.log(data.time(row) / coordinates.unit()) : Double.NaN;
            if (!isTuned) {
                others.add(row);
            }
        }
        general = others.build().toArray();
        kept = new double[(long) data.size() * design.columns() > MOST_KEPT ? 0 : design.columns()][data.size()];
        for (int column = 0; column < kept.length; column++) {
            for (int row = 0; row < logAges.length; row++) {
                kept[column][row] = computed(row, column);
            }
        }
    }

    private RegressionTerms(RegressionTerms all, IntPredicate chosen) {
        data = all.data;
        coordinates = all.coordinates;
        design = all.design;
        logAges = all.logAges;
        kept = all.kept;
        general = all.general;
        weights = row -> chosen.test(row) ? all.weights.applyAsDouble(row) : 0;
    }

    /** The terms of some of the rows. It copies nothing. */
    RegressionTerms ofRows(IntPredicate chosen) {
        return new RegressionTerms(this, chosen);
    }

    /** What an effect is multiplied by in a row, less that at the centre. */
    double multiplier(int row, int column) {
        return kept.length > 0 ? kept[column][row] : computed(row, column);
    }

    private double computed(int row, int column) {
        return design.multiplier(row, column) - coordinates.centre()[column];
    }

    @Override
    public Expansion evaluate(double[] slots, boolean withHessian, Execution execution) {
        Optional<double[]> chances = coordinates.masking().chances(slots, coordinates.firstMaskingSlot());
        if (chances.isEmpty()) {
            return Expansion.impossible(slots.length);
        }
        double[][] hessian = new double[withHessian ? slots.length : 0][slots.length];
        var total = new Expansion(0, new double[slots.length], hessian);
        if (general.length > 0) {
            var rows = new GeneralRows(chances.get());
            total = sum(total, new Regression(coordinates.own(), design.effectNames(), rows, execution).expand(slots));
        }
        if (general.length < data.size()) {
            int slices = SeriesTerms.slices((long) data.size() * coordinates.components());
            List<Expansion> parts = execution.map(
                    slices,
                    slice -> new ShapeScaleRegression(this, slots, withHessian)
                            .sum(
                                    SeriesTerms.boundary(data.size(), slice, slices),
                                    SeriesTerms.boundary(data.size(), slice + 1, slices)));
            total = parts.stream().reduce(total, RegressionTerms::sum);
        }
        return total;
    }

    /** It has a Hessian if the first has one. */
    private static Expansion sum(Expansion a, Expansion b) {
        double[][] hessian = new double[a.hessian().length][];
        Arrays.setAll(hessian, i -> Vectors.along(a.hessian()[i], b.hessian()[i], 1));
        return new Expansion(a.value() + b.value(), Vectors.along(a.gradient(), b.gradient(), 1), hessian);
    }

    /** The rows that the tuned loops leave. */
    private final class GeneralRows implements Regression.Data {
        private final double[] chances;

        GeneralRows(double[] chances) {
            this.chances = chances;
        }

        @Override
        public int size() {
            return general.length;
        }

        @Override
        public double covariate(int index, int column) {
            return multiplier(general[index], column);
        }

        @Override
        public double weight(int index) {
            return weights.applyAsDouble(general[index]);
        }

        @Override
        public Expansion expand(int index, double[] slots) {
            int row = general[index];
            Lifetime[] lives = coordinates.livesInSlots(slots);
            var sum = new LikelihoodSum(lives, chances, true);
            var hazards = new Hazards(lives);
            Suspects suspects = Suspects.of(data, row, coordinates);
            double age = data.time(row) / coordinates.unit();
            if (data.status(row) == LifeStatus.FAILED_BEFORE) {
                double from = data.lastOk(row) / coordinates.unit();
                new SpanTerms(lives, sum).add(new LikelihoodTerms.Span(from, age, 1, suspects));
            } else if (age > 0 || data.status(row).isFailure()) {
                hazards.moveTo(lives, age, Math.log(age));
                sum.addPoint(1, hazards, suspects);
                sum.value -= data.status(row).isFailure() ? Math.log(coordinates.unit()) : 0;
            }
            if (data.entry(row) > 0) {
                double entry = data.entry(row) / coordinates.unit();
                hazards.moveTo(lives, entry, Math.log(entry));
                sum.addCumulative(1, hazards);
            }
            return coordinates.masking().carryBack(sum.finish(), coordinates.firstMaskingSlot());
        }
    }
}
