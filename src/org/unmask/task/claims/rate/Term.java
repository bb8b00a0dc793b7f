package org.unmask.task.claims.rate;

import org.unmask.task.claims.fleet.Dimension;
import org.unmask.task.claims.fleet.Margins;

/**
 * One coefficient of the log rate, with its normal prior. It acts along one dimension.
 *
 * @param index tells the terms of one source apart
 * @param values what it is multiplied by at each level from {@code first} on; 0 elsewhere
 */
record Term(Source source, int index, Dimension dimension, int first, double[] values, double mean, double deviation) {
    /** What a term stands for. */
    enum Source {
        AGE_POWER,
        AGE_CURVE,
        AGE_BEND,
        AGE_EDGE,
        WEAK_SHARE,
        SEASON,
        DRIFT,
        SCATTER,
        SHIFT
    }

    /** Names the same term in another model. */
    record Key(Source source, int index, Dimension dimension) {}

    /** A term that is 1 at one level. */
    static Term single(Source source, Dimension dimension, int level, double deviation) {
        return new Term(source, level, dimension, level, new double[] {1}, 0, deviation);
    }

    Key key() {
        return new Key(source, index, dimension);
    }

    void addTo(Margins logFactors, double coefficient) {
        double[] levels = logFactors.along(dimension);
        for (int i = 0; i < values.length; i++) {
            levels[first + i] += coefficient * values[i];
        }
    }

    double dot(double[] levels) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i] * levels[first + i];
        }
        return sum;
    }
}
