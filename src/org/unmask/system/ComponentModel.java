package org.unmask.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unmask.inference.Model;
import org.unmask.inference.ParameterChecks;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;

/**
 * Systems of independent components, which are not repaired and work while enough of the components do.
 *
 * @param required how many must work: all in a series system, one in a parallel system
 */
public record ComponentModel(List<Component> components, int required) implements Model {
    public ComponentModel {
        components = List.copyOf(components);
        if (required < 1 || required > components.size()) {
            throw new IllegalArgumentException(
                    "A system of %d components cannot require %d.".formatted(components.size(), required));
        }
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

    @Override
    public double[] parameters() {
        return components.stream()
                .flatMapToDouble(component -> Arrays.stream(component.life().parameters()))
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
        return new ComponentModel(changed, required);
    }
}
