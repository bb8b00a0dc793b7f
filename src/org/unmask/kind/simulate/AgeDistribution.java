package org.unmask.kind.simulate;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.unmask.life.Lifetime;
import org.unmask.setting.Require;
import org.unmask.setting.SettingBuilder;

/** The age at which observation begins or ends: the same for every system, or drawn for each. */
public sealed interface AgeDistribution {
    /** The share whose quantile stands for the greatest of random ages. */
    double NEARLY_ALL = 0.99;

    /** Reads ages as users type them: {@code 8}, {@code uniform(0, 730)} or {@code weibull(mean=8, sd=1)}. */
    static AgeDistribution parse(String text, Object setting, SettingBuilder.Check ofFixedAge) {
        if (!text.contains("(")) {
            double age = Require.number(text, setting);
            ofFixedAge.require(age, setting);
            return new Fixed(age);
        }
        FormulaTerm term = FormulaTerm.parse(
                text,
                setting,
                "730, uniform(0, 730) or weibull(mean=8, sd=1)",
                Map.of("uniform", List.of("from", "to")));
        if (!term.name().equals("uniform")) {
            return new Distributed(term.lifetime());
        }
        double[] range = term.values();
        term.require(
                range[0] >= 0 && range[0] < range[1] && Double.isFinite(range[1]), "a range of ages, smaller first");
        return new Uniform(range[0], range[1]);
    }

    double draw(RandomGenerator random);

    /** The age below which the given share of the draws lies. */
    double quantile(double share);

    /** One age for all. */
    record Fixed(double age) implements AgeDistribution {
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
    record Uniform(double from, double to) implements AgeDistribution {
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
    record Distributed(Lifetime distribution) implements AgeDistribution {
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
