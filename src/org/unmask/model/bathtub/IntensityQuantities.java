package org.unmask.model.bathtub;

import static org.unmask.kind.fit.FitTables.NO_COMPONENT;

import java.util.ArrayList;
import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Estimate.Status;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.model.bathtub.estimation.BathtubFit;
import org.unmask.model.bathtub.estimation.BathtubQuantities;
import org.unmask.model.bathtub.estimation.ChangePoint;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.PowerLawModel;

/** The rows of the parameters table for an intensity. */
public final class IntensityQuantities {
    private static final NamedQuantity<IntensityModel> ETA0 = target("eta0", BathtubQuantities.ETA0);
    private static final NamedQuantity<IntensityModel> ETA1 = target("eta1", BathtubQuantities.ETA1);
    private static final NamedQuantity<IntensityModel> BETA1 = target("beta1", BathtubQuantities.BETA1);
    private static final NamedQuantity<IntensityModel> ETA2 = target("eta2", BathtubQuantities.ETA2);
    private static final NamedQuantity<IntensityModel> BETA2 = target("beta2", BathtubQuantities.BETA2);
    private static final NamedQuantity<IntensityModel> GAMMA0 = target("gamma0", ChangePoint.GAMMA0.quantity());
    private static final NamedQuantity<IntensityModel> GAMMA1 = target("gamma1", ChangePoint.GAMMA1.quantity());
    private static final NamedQuantity<IntensityModel> EARLY_FAILURES =
            target("early_failures", BathtubQuantities.EARLY_FAILURES);

    private static final List<NamedQuantity<IntensityModel>> BATHTUB =
            List.of(ETA0, ETA1, BETA1, ETA2, BETA2, GAMMA0, GAMMA1, EARLY_FAILURES);
    private static final List<NamedQuantity<IntensityModel>> EARLY = List.of(ETA1, BETA1, GAMMA0, EARLY_FAILURES);
    private static final List<NamedQuantity<IntensityModel>> WEAR_OUT = List.of(ETA2, BETA2, GAMMA1);

    private static final List<NamedQuantity<IntensityModel>> POWER_LAW = List.of(
            target("shape", Quantity.positive(m -> ((PowerLawModel) m).shape())),
            target("scale", Quantity.positive(m -> ((PowerLawModel) m).scale())));

    /** The cells of an absent phase, whose absence the findings explain. */
    private static final Estimate ABSENT = Estimate.bare(Double.NaN, Status.REGULAR);

    private static final double VANISHED = 3000;

    private IntensityQuantities() {}

    /** The parameters that a model has, which are none of an absent phase. */
    public static List<NamedQuantity<IntensityModel>> of(IntensityModel model) {
        return model instanceof PowerLawModel
                ? POWER_LAW
                : rows(ChangePoint.GAMMA0.isIn(model), ChangePoint.GAMMA1.isIn(model));
    }

    private static List<NamedQuantity<IntensityModel>> rows(boolean early, boolean wearOut) {
        return BATHTUB.stream()
                .filter(target -> (early || !EARLY.contains(target)) && (wearOut || !WEAR_OUT.contains(target)))
                .toList();
    }

    /** A row for every parameter of the shape that was asked for; those of an absent phase are empty. */
    static ParameterEstimates estimate(
            IntensityForm shape, BathtubFit fit, Uncertainty<IntensityModel> uncertainty, Execution execution) {
        List<NamedQuantity<IntensityModel>> present = of(uncertainty.model());
        ParameterEstimates estimates = ParameterEstimates.of(present, uncertainty, execution);
        if (shape == IntensityForm.POWER_LAW) {
            return estimates;
        }
        List<Entry> entries = new ArrayList<>();
        for (NamedQuantity<IntensityModel> target : rows(shape.hasEarlyPhase(), shape.hasWearOut())) {
            Estimate estimate = present.contains(target) ? estimates.get(NO_COMPONENT, target.parameter()) : ABSENT;
            boolean given = target == GAMMA0 && !fit.isSearched(ChangePoint.GAMMA0)
                    || target == GAMMA1 && !fit.isSearched(ChangePoint.GAMMA1);
            estimate = given ? Estimate.bare(estimate.value(), Status.REGULAR) : inRange(target, estimate);
            entries.add(new Entry(NO_COMPONENT, target.parameter(), estimate));
        }
        return new ParameterEstimates(entries);
    }

    /** Keeps beta2 above 1, and opens a limit whose search ended only because the phase had vanished. */
    private static Estimate inRange(NamedQuantity<IntensityModel> target, Estimate e) {
        if (target == BETA2 && e.lower() < 1) {
            return new Estimate(e.value(), e.stdError(), 1, e.upper(), e.status());
        }
        if (target == EARLY_FAILURES && e.lower() < e.value() / VANISHED) {
            return new Estimate(e.value(), e.stdError(), 0, e.upper(), e.status());
        }
        return (target == ETA0 || target == ETA2) && e.upper() > VANISHED * e.value()
                ? Estimate.of(e.value(), e.stdError(), e.lower(), Double.POSITIVE_INFINITY)
                : e;
    }

    private static NamedQuantity<IntensityModel> target(String name, Quantity<IntensityModel> quantity) {
        return new NamedQuantity<>(NO_COMPONENT, name, quantity);
    }
}
