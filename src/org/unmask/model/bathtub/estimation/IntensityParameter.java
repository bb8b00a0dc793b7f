package org.unmask.model.bathtub.estimation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Scale;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.NamedQuantity;

/** The rows of the parameters table for an intensity, in their order. */
public enum IntensityParameter {
    ETA0(IntensityForm.CONSTANT, Quantity.positive(m -> 1 / m.rate())),
    ETA1(IntensityForm.NO_WEAR_OUT, Quantity.positive(m -> m.early().scale())),
    BETA1(IntensityForm.NO_WEAR_OUT, Quantity.probability(m -> m.early().shape())),
    ETA2(IntensityForm.NO_EARLY, Quantity.positive(m -> m.wearOut().scale())),
    BETA2(IntensityForm.NO_EARLY, Quantity.positive(m -> m.wearOut().shape())),
    GAMMA0(IntensityForm.NO_WEAR_OUT, new Quantity<>(Scale.NON_NEGATIVE, ChangePoint.GAMMA0::age)),
    GAMMA1(IntensityForm.NO_EARLY, new Quantity<>(Scale.NON_NEGATIVE, ChangePoint.GAMMA1::age)),
    EARLY_FAILURES(IntensityForm.NO_WEAR_OUT, Quantity.positive(m -> m.early().failures())),
    SHAPE(IntensityForm.POWER_LAW, Quantity.positive(m -> m.parameters()[0])),
    SCALE(IntensityForm.POWER_LAW, Quantity.positive(m -> m.parameters()[1])),
    AGE_KEPT(null, new Quantity<>(Scale.PROBABILITY, IntensityModel::ageKept)),
    FRAILTY_VARIANCE(null, new Quantity<>(Scale.NON_NEGATIVE, m -> m.frailty().orElse(0)));

    /** A limit that lies this many times from the estimate stands for a phase that has vanished. */
    private static final double VANISHED = 3000;

    /** Null for a parameter that is no part of the intensity. */
    private final IntensityForm simplestForm;

    private final Quantity<IntensityModel> quantity;

    IntensityParameter(IntensityForm simplestForm, Quantity<IntensityModel> quantity) {
        this.simplestForm = simplestForm;
        this.quantity = quantity;
    }

    public static List<IntensityParameter> of(IntensityForm form, RepairEffect repair, boolean frailty) {
        return Stream.of(values())
                .filter(parameter -> switch (parameter) {
                    case AGE_KEPT -> repair != RepairEffect.MINIMAL;
                    case FRAILTY_VARIANCE -> frailty;
                    default -> form.includes(parameter.simplestForm);
                })
                .toList();
    }

    /** Those that are present in a model. */
    public static List<IntensityParameter> of(IntensityModel model) {
        return of(IntensityForm.of(model), model.repair(), model.frailty().isPresent());
    }

    public static IntensityParameter of(ChangePoint which) {
        return which == ChangePoint.GAMMA0 ? GAMMA0 : GAMMA1;
    }

    /** Whether this is a parameter whose meaning changes with the phases beside it. A count of failures does not. */
    static boolean dependsOnForm(Quantity<IntensityModel> quantity) {
        return Stream.of(values()).anyMatch(p -> p != EARLY_FAILURES && p.quantity == quantity);
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public NamedQuantity<IntensityModel> named() {
        return new NamedQuantity<>(FitTables.NO_COMPONENT, id(), quantity);
    }

    /** {@link ChangePointUncertainty} recognises this object by its identity. */
    public Quantity<IntensityModel> quantity() {
        return quantity;
    }

    /** Keeps beta2 above 1, and opens a limit whose search ended only because the phase had vanished. */
    Estimate inRange(Estimate e) {
        if (this == BETA2 && e.lower() < 1) {
            return new Estimate(e.value(), e.stdError(), 1, e.upper(), e.status());
        }
        if (this == EARLY_FAILURES && e.lower() < e.value() / VANISHED) {
            return new Estimate(e.value(), e.stdError(), 0, e.upper(), e.status());
        }
        boolean vanished = (this == ETA0 || this == ETA2) && e.upper() > VANISHED * e.value();
        return vanished ? Estimate.of(e.value(), e.stdError(), e.lower(), Double.POSITIVE_INFINITY) : e;
    }
}
