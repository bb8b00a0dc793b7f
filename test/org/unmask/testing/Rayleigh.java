package org.unmask.testing;

import org.unmask.life.FormulaFamily;
import org.unmask.life.Jet;
import org.unmask.life.Parameter;

/** A family of one parameter, added from outside: R(t) = exp(-t^2 / (2 scale^2)). */
public final class Rayleigh extends FormulaFamily {
    public Rayleigh() {
        super("my-rayleigh", "Rayleigh", Parameter.positive("scale", Parameter.Role.SCALE));
    }

    @Override
    protected Jet logHazard(double age, Jet[] values) {
        return values[0].log().times(-2).plus(Math.log(age));
    }

    @Override
    protected Jet cumulativeHazard(double age, Jet[] values) {
        return logHazard(age, values).exp().times(age / 2);
    }
}
