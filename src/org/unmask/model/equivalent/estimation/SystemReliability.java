package org.unmask.model.equivalent.estimation;

import java.util.Arrays;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;
import org.unmask.numerics.Roots;
import org.unmask.system.ComponentModel;

/** The life of a series, parallel or k-out-of-n system of exponential components. */
public final class SystemReliability {
    private static final double NEGLIGIBLE = 1e-14;

    private final double totalRate;
    private final boolean series;
    private final RedundantSystem system;

    public SystemReliability(ComponentModel model) {
        system = new RedundantSystem(model.parameters(), model.required());
        totalRate = Arrays.stream(system.rates()).sum();
        series = model.isSeries();
    }

    public double cumulativeHazard(double age) {
        if (series || age == 0) {
            return totalRate * age;
        }
        double failed = failedBy(age);
        return failed < 0.99 ? -Math.log1p(-failed) : -system.worksAt(age, Detail.VALUE).logLikelihood;
    }

    /** The chance that more components have failed than can be spared, as a sum in which nothing cancels. */
    private double failedBy(double age) {
        int spares = system.rates().length - system.required();
        double[] byCount = new double[spares + 1];
        byCount[0] = 1;
        double tooMany = 0;
        for (double rate : system.rates()) {
            double fails = -Math.expm1(-rate * age);
            tooMany += byCount[spares] * fails;
            for (int count = spares; count >= 0; count--) {
                byCount[count] = byCount[count] * (1 - fails) + (count > 0 ? byCount[count - 1] * fails : 0);
            }
        }
        return tooMany;
    }

    public double hazard(double age) {
        if (series) {
            return totalRate;
        }
        return age == 0 ? 0 : Math.exp(logDensity(age) - system.worksAt(age, Detail.VALUE).logLikelihood);
    }

    /** The age by which the given share of systems has failed. */
    public double quantile(double share) {
        double hazard = -Math.log1p(-share);
        return series ? hazard / totalRate : Roots.invert(this::cumulativeHazard, hazard, typicalAge());
    }

    /** The mean life, by the trapezoidal rule in log age, whose error falls exponentially for so smooth a density. */
    public double mean() {
        if (series) {
            return 1 / totalRate;
        }
        double step = 0.5 / Math.sqrt(system.rates().length - system.required() + 3);
        double centre = Math.log(typicalAge());
        double sum = 0;
        for (int side : new int[] {1, -1}) {
            double term = Double.POSITIVE_INFINITY;
            for (int i = side > 0 ? 0 : 1; term > NEGLIGIBLE * sum; i++) {
                double logAge = centre + side * i * step;
                term = step * Math.exp(2 * logAge + logDensity(Math.exp(logAge)));
                sum += term;
            }
        }
        return sum;
    }

    /** The mean life if the components always failed in the order of their rates. */
    private double typicalAge() {
        double[] ascending = Arrays.stream(system.rates()).sorted().toArray();
        double working = 0;
        double age = 0;
        for (int i = 0; i < ascending.length; i++) {
            working += ascending[i];
            age += i + 1 >= system.required() ? 1 / working : 0;
        }
        return age;
    }

    private double logDensity(double age) {
        return system.stopsAt(age, system.anyCause(), Detail.VALUE).logLikelihood;
    }
}
