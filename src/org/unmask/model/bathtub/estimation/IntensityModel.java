package org.unmask.model.bathtub.estimation;

import org.unmask.inference.Model;
import org.unmask.numerics.Roots;

/** Systems that a repair leaves as old as they were, so that failures are a Poisson process in the system's age. */
public sealed interface IntensityModel extends Model permits BathtubModel, PowerLawModel {
    /** Failures per system and unit of time, at an age &ge; 0. At 0 it is the limit, which may be infinite. */
    double intensity(double age);

    /** The expected number of failures of one system from new up to an age: the integral of the intensity. */
    double expected(double age);

    /** The rate of the random phase. The power law has no phases, so there it is 0 and the other two are absent. */
    default double rate() {
        return 0;
    }

    default BathtubModel.Early early() {
        return BathtubModel.Early.ABSENT;
    }

    default BathtubModel.WearOut wearOut() {
        return BathtubModel.WearOut.ABSENT;
    }

    @Override
    IntensityModel withParameters(double[] parameters);

    /** The expected number of failures of one system between two ages. */
    default double expected(double from, double to) {
        return Math.max(0, expected(to) - expected(from));
    }

    /** The age by which so many failures are expected; infinite if they never are. */
    default double ageAt(double expected) {
        return expected == 0 ? 0 : Roots.invert(this::expected, expected, 1);
    }
}
