package org.unmask.inference;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.unmask.inference.covariate.Effects;

/** What can be done with any model and its effects, without losing the model's type. */
public final class Models {
    /** Keeps a life finite where an effect has run away. */
    private static final double LARGEST_LOG_STRETCH = 60;

    private Models() {}

    /** The model, without effects, of a unit that has a value for each of the model's covariates. */
    public static <M extends Model> M at(M model, double[] condition) {
        Effects effects = model.effects();
        if (effects.isEmpty()) {
            return model;
        }
        return ofSameKind(model.withEffects(Effects.NONE).stretched(component -> {
            double logStretch = effects.logStretch(component, condition);
            return Math.exp(Math.max(-LARGEST_LOG_STRETCH, Math.min(LARGEST_LOG_STRETCH, logStretch)));
        }));
    }

    public static <M extends Model> M withEffects(M model, Effects effects) {
        return ofSameKind(model.withEffects(effects));
    }

    /** A model's parameters, followed by its effects. */
    public static double[] values(Model model) {
        return DoubleStream.concat(
                        Arrays.stream(model.parameters()),
                        Arrays.stream(model.effects().values()))
                .toArray();
    }

    /** The inverse of {@link #values}. Throws {@link IllegalArgumentException} if they do not fit. */
    public static <M extends Model> M withValues(M model, double[] values) {
        int own = model.parameters().length;
        ParameterChecks.requireCount(own + model.effects().values().length, values);
        Effects effects = model.effects().withValues(Arrays.copyOfRange(values, own, values.length));
        return ofSameKind(model.withParameters(Arrays.copyOf(values, own)).withEffects(effects));
    }

    /** Every method of {@link Model} that changes a model keeps its kind, which Java's types cannot say. */
    @SuppressWarnings("unchecked")
    private static <M extends Model> M ofSameKind(Model changed) {
        return (M) changed;
    }
}
