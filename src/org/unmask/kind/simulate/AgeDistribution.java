package org.unmask.kind.simulate;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.unmask.life.Lifetime;
import org.unmask.setting.Require;
import org.unmask.setting.SettingBuilder;

/**
 * The age at which observation begins or ends: the same for every system, or drawn for each.
 *
 * @param greatest the age below which {@link #NEARLY_ALL} draws lie
 */
public record AgeDistribution(ToDoubleFunction<RandomGenerator> sampler, double greatest) {
    /** The share whose quantile stands for the greatest of random ages. */
    static final double NEARLY_ALL = 0.99;

    /** Reads ages as users type them: {@code 8}, {@code uniform(0, 730)} or {@code weibull(mean=8, sd=1)}. */
    static AgeDistribution parse(String text, Object setting, SettingBuilder.Check ofFixedAge) {
        if (!text.contains("(")) {
            double age = Require.number(text, setting);
            ofFixedAge.require(age, setting);
            return new AgeDistribution(random -> age, age);
        }
        String examples = "730, uniform(0, 730) or weibull(mean=8, sd=1)";
        FormulaTerm term = FormulaTerm.parse(text, setting, examples, Map.of("uniform", List.of("from", "to")));
        if (!term.name().equals("uniform")) {
            Lifetime life = term.lifetime();
            return new AgeDistribution(random -> life.draw(0, random), life.quantile(NEARLY_ALL));
        }
        double from = term.values()[0];
        double to = term.values()[1];
        term.require(from >= 0 && from < to && Double.isFinite(to), "a range of ages, smaller first");
        return new AgeDistribution(
                random -> from + (1 - random.nextDouble()) * (to - from), from + NEARLY_ALL * (to - from));
    }

    double draw(RandomGenerator random) {
        return SimulatedSystem.requireDefined(sampler.applyAsDouble(random));
    }
}
