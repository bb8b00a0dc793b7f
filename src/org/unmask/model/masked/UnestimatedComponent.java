package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Estimate.Status;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.life.Parameter;
import org.unmask.model.masked.estimation.SeriesFit;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;
import org.unmask.table.Rows;

/**
 * What can be said of a component that the maximum leaves out: nothing if it was joined with others, and otherwise
 * that it has no hazard, with one-sided limits.
 *
 * @param weakest the model, with this component last, in which it is as weak as the data allow
 */
public record UnestimatedComponent(String name, Family family, boolean joined, Optional<ComponentModel> weakest) {
    public static UnestimatedComponent of(MaskedFit fit, int component, double confidence, Execution execution) {
        SeriesFit maximum = fit.series();
        boolean joined = maximum.status(component) == SeriesFit.ComponentStatus.JOINED;
        boolean affordable = maximum.data().components().size() <= MaskedFit.MOST_PROFILED;
        return new UnestimatedComponent(
                fit.data().components().get(component),
                fit.form().families().get(component),
                joined,
                joined || !affordable ? Optional.empty() : maximum.weakest(component, confidence, execution));
    }

    private Optional<Lifetime> shortestLife() {
        return weakest.map(
                model -> model.components().get(model.components().size() - 1).life());
    }

    /** Its rows of the parameters table. */
    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (NamedQuantity<Lifetime> target : NamedQuantity.<Lifetime>ofLifetime(name, family, life -> life)) {
            double limit = shortestLife().map(target.quantity()::value).orElse(Double.NaN);
            Optional<Parameter> parameter = family.parameters().stream()
                    .filter(own -> own.name().equals(target.parameter()))
                    .findFirst();
            Estimate estimate = joined
                    ? Estimate.NOT_IDENTIFIED
                    : parameter
                            .map(own -> withoutHazard(own, limit))
                            .orElse(Estimate.of(Double.POSITIVE_INFINITY, Double.NaN, limit, Double.NaN));
            entries.add(new Entry(name, target.parameter(), estimate));
        }
        double share = weakest.map(model -> SystemLife.of(model).causeProbabilities())
                .map(shares -> shares[shares.length - 1])
                .orElse(Double.NaN);
        entries.add(
                new Entry(name, SeriesQuantities.CAUSE_PROBABILITY, joined ? Estimate.NOT_IDENTIFIED : zero(share)));
        return entries;
    }

    /** The limit is that of the whole hazard, so it is a parameter's only where the family has no other. */
    private Estimate withoutHazard(Parameter parameter, double limit) {
        if (!parameter.isZeroWithoutHazard()) {
            return Estimate.NOT_IDENTIFIED;
        }
        return family.dimension() == 1 ? zero(limit) : Estimate.bare(0, Status.ON_BOUND);
    }

    private static Estimate zero(double upper) {
        return new Estimate(0, Double.NaN, 0, upper, Status.ON_BOUND);
    }

    /** Its rows of the reliability table. */
    Rows reliability(double[] ages) {
        return joined
                ? unknownReliability(name, ages)
                : sink -> Arrays.stream(ages).forEach(age -> {
                    double lower =
                            shortestLife().map(life -> life.reliability(age)).orElse(Double.NaN);
                    sink.add(name, age, 1.0, lower, 1.0, 0.0);
                });
    }

    static Rows unknownReliability(String name, double[] ages) {
        return sink -> Arrays.stream(ages).forEach(age -> sink.add(name, age, null, null, null, null));
    }
}
