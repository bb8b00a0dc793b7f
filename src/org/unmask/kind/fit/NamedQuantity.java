package org.unmask.kind.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.unmask.inference.Quantity;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.life.Parameter;

/** A quantity that gets a row in the parameters table. */
public record NamedQuantity<M>(String component, String parameter, Quantity<M> quantity) {
    /** A lifetime's parameters, then its {@code mttf}, {@code b10} and {@code b50}. */
    public static <M> List<NamedQuantity<M>> ofLifetime(String component, Family family, Function<M, Lifetime> life) {
        List<NamedQuantity<M>> quantities = new ArrayList<>();
        for (int i = 0; i < family.dimension(); i++) {
            int index = i;
            Parameter parameter = family.parameters().get(i);
            Quantity<M> value =
                    Quantity.in(parameter.domain(), m -> life.apply(m).parameters()[index]);
            quantities.add(new NamedQuantity<>(component, parameter.name(), value));
        }
        quantities.add(new NamedQuantity<>(
                component, "mttf", Quantity.positive(m -> life.apply(m).mean())));
        quantities.add(new NamedQuantity<>(
                component, "b10", Quantity.positive(m -> life.apply(m).quantile(0.1))));
        quantities.add(new NamedQuantity<>(
                component, "b50", Quantity.positive(m -> life.apply(m).quantile(0.5))));
        return quantities;
    }
}
