package org.unmask.inference.covariate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.unmask.message.Text;

/**
 * How covariates stretch time: a component's life is its life at the use condition times exp(sum of effect x
 * multiplier). A <em>condition</em> is an array with a value for each covariate.
 *
 * @param components whose lives are stretched; a model without components has one with an empty name
 * @param values one component after another, each in the order of {@link #names()}; the array must not be changed
 * @param oldestAtUse for each component, the greatest age in the fitted data once all are stretched to the use
 *     condition. It is empty unless the model is a stored one, and plays no part in equality
 */
public record Effects(
        List<Covariate> covariates, List<String> components, double[] values, Map<String, Double> oldestAtUse) {
    /** Those of a model in which all units are alike. */
    public static final Effects NONE = new Effects(List.of(), List.of(), new double[0]);

    public Effects {
        covariates = List.copyOf(covariates);
        components = List.copyOf(components);
        oldestAtUse = Map.copyOf(oldestAtUse);
        int needed = components.size() * countFor(covariates);
        if (values.length != needed) {
            throw new IllegalArgumentException("%d effects are needed, not %d.".formatted(needed, values.length));
        }
    }

    public Effects(List<Covariate> covariates, List<String> components, double[] values) {
        this(covariates, components, values, Map.of());
    }

    private static int countFor(List<Covariate> covariates) {
        int count = 0;
        for (Covariate covariate : covariates) {
            count += covariate.effectCount();
        }
        return count;
    }

    public boolean isEmpty() {
        return covariates.isEmpty();
    }

    /** The parameter names of one component's effects. */
    public List<String> names() {
        return covariates.stream().flatMap(each -> each.effectNames().stream()).toList();
    }

    /** The effect with this place among the {@link #names()}. It is 0 for a component that has no effects. */
    public double value(String component, int effect) {
        return components.contains(component) ? values[place(component, effect)] : 0;
    }

    /** Where an effect of one of the {@link #components()} stands among the {@link #values()}. */
    public int place(String component, int effect) {
        return components.indexOf(component) * (values.length / components.size()) + effect;
    }

    public Effects withValues(double[] others) {
        return new Effects(covariates, components, others);
    }

    public Effects withOldestAtUse(Map<String, Double> ages) {
        return new Effects(covariates, components, values, ages);
    }

    /** The effects of other components, in their order. Those that had none get effects of 0. */
    public Effects of(List<String> others) {
        int count = countFor(covariates);
        double[] kept = new double[others.size() * count];
        Arrays.setAll(kept, i -> value(others.get(i / count), i % count));
        return isEmpty() ? NONE : new Effects(covariates, others, kept);
    }

    public double[] useCondition() {
        return covariates.stream().mapToDouble(Covariate::use).toArray();
    }

    /** The logarithm of a component's life under a condition, over its life at the use condition. */
    public double logStretch(String component, double[] condition) {
        double sum = 0;
        int effect = 0;
        for (int c = 0; c < covariates.size(); c++) {
            Covariate covariate = covariates.get(c);
            for (int own = 0; own < covariate.effectCount(); own++) {
                sum += value(component, effect++) * covariate.multiplier(own, condition[c]);
            }
        }
        return sum;
    }

    /** A condition as it stands in a sentence: {@code celsius 130 and plant "B"}. */
    public String describe(double[] condition) {
        return Text.list(IntStream.range(0, covariates.size())
                .mapToObj(c -> covariates.get(c).describe(condition[c]))
                .toList());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Effects effects
                && Arrays.equals(values, effects.values)
                && components.equals(effects.components)
                && covariates.equals(effects.covariates);
    }

    @Override
    public int hashCode() {
        return Objects.hash(components, Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return "Effects" + components + names() + Arrays.toString(values);
    }
}
