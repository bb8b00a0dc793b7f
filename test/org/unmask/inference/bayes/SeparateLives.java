package org.unmask.inference.bayes;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ParameterMap;
import org.unmask.life.Families;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/**
 * Exponential components that are each tested by themselves, so that gamma priors give a known posterior.
 *
 * @param ages the failures of each component; every component has equally many
 * @param noise the standard deviation of the logarithm of a factor with mean 1 on each term, at a rate of 1
 */
record SeparateLives(double[][] ages, double noise) implements Likelihood<ComponentModel>, SystemLikelihoods {
    Fit<ComponentModel> fit() {
        return Fit.of(this, List.of(new double[ages.length]));
    }

    @Override
    public Bounds bounds() {
        return Bounds.join(Collections.nCopies(ages.length, Families.EXPONENTIAL.bounds()));
    }

    @Override
    public ComponentModel model(double[] point) {
        return ComponentModel.series(IntStream.range(0, ages.length)
                .mapToObj(i -> new Component("c" + i, Families.EXPONENTIAL.at(point, i)))
                .toList());
    }

    @Override
    public Optional<ParameterMap> parameterMap() {
        List<String> names =
                IntStream.range(0, ages.length).mapToObj(i -> "c" + i).toList();
        return Optional.of(ParameterMap.of(names, Collections.nCopies(ages.length, Families.EXPONENTIAL), 1));
    }

    @Override
    public Expansion expand(double[] point) {
        double value = 0;
        double[] gradient = new double[ages.length];
        double[][] hessian = new double[ages.length][ages.length];
        for (int i = 0; i < ages.length; i++) {
            double expected = Math.exp(point[i]) * Arrays.stream(ages[i]).sum();
            value += ages[i].length * point[i] - expected;
            gradient[i] = ages[i].length - expected;
            hessian[i][i] = -expected;
        }
        return new Expansion(value, gradient, hessian);
    }

    @Override
    public double[] counts() {
        double[] ones = new double[ages.length * ages[0].length];
        Arrays.fill(ones, 1);
        return ones;
    }

    @Override
    public void evaluate(double[] point, RandomGenerator random, double[] logLikelihoods) {
        int term = 0;
        for (int i = 0; i < ages.length; i++) {
            double rate = Math.exp(point[i]);
            // Noise that grows with the rate would bias a sampler that is not exact.
            double spread = noise * Math.sqrt(rate);
            for (double age : ages[i]) {
                logLikelihoods[term++] = point[i] - rate * age + spread * (random.nextGaussian() - spread / 2);
            }
        }
    }

    @Override
    public boolean isNoisy() {
        return noise > 0;
    }
}
