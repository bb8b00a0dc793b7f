package org.unmask.model.bathtub.estimation;

import java.util.function.ToDoubleFunction;
import org.unmask.inference.Quantity;

/** The parameters of a bathtub. An uncertainty knows these very objects, and gives the irregular ones their due. */
public final class BathtubQuantities {
    public static final Quantity<IntensityModel> ETA0 = positive(m -> 1 / m.rate());
    public static final Quantity<IntensityModel> ETA1 = positive(m -> m.early().scale());
    public static final Quantity<IntensityModel> BETA1 =
            Quantity.probability((BathtubModel m) -> m.early().shape()).of(BathtubModel.class::cast);
    public static final Quantity<IntensityModel> EARLY_FAILURES =
            positive(m -> m.early().failures());
    public static final Quantity<IntensityModel> ETA2 =
            positive(m -> m.wearOut().scale());
    public static final Quantity<IntensityModel> BETA2 =
            positive(m -> m.wearOut().shape());

    private BathtubQuantities() {}

    private static Quantity<IntensityModel> positive(ToDoubleFunction<BathtubModel> value) {
        return Quantity.positive(value).of(BathtubModel.class::cast);
    }
}
