package org.unmask.kind.simulate;

import java.util.random.RandomGenerator;
import org.unmask.life.Lifetime;

/** The age at which observation begins or ends: the same for every system, or drawn for each. */
public sealed interface Ages {
    double draw(RandomGenerator random);

    /** The age below which the given share of the draws lies. */
    double quantile(double share);

    /** One age for all. */
    record Fixed(double age) implements Ages {
        @Override
        public double draw(RandomGenerator random) {
            return age;
        }

        @Override
        public double quantile(double share) {
            return age;
        }
    }

    /** Ages spread evenly, as when systems enter service at a steady rate. */
    record Uniform(double from, double to) implements Ages {
        @Override
        public double draw(RandomGenerator random) {
            return quantile(1 - random.nextDouble());
        }

        @Override
        public double quantile(double share) {
            return from + share * (to - from);
        }
    }

    /** Ages from a lifetime family. */
    record Distributed(Lifetime distribution) implements Ages {
        @Override
        public double draw(RandomGenerator random) {
            return distribution.draw(0, random);
        }

        @Override
        public double quantile(double share) {
            return distribution.quantile(share);
        }
    }
}
