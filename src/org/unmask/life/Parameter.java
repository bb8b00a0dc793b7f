package org.unmask.life;

import org.unmask.numerics.Bounds;

/**
 * A parameter, under the name that tables and options use. The optimiser sees it as a <em>coordinate</em>: its
 * logarithm if it must be positive (minus that for a {@link Role#SPREAD}), and otherwise the value itself.
 */
public record Parameter(String name, Domain domain, Role role) {
    private static final Bounds LOG_SHAPES = Bounds.between(Math.log(1e-3), Math.log(1e7));

    /** Wide enough for any data, and narrow enough that nothing overflows. */
    private static final Bounds LOG_TIMES = Bounds.between(-200, 200);

    /** A share of 1 lies on the bound, and 1 less the smallest share is still below 1. */
    private static final Bounds LOG_SHARES = Bounds.between(-30, 0);

    /** The values a parameter can take. */
    public enum Domain {
        POSITIVE("a positive number"),
        NON_NEGATIVE("zero or a positive number"),
        REAL("a finite number"),
        SHARE("above 0 and at most 1"),
        PROBABILITY("from 0 to 1");

        private final String description;

        Domain(String description) {
            this.description = description;
        }

        public boolean contains(double value) {
            return Double.isFinite(value)
                    && switch (this) {
                        case POSITIVE -> value > 0;
                        case NON_NEGATIVE -> value >= 0;
                        case REAL -> true;
                        case SHARE -> value > 0 && value <= 1;
                        case PROBABILITY -> value >= 0 && value <= 1;
                    };
        }

        /** Whether all its values are above zero. */
        public boolean isPositive() {
            return this == POSITIVE || this == SHARE;
        }

        public String description() {
            return description;
        }
    }

    /** What a parameter does to a lifetime. A family's coordinates are in the order of these constants. */
    public enum Role {
        /** The power to which age / scale is raised, as the Weibull's shape is. */
        EXPONENT(0),
        /** The reciprocal of an exponent, as the lognormal's sigma is. */
        SPREAD(0),
        /** Any other parameter that does not depend on the time unit. */
        SHAPE(0),
        /** An age. */
        SCALE(1),
        /** The logarithm of an age. */
        LOG_SCALE(1),
        /** A hazard. */
        RATE(-1),
        /** The rise of a hazard with age. */
        RATE_SLOPE(-2),
        /** The age before which nothing fails. */
        THRESHOLD(1),
        /** A share of a whole, such as that of the parts that belong to one population. */
        SHARE(0),
        /** The logarithm of the factor by which one unit of a covariate stretches a life. */
        EFFECT(0);

        private final int timePower;

        Role(int timePower) {
            this.timePower = timePower;
        }

        /** The power of time in the parameter's unit, or in that of the age whose logarithm it is. */
        public int timePower() {
            return timePower;
        }

        public boolean isShape() {
            return this == EXPONENT || this == SPREAD || this == SHAPE;
        }
    }

    public static Parameter positive(String name, Role role) {
        return new Parameter(name, Domain.POSITIVE, role);
    }

    /** Whether the parameter is 0 in a component without hazard. Any other is then not identified. */
    public boolean isZeroWithoutHazard() {
        return role.timePower < 0;
    }

    /** Whether the coordinate is a logarithm, so that stretching time shifts it and does not multiply it. */
    public boolean hasLogCoordinate() {
        return domain.isPositive() || role == Role.LOG_SCALE;
    }

    /** Whether the coordinate is the logarithm of an age. */
    public boolean isLogAge() {
        return role.timePower == 1 && hasLogCoordinate();
    }

    double coordinate(double value) {
        return domain.isPositive() ? sign() * Math.log(value) : value;
    }

    /** 1 if the parameter rises with its coordinate, and -1 if it falls. */
    public int sign() {
        return role == Role.SPREAD ? -1 : 1;
    }

    /** The coordinate when the lifetime is multiplied by {@code exp(logFactor)}. */
    public double stretched(double coordinate, double logFactor) {
        double shift = role.timePower * logFactor;
        return hasLogCoordinate() ? coordinate + shift : coordinate * Math.exp(shift);
    }

    /** The coordinates worth searching when time is rescaled so that the data lie near 1. */
    public Bounds bounds() {
        if (domain == Domain.SHARE) {
            return LOG_SHARES;
        }
        if (hasLogCoordinate()) {
            return role.isShape() ? LOG_SHAPES : LOG_TIMES;
        }
        double upper = domain == Domain.PROBABILITY ? 1 : Double.POSITIVE_INFINITY;
        return Bounds.between(domain == Domain.REAL ? Double.NEGATIVE_INFINITY : 0, upper);
    }
}
