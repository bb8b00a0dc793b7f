package org.unmask.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.unmask.inference.Model;
import org.unmask.inference.ParameterChecks;
import org.unmask.inference.covariate.Effects;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;

/**
 * Systems of independent components, which are not repaired and work while enough of the components do.
 *
 * @param required how many must work: all in a series system, one in a parallel system
 * @param masking how the diagnosis of a failure depends on its cause, which has no bearing on the lives
 */
public record ComponentModel(List<Component> components, int required, Masking masking, Effects effects)
        implements Model {
    public ComponentModel {
        components = List.copyOf(components);
        if (required < 1 || required > components.size()) {
            throw new IllegalArgumentException(
                    "A system of %d components cannot require %d.".formatted(components.size(), required));
        }
    }

    /** Of units that are all alike. */
    public ComponentModel(List<Component> components, int required) {
        this(components, required, Masking.NONE, Effects.NONE);
    }

    public static ComponentModel series(List<Component> components) {
        return new ComponentModel(components, components.size());
    }

    public boolean isSeries() {
        return required == components.size();
    }

    @Override
    public Map<String, Lifetime> lifetimes() {
        Map<String, Lifetime> lives = new LinkedHashMap<>();
        components.forEach(component -> lives.put(component.name(), component.life()));
        return lives;
    }

    /** Those of each lifetime, and then the masking probabilities. */
    @Override
    public double[] parameters() {
        DoubleStream lives = components.stream()
                .flatMapToDouble(component -> Arrays.stream(component.life().parameters()));
        return DoubleStream.concat(lives, Arrays.stream(masking.probabilities()))
                .toArray();
    }

    @Override
    public ComponentModel withParameters(double[] parameters) {
        ParameterChecks.requireCount(parameters().length, parameters);
        List<Component> changed = new ArrayList<>();
        int from = 0;
        for (Component component : components) {
            Family family = component.life().family();
            Lifetime life = family.of(Arrays.copyOfRange(parameters, from, from + family.dimension()));
            changed.add(new Component(component.name(), life));
            from += family.dimension();
        }
        return new ComponentModel(changed, required, masking.withProbabilitiesAtEnd(parameters), effects);
    }

    @Override
    public ComponentModel withEffects(Effects others) {
        return new ComponentModel(components, required, masking, others);
    }

    public ComponentModel withMasking(Masking other) {
        return new ComponentModel(components, required, other, effects);
    }

    @Override
    public ComponentModel stretched(ToDoubleFunction<String> factor) {
        List<Component> stretched = components.stream()
                .map(each -> new Component(each.name(), each.life().rescaled(factor.applyAsDouble(each.name()))))
                .toList();
        return new ComponentModel(stretched, required, masking, effects);
    }
}
