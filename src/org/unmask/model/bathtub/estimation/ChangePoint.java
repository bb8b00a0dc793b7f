package org.unmask.model.bathtub.estimation;

import org.unmask.inference.Quantity;
import org.unmask.inference.Scale;

/** The two ages at which the bathtub bends. */
public enum ChangePoint {
    /** Where early failures end. */
    GAMMA0(0, BathtubLikelihood.EARLY),
    /** Where wear-out begins. */
    GAMMA1(Double.POSITIVE_INFINITY, BathtubLikelihood.WEAR_OUT);

    /** The age that stands for no such phase. */
    final double absent;

    /** The coordinate of the phase's share. */
    final int share;

    private final Quantity<IntensityModel> quantity = new Quantity<>(Scale.NON_NEGATIVE, this::age);

    ChangePoint(double absent, int share) {
        this.absent = absent;
        this.share = share;
    }

    /** The change point as a quantity. {@link ChangePointUncertainty} recognises this object by its identity. */
    public Quantity<IntensityModel> quantity() {
        return quantity;
    }

    /** Whether the model has this change point's phase. */
    public boolean isIn(IntensityModel model) {
        return this == GAMMA0 ? model.early().isPresent() : model.wearOut().isPresent();
    }

    ChangePoint other() {
        return this == GAMMA0 ? GAMMA1 : GAMMA0;
    }

    private double age(IntensityModel model) {
        return this == GAMMA0 ? model.early().end() : model.wearOut().start();
    }
}
