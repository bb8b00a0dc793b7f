package org.unmask.model.equivalent.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.FixedValues;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Roots;
import org.unmask.system.ComponentModel;

/**
 * Mixed systems in which nothing is known to have failed. The rate at which that outcome has the probability 1 -
 * confidence, while no other component fails, is an exact one-sided limit.
 */
public final class UnfailedSystems {
    private final RateLikelihood likelihood;
    private final double[] faultless;
    private final double highest;

    /** Every effect must be fixed. */
    public UnfailedSystems(MixedSystems systems, DesignMatrix covariates, FixedValues fixed, Execution execution) {
        likelihood = RateLikelihood.of(RecordSets.of(systems, covariates), component -> false, fixed, execution);
        fixed.requireIn(likelihood.map());
        faultless = likelihood.bounds().lower();
        highest = likelihood.value(faultless);
    }

    /** How many rates are unknown. */
    public int rates() {
        return faultless.length;
    }

    /** The components that the other members of their systems could have covered for, however soon they failed. */
    public List<String> withoutLimit(double confidence) {
        List<String> names = likelihood.systems().components();
        return IntStream.range(0, names.size())
                .filter(j -> {
                    int rate = likelihood.map().coordinateOf(j);
                    return rate >= 0 && !(fall(rate, likelihood.bounds().upper()[rate]) > -Math.log1p(-confidence));
                })
                .mapToObj(names::get)
                .toList();
    }

    private double fall(int rate, double coordinate) {
        double[] point = faultless.clone();
        point[rate] = Math.min(coordinate, likelihood.bounds().upper()[rate]);
        return highest - likelihood.value(point);
    }

    /**
     * The likelihood, which has no maximum, where each rate alone would lower it by the factor exp(-failures). In
     * series, so many failures are expected of that rate.
     */
    public Fit<ComponentModel> expecting(double[] failures) {
        double[] found = new double[rates()];
        Arrays.setAll(found, rate -> Roots.invert(coordinate -> fall(rate, coordinate), failures[rate], 1));
        double[] point = likelihood.bounds().clamp(found);
        return new Fit<>(likelihood, new Maximum(point, likelihood.expand(point), true, 0));
    }
}
