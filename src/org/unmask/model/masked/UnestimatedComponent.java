package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Estimate.Status;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.life.Parameter;
import org.unmask.model.masked.estimation.SeriesForm;
import org.unmask.model.masked.estimation.SeriesMaximum;
import org.unmask.system.ComponentModel;
import org.unmask.system.Masking;
import org.unmask.system.SystemLife;
import org.unmask.table.Rows;

/**
 * What can be said of a component that the maximum leaves out: nothing if it was joined with others or is undetermined,
 * and otherwise that it has no hazard, with one-sided limits.
 *
 * @param weakest the model, with this component last, in which it is as weak as the data allow
 * @param free the names of its family's parameters that are not fixed
 * @param masking the names of its masking probabilities
 */
record UnestimatedComponent(
        String name,
        Family family,
        List<String> free,
        List<String> masking,
        boolean isUnknown,
        Optional<ComponentModel> weakest) {
    /** The data's components that the estimation's model does not hold by themselves. A Bayesian one holds all. */
    static List<UnestimatedComponent> all(MaskedFit fit, Estimation<ComponentModel> estimation, Execution execution) {
        List<String> names = new ArrayList<>(fit.data().components());
        names.removeAll(estimation.model().lifetimes().keySet());
        double confidence = estimation.settings().confidence();
        return execution.map(names.size(), i -> of(fit, names.get(i), confidence, execution));
    }

    private static UnestimatedComponent of(MaskedFit fit, String name, double confidence, Execution execution) {
        int component = fit.data().components().indexOf(name);
        boolean isUnknown = fit.series().status(component) == SeriesMaximum.ComponentStatus.JOINED
                || fit.undetermined().contains(name);
        Optional<ComponentModel> weakest = isUnknown || fit.isTooLargeToProfile()
                ? Optional.empty()
                : fit.series().weakest(component, confidence, execution);
        Family family = fit.distributions().of(name);
        SeriesForm form = fit.series().originalForm();
        List<String> free = family.parameterNames().stream()
                .filter(parameter -> !form.fixed().holds(name, parameter))
                .toList();
        List<String> masking = form.listedSets().stream()
                .flatMap(sets -> sets.masked().stream())
                .filter(set -> set.holds(component))
                .map(set -> Masking.parameterName(set.name()))
                .toList();
        return new UnestimatedComponent(name, family, free, masking, isUnknown, weakest);
    }

    /** A function of its shortest life that the data allow, or NaN. */
    private double limit(Function<Lifetime, Double> function) {
        return weakest.map(model -> model.lifetimes().get(name)).map(function).orElse(Double.NaN);
    }

    /** Its rows of the parameters table. */
    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (NamedQuantity<Lifetime> target : NamedQuantity.<Lifetime>ofLifetime(name, family, life -> life)) {
            Estimate estimate = withoutHazard(target.parameter(), limit(target.quantity()::value));
            entries.add(new Entry(name, target.parameter(), isUnknown ? Estimate.NOT_IDENTIFIED : estimate));
        }
        masking.forEach(parameter -> entries.add(new Entry(name, parameter, Estimate.NOT_IDENTIFIED)));
        double share = weakest.map(model -> SystemLife.of(model).causeProbabilities())
                .map(shares -> shares[shares.length - 1])
                .orElse(Double.NaN);
        Estimate cause = isUnknown ? Estimate.NOT_IDENTIFIED : zero(share);
        entries.add(new Entry(name, SeriesQuantities.CAUSE_PROBABILITY, cause));
        return entries;
    }

    /**
     * Without hazard a rate is zero and an age is infinite. The limit is that of the whole hazard, so it is a
     * parameter's only where the family has no other that is free.
     */
    private Estimate withoutHazard(String quantity, double limit) {
        Optional<Parameter> parameter = family.parameters().stream()
                .filter(own -> own.name().equals(quantity))
                .findFirst();
        boolean isRate = parameter.filter(Parameter::isZeroWithoutHazard).isPresent();
        if (parameter.isPresent() && free.size() > 1) {
            return isRate ? Estimate.bare(0, Status.ON_BOUND) : Estimate.NOT_IDENTIFIED;
        }
        return isRate ? zero(limit) : Estimate.of(Double.POSITIVE_INFINITY, Double.NaN, limit, Double.NaN);
    }

    private static Estimate zero(double upper) {
        return new Estimate(0, Double.NaN, 0, upper, Status.ON_BOUND);
    }

    /** Its rows of the reliability table. */
    Rows reliability(double[] ages) {
        Rows withoutHazard = sink -> Arrays.stream(ages)
                .forEach(age -> sink.add(name, age, 1.0, limit(life -> life.reliability(age)), 1.0, 0.0));
        return isUnknown ? unknownReliability(name, ages) : withoutHazard;
    }

    static Rows unknownReliability(String name, double[] ages) {
        return sink -> Arrays.stream(ages).forEach(age -> sink.add(name, age, null, null, null, null));
    }
}
