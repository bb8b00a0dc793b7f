package org.unmask.kind.fit;

import java.util.function.Function;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;
import org.unmask.life.Lifetime;
import org.unmask.table.Rows;

/** The reliability and hazard of one component, or of the system, as functions of the model. */
public record ReliabilityCurve<M>(String component, AtAge<M> cumulativeHazard, AtAge<M> hazard) {
    /** A function of a model and an age. */
    @FunctionalInterface
    public interface AtAge<M> {
        double at(M model, double age);
    }

    public static <M> ReliabilityCurve<M> ofLifetime(String component, Function<M, Lifetime> life) {
        AtAge<M> cumulative = (model, age) -> life.apply(model).cumulativeHazard(age);
        AtAge<M> hazard = (model, age) -> life.apply(model).hazard(age);
        return new ReliabilityCurve<>(component, cumulative, hazard);
    }

    public Quantity<M> reliabilityAt(double age) {
        return Quantity.reliability(model -> cumulativeHazard.at(model, age));
    }

    public Quantity<M> hazardAt(double age) {
        return Quantity.positive(model -> hazard.at(model, age));
    }

    /** Its rows of {@link FitTables#RELIABILITY}. The hazard is missing wherever the reliability is. */
    public Rows rows(Uncertainty<M> uncertainty, FitSettings settings, double oldest, Execution execution) {
        Curve curve = Curve.forTable(settings.ages(), oldest, this::reliabilityAt, uncertainty, execution);
        M model = uncertainty.model();
        return sink -> {
            for (int i = 0; i < curve.ages().length; i++) {
                double age = curve.ages()[i];
                Estimate e = curve.estimates().get(i);
                double rate = Double.isNaN(e.value()) ? Double.NaN : hazard.at(model, age);
                sink.add(component, age, e.value(), e.lower(), e.upper(), rate);
            }
        };
    }
}
