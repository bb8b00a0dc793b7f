package org.unmask.model.bathtub.estimation;

import org.unmask.inference.Quantity;

/** The parameters of a bathtub. {@link ChangePointUncertainty} recognises eta2 and beta2 by their identity. */
public final class BathtubQuantities {
    public static final Quantity<IntensityModel> ETA0 = Quantity.positive(m -> 1 / m.rate());
    public static final Quantity<IntensityModel> ETA1 =
            Quantity.positive(m -> m.early().scale());
    public static final Quantity<IntensityModel> BETA1 =
            Quantity.probability(m -> m.early().shape());
    public static final Quantity<IntensityModel> EARLY_FAILURES =
            Quantity.positive(m -> m.early().failures());
    public static final Quantity<IntensityModel> ETA2 =
            Quantity.positive(m -> m.wearOut().scale());
    public static final Quantity<IntensityModel> BETA2 =
            Quantity.positive(m -> m.wearOut().shape());

    private BathtubQuantities() {}
}
