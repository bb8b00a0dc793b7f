package org.unmask.system;

import org.apache.commons.math3.stat.StatUtils;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Roots;

/** The life of a system that fails with the first of its components, so that their hazards add. */
public final class SeriesSystem extends SystemLife {
    public SeriesSystem(Lifetime[] lives) {
        super(lives);
    }

    @Override
    public double cumulativeHazard(double age) {
        double sum = 0;
        for (Lifetime life : lives) {
            sum += life.cumulativeHazard(age);
        }
        return sum;
    }

    @Override
    public double failureProbability(double age) {
        return -Math.expm1(-cumulativeHazard(age));
    }

    @Override
    public double hazard(double age) {
        double sum = 0;
        for (Lifetime life : lives) {
            sum += life.hazard(age);
        }
        return sum;
    }

    @Override
    public Snapshot at(double age) {
        double[] cumulative = componentHazards(age);
        return new Snapshot(age, cumulative, StatUtils.sum(cumulative), null);
    }

    @Override
    public double ageAt(double cumulativeHazard) {
        double latest = Double.POSITIVE_INFINITY;
        for (Lifetime life : lives) {
            latest = Math.min(latest, life.ageAt(cumulativeHazard));
        }
        return lives.length == 1 ? latest : Roots.invert(this::cumulativeHazard, cumulativeHazard, latest);
    }
}
