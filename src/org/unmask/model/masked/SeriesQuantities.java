package org.unmask.model.masked;

import static org.unmask.kind.fit.FitTables.SYSTEM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.unmask.inference.Quantity;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.life.Lifetime;
import org.unmask.life.Parameter;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.Masking;
import org.unmask.system.SystemLife;

/** The quantities that are reported for a model of components in series. */
final class SeriesQuantities {
    static final String CAUSE_PROBABILITY = "cause_probability";

    static final ReliabilityCurve<ComponentModel> SYSTEM_CURVE = new ReliabilityCurve<>(
            SYSTEM,
            (model, age) -> SystemLife.of(model).cumulativeHazard(age),
            (model, age) -> SystemLife.of(model).hazard(age));

    private SeriesQuantities() {}

    /** Each component's rows of the parameters table, then the system's, for models with these components. */
    static List<NamedQuantity<ComponentModel>> of(ComponentModel form) {
        // One integration gives all of a model's cause probabilities, and they are asked for one by one.
        Map<ComponentModel, double[]> causes = Collections.synchronizedMap(new WeakHashMap<>());
        List<NamedQuantity<ComponentModel>> targets = new ArrayList<>();
        for (int j = 0; j < form.components().size(); j++) {
            int index = j;
            Component component = form.components().get(j);
            targets.addAll(
                    NamedQuantity.ofLifetime(component.name(), component.life().family(), lifeAt(j)));
            form.masking().of(component.name()).forEach(entry -> targets.add(ofMasking(entry)));
            Quantity<ComponentModel> cause = Quantity.probability(model -> causes(model, causes)[index]);
            targets.add(new NamedQuantity<>(component.name(), CAUSE_PROBABILITY, cause));
        }
        targets.add(ofSystem("mttf", SystemLife::mean));
        targets.add(ofSystem("b10", life -> life.quantile(0.1)));
        targets.add(ofSystem("b50", life -> life.quantile(0.5)));
        return targets;
    }

    private static NamedQuantity<ComponentModel> ofMasking(Masking.Entry entry) {
        Quantity<ComponentModel> probability = Quantity.in(
                Parameter.Domain.PROBABILITY,
                model -> model.masking().probability(entry.component(), entry.candidates()));
        return new NamedQuantity<>(entry.component(), Masking.parameterName(entry.candidates()), probability);
    }

    private static NamedQuantity<ComponentModel> ofSystem(String name, ToDoubleFunction<SystemLife> age) {
        return new NamedQuantity<>(SYSTEM, name, Quantity.positive(age).of(SystemLife::of));
    }

    private static double[] causes(ComponentModel model, Map<ComponentModel, double[]> known) {
        double[] causes = known.get(model);
        if (causes == null) {
            causes = SystemLife.of(model).causeProbabilities();
            known.put(model, causes);
        }
        return causes;
    }

    /** Whether every system fails in the end. If not, a cause probability is a share of those that do. */
    static boolean endsInFailure(ComponentModel model) {
        return SystemLife.of(model).cumulativeHazard(Double.MAX_VALUE) > -Math.log(Math.ulp(1.0));
    }

    /** The reliability of the named component, in models with these components. */
    static ReliabilityCurve<ComponentModel> curve(ComponentModel form, String name) {
        return ReliabilityCurve.ofLifetime(
                name, lifeAt(List.copyOf(form.lifetimes().keySet()).indexOf(name)));
    }

    static List<ReliabilityCurve<ComponentModel>> componentCurves(ComponentModel form) {
        return form.lifetimes().keySet().stream().map(name -> curve(form, name)).toList();
    }

    private static Function<ComponentModel, Lifetime> lifeAt(int index) {
        return model -> model.components().get(index).life();
    }

    /** The cause probabilities of the model's components, as far as they are known, highest first. */
    static List<Entry> rankedCauses(GroupFit<ComponentModel> result) {
        ParameterEstimates estimates = result.parameters();
        return result.model().lifetimes().keySet().stream()
                .map(name -> new Entry(name, CAUSE_PROBABILITY, estimates.get(name, CAUSE_PROBABILITY)))
                .filter(cause -> Double.isFinite(cause.estimate().value()))
                .sorted(Comparator.comparingDouble(cause -> -cause.estimate().value()))
                .toList();
    }
}
