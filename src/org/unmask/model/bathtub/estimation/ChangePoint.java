package org.unmask.model.bathtub.estimation;

/** The two ages at which the bathtub bends. */
public enum ChangePoint {
    /** Where early failures end. */
    GAMMA0(0, BathtubLikelihood.EARLY),
    /** Where wear-out begins. */
    GAMMA1(Double.POSITIVE_INFINITY, BathtubLikelihood.WEAR_OUT);

    /** How far before a failure wear-out starts when it starts "at" it, as a part of the gap to the one before. */
    private static final double JUST_BEFORE = 1e-4;

    /** The age that stands for no such phase. */
    final double absent;

    /** The coordinate of the phase's share. */
    final int share;

    ChangePoint(double absent, int share) {
        this.absent = absent;
        this.share = share;
    }

    /** Whether the model has this change point's phase. */
    public boolean isIn(IntensityModel model) {
        return this == GAMMA0 ? model.early().isPresent() : model.wearOut().isPresent();
    }

    /** The age at which this change point meets a failure. Wear-out that steps up must still include that failure. */
    double kink(AgeCounts failures, int failure) {
        double age = failures.ages()[failure];
        return this == GAMMA0 ? age : Math.min(age - JUST_BEFORE * failures.gapBefore(failure), Math.nextDown(age));
    }

    ChangePoint other() {
        return this == GAMMA0 ? GAMMA1 : GAMMA0;
    }

    public double age(IntensityModel model) {
        return this == GAMMA0 ? model.early().end() : model.wearOut().start();
    }

    /** The failures that one system is expected to have through this phase between two ages. */
    public double expected(IntensityModel model, double from, double to) {
        return this == GAMMA0
                ? model.early().expected(to) - model.early().expected(from)
                : model.wearOut().expected(to) - model.wearOut().expected(from);
    }
}
