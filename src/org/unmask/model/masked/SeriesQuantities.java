package org.unmask.model.masked;

import static org.unmask.kind.fit.FitTables.SYSTEM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.unmask.inference.Quantity;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/** The quantities that are reported for a model of components in series. */
public final class SeriesQuantities {
    public static final String CAUSE_PROBABILITY = "cause_probability";

    public static final ReliabilityCurve<ComponentModel> SYSTEM_CURVE = new ReliabilityCurve<>(
            SYSTEM,
            (model, age) -> SystemLife.of(model).cumulativeHazard(age),
            (model, age) -> SystemLife.of(model).hazard(age));

    private SeriesQuantities() {}

    /** Each component's rows of the parameters table, then the system's, for models with these components. */
    public static List<NamedQuantity<ComponentModel>> of(ComponentModel form) {
        // One integration gives all of a model's cause probabilities, and they are asked for one by one.
        Map<ComponentModel, double[]> causes = Collections.synchronizedMap(new WeakHashMap<>());
        List<NamedQuantity<ComponentModel>> targets = new ArrayList<>();
        for (int j = 0; j < form.components().size(); j++) {
            int place = j;
            Component component = form.components().get(j);
            targets.addAll(NamedQuantity.ofLifetime(
                    component.name(),
                    component.life().family(),
                    model -> model.components().get(place).life()));
            targets.add(new NamedQuantity<>(
                    component.name(), CAUSE_PROBABILITY, Quantity.probability(model -> causes(model, causes)[place])));
        }
        targets.add(new NamedQuantity<>(
                SYSTEM, "mttf", Quantity.positive(m -> SystemLife.of(m).mean())));
        targets.add(new NamedQuantity<>(
                SYSTEM, "b10", Quantity.positive(m -> SystemLife.of(m).quantile(0.1))));
        targets.add(new NamedQuantity<>(
                SYSTEM, "b50", Quantity.positive(m -> SystemLife.of(m).quantile(0.5))));
        return targets;
    }

    private static double[] causes(ComponentModel model, Map<ComponentModel, double[]> known) {
        double[] causes = known.get(model);
        if (causes == null) {
            causes = SystemLife.of(model).causeProbabilities();
            known.put(model, causes);
        }
        return causes;
    }

    /** The reliability of the component at a place in the model. */
    public static ReliabilityCurve<ComponentModel> curve(String name, int place) {
        return ReliabilityCurve.ofLifetime(
                name, model -> model.components().get(place).life());
    }
}
