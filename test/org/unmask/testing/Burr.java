package org.unmask.testing;

import java.util.List;
import org.unmask.life.Families;
import org.unmask.life.FormulaFamily;
import org.unmask.life.Jet;
import org.unmask.life.Parameter;
import org.unmask.life.Parameter.Role;

/** A family of three parameters, added from outside. Burr's type XII has R(t) = (1 + (t / scale)^shape)^-tail. */
public final class Burr extends FormulaFamily {
    public Burr() {
        super(
                "my-burr",
                "Burr",
                Parameter.positive("shape", Role.EXPONENT),
                Parameter.positive("scale", Role.SCALE),
                Parameter.positive("tail", Role.SHAPE));
    }

    @Override
    protected Jet logHazard(double age, Jet[] values) {
        Jet logOddsAgainst = logPower(age, values).times(-1);
        return values[0].times(values[2]).log().minus(log1pExp(logOddsAgainst)).plus(-Math.log(age));
    }

    @Override
    protected Jet cumulativeHazard(double age, Jet[] values) {
        return values[2].times(log1pExp(logPower(age, values)));
    }

    @Override
    public List<SpecialCase> specialCases() {
        return List.of(new SpecialCase(Families.LOGLOGISTIC, false));
    }

    private static Jet logPower(double age, Jet[] values) {
        return values[0].times(values[1].log().times(-1).plus(Math.log(age)));
    }

    /** log(1 + exp(z)), without overflow. */
    private static Jet log1pExp(Jet z) {
        double slope = 1 / (1 + Math.exp(-z.value));
        return z.apply(
                Math.max(z.value, 0) + Math.log1p(Math.exp(-Math.abs(z.value))),
                slope,
                slope / (1 + Math.exp(z.value)));
    }
}
