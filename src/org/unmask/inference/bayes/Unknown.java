package org.unmask.inference.bayes;

import java.util.List;
import org.unmask.inference.Model;
import org.unmask.system.Component;

/** Superseded by {@link Model#lifetimes()}. */
public final class Unknown {
    private Unknown() {}

    public static List<Component> components(Model model) {
        return model.lifetimes().entrySet().stream()
                .map(entry -> new Component(entry.getKey(), entry.getValue()))
                .toList();
    }
}
