package org.unmask.testing;

import java.util.List;
import java.util.function.BiFunction;
import org.unmask.inference.Regression;
import org.unmask.numerics.Expansion;

/** A regression's data with one likelihood for each level of a covariate, whose value is the level's index. */
public record Levels<L>(List<L> likelihoods, BiFunction<L, double[], Expansion> bySlots) implements Regression.Data {
    @Override
    public int size() {
        return likelihoods.size();
    }

    @Override
    public double covariate(int level, int index) {
        return level;
    }

    @Override
    public Expansion expand(int level, double[] slots) {
        return bySlots.apply(likelihoods.get(level), slots);
    }
}
