package org.unmask.inference;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.unmask.life.Parameter;

/** Anything computed from a model that deserves an interval: a parameter, a B10 life, a reliability. */
public record Quantity<M>(Scale scale, ToDoubleFunction<M> transformed) {
    public static <M> Quantity<M> positive(ToDoubleFunction<M> value) {
        return new Quantity<>(Scale.LOG, model -> Math.log(value.applyAsDouble(model)));
    }

    public static <M> Quantity<M> probability(ToDoubleFunction<M> value) {
        return new Quantity<>(Scale.LOGIT, model -> Scale.LOGIT.forward(Math.min(1, value.applyAsDouble(model))));
    }

    /** The reliability exp(-H), given by its cumulative hazard H. */
    public static <M> Quantity<M> reliability(ToDoubleFunction<M> cumulativeHazard) {
        return new Quantity<>(Scale.SURVIVAL, model -> -Math.log(cumulativeHazard.applyAsDouble(model)));
    }

    /** A quantity on the scale that suits its domain. */
    public static <M> Quantity<M> in(Parameter.Domain domain, ToDoubleFunction<M> value) {
        return switch (domain) {
            case POSITIVE -> positive(value);
            case NON_NEGATIVE -> new Quantity<>(Scale.NON_NEGATIVE, value);
            case REAL -> new Quantity<>(Scale.REAL, value);
            case PROBABILITY -> new Quantity<>(Scale.PROBABILITY, value);
            case SHARE -> new Quantity<>(Scale.SHARE, model -> Math.log(value.applyAsDouble(model)));
        };
    }

    /** The effect with this place among the values of a model's effects. */
    public static <M extends Model> Quantity<M> effect(int place) {
        return new Quantity<>(Scale.REAL, model -> model.effects().values()[place]);
    }

    public double value(M model) {
        return scale.back(transformed.applyAsDouble(model));
    }

    /** This quantity, for the given part of a larger model. */
    public <W> Quantity<W> of(Function<W, M> part) {
        return new Quantity<>(scale, whole -> transformed.applyAsDouble(part.apply(whole)));
    }
}
