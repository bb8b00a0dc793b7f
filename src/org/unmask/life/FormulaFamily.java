package org.unmask.life;

import java.util.Arrays;

/**
 * A family given by two formulas in the arithmetic of {@link Jet}, which supplies their derivatives. All else follows
 * from the roles of the parameters, or is found numerically.
 */
public abstract class FormulaFamily extends Family {
    /** Stands in for age 0, where a formula need not be defined. */
    private static final double NEWBORN = 1e-150;

    protected FormulaFamily(String id, String title, Parameter... parameters) {
        super(id, title, parameters);
    }

    /** log h(age), for age &gt; 0. The values are those of {@link #parameters()}, and must not be changed. */
    protected abstract Jet logHazard(double age, Jet[] values);

    /** H(age) = -log R(age), for age &gt; 0. */
    protected abstract Jet cumulativeHazard(double age, Jet[] values);

    @Override
    protected final Lifetime fromCoordinates(double[] point) {
        return new Member(point);
    }

    private final class Member implements Lifetime {
        private final double[] point;

        /** The parameters, without and with their derivatives in the coordinates. */
        private final Jet[] constants = new Jet[dimension()];

        private final Jet[] variables = new Jet[dimension()];

        Member(double[] point) {
            this.point = point;
            for (int i = 0; i < point.length; i++) {
                Parameter parameter = family().coordinates().get(i);
                int place = family().parameters().indexOf(parameter);
                var coordinate = new Jet(point.length);
                coordinate.value = point[i];
                coordinate.addSlope(i, 1);
                boolean isLog = parameter.domain().isPositive();
                variables[place] = isLog ? coordinate.times(parameter.sign()).exp() : coordinate;
                constants[place] = new Jet(0).plus(variables[place].value);
            }
        }

        @Override
        public Family family() {
            return FormulaFamily.this;
        }

        @Override
        public double[] parameters() {
            return Arrays.stream(constants).mapToDouble(jet -> jet.value).toArray();
        }

        @Override
        public double[] coordinates() {
            return point.clone();
        }

        @Override
        public double logHazard(double age) {
            if (age > 0) {
                return FormulaFamily.this.logHazard(age, constants).value;
            }
            // If log h still changes between two tiny ages, its limit at 0 is infinite.
            double early = logHazard(NEWBORN);
            double rise = early - logHazard(Math.sqrt(NEWBORN));
            return Math.abs(rise) > 1e-9 ? rise * Double.POSITIVE_INFINITY : early;
        }

        @Override
        public double cumulativeHazard(double age) {
            return age == 0 ? 0 : FormulaFamily.this.cumulativeHazard(age, constants).value;
        }

        @Override
        public void differentiate(double age, double logAge, Jet logHazard, Jet cumulativeHazard) {
            logHazard.copy(FormulaFamily.this.logHazard(age == 0 ? NEWBORN : age, variables));
            cumulativeHazard.copy(FormulaFamily.this.cumulativeHazard(age == 0 ? NEWBORN : age, variables));
            if (logHazard.value == Double.NEGATIVE_INFINITY) {
                logHazard.clear();
                logHazard.value = Double.NEGATIVE_INFINITY;
            }
        }
    }
}
