package org.unmask.kind.covariate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.unmask.execution.Execution;
import org.unmask.inference.Likelihood;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.Regression;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;

/**
 * The likelihood with covariates of any model that can give its own, without them, for one row at a time.
 *
 * @param own the model's own slots
 * @param map those and then the effects' slots, with what is shared or fixed
 * @param modelOfOwnSlots the model without effects
 * @param weights how often each row counts
 */
public record RegressionLikelihood<M extends Model>(
        DesignMatrix design,
        ParameterMap own,
        ParameterMap map,
        RowLikelihood rows,
        Function<double[], M> modelOfOwnSlots,
        IntToDoubleFunction weights,
        Execution execution)
        implements Likelihood<M> {

    /** The log-likelihood of one system of a row, over the model's own slots and in the user's time unit. */
    @FunctionalInterface
    public interface RowLikelihood {
        /** It must not keep the array, and must be safe to call from several threads. */
        Expansion expand(int row, double[] ownSlots);
    }

    /** Every effect is free, and every row counts once for each of its systems. */
    public static <M extends Model> RegressionLikelihood<M> of(
            DesignMatrix design,
            ParameterMap own,
            RowLikelihood rows,
            Function<double[], M> model,
            Execution execution) {
        return new RegressionLikelihood<>(design, own, design.extend(own), rows, model, design::units, execution);
    }

    /** The same slots with others shared or fixed. */
    public RegressionLikelihood<M> with(ParameterMap other) {
        return new RegressionLikelihood<>(design, own, other, rows, modelOfOwnSlots, weights, execution);
    }

    /** With other counts of the rows, as a bootstrap needs it. */
    public RegressionLikelihood<M> weighted(IntToDoubleFunction others) {
        return new RegressionLikelihood<>(design, own, map, rows, modelOfOwnSlots, others, execution);
    }

    public RegressionLikelihood<M> ofRows(IntPredicate kept) {
        return weighted(row -> kept.test(row) ? weights.applyAsDouble(row) : 0);
    }

    /** The point with these values in the model's own slots, at which no free effect does anything. */
    public double[] start(double[] ownSlots) {
        return map.toPoint(Arrays.copyOf(ownSlots, map.slots().size()));
    }

    @Override
    public Bounds bounds() {
        return map.bounds();
    }

    @Override
    public Optional<ParameterMap> parameterMap() {
        return Optional.of(map);
    }

    @Override
    public M model(double[] point) {
        double[] slots = map.toSlots(point);
        M atUse = modelOfOwnSlots.apply(Arrays.copyOf(slots, own.slots().size()));
        return Models.withEffects(atUse, design.effects(own.components(), slots));
    }

    @Override
    public Expansion expand(double[] point) {
        Regression.Data data = new Regression.Data() {
            @Override
            public int size() {
                return design.size();
            }

            @Override
            public double covariate(int row, int index) {
                return design.multiplier(row, index);
            }

            @Override
            public Expansion expand(int row, double[] slots) {
                return rows.expand(row, slots);
            }

            @Override
            public double weight(int row) {
                return weights.applyAsDouble(row);
            }
        };
        List<String> effects = design.effectNames();
        return map.carryBack(new Regression(own, effects, data, execution).expand(map.toSlots(point)));
    }
}
