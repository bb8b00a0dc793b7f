package org.unmask.analysis.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.unmask.core.inference.Quantity;
import org.unmask.core.lifetime.Family;
import org.unmask.core.lifetime.Lifetime;
import org.unmask.core.lifetime.Parameter;

/** A quantity that gets a row in the parameters table. */
public record Target<M>(String component, String parameter, Quantity<M> quantity) {
    /** A lifetime's parameters, then its {@code mttf}, {@code b10} and {@code b50}. */
    public static <M> List<Target<M>> ofLifetime(String component, Family family, Function<M, Lifetime> life) {
        List<Target<M>> targets = new ArrayList<>();
        for (int i = 0; i < family.dimension(); i++) {
            int index = i;
            Parameter parameter = family.parameters().get(i);
            Quantity<M> value =
                    Quantity.in(parameter.domain(), m -> life.apply(m).parameters()[index]);
            targets.add(new Target<>(component, parameter.name(), value));
        }
        targets.add(new Target<>(
                component, "mttf", Quantity.positive(m -> life.apply(m).mean())));
        targets.add(new Target<>(
                component, "b10", Quantity.positive(m -> life.apply(m).quantile(0.1))));
        targets.add(new Target<>(
                component, "b50", Quantity.positive(m -> life.apply(m).quantile(0.5))));
        return targets;
    }
}
