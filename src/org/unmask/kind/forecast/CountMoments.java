package org.unmask.kind.forecast;

/** The mean and variance of a count of failures under one model, by period, and from now to each period's end. */
public final class CountMoments {
    public final double[] mean;
    public final double[] variance;
    public final double[] cumulativeMean;
    public final double[] cumulativeVariance;

    public CountMoments(int periods) {
        mean = new double[periods];
        variance = new double[periods];
        cumulativeMean = new double[periods];
        cumulativeVariance = new double[periods];
    }

    /** Adds independent units, each with this mean and variance within the period. */
    public void addWithin(int period, double units, double unitMean, double unitVariance) {
        mean[period] += units * unitMean;
        variance[period] += units * unitVariance;
    }

    /** Adds independent units, each with this mean and variance up to the period's end. */
    public void addCumulative(int period, double units, double unitMean, double unitVariance) {
        cumulativeMean[period] += units * unitMean;
        cumulativeVariance[period] += units * unitVariance;
    }

    /** Adds an independent count. */
    public void add(CountMoments other) {
        for (int period = 0; period < mean.length; period++) {
            addWithin(period, 1, other.mean[period], other.variance[period]);
            addCumulative(period, 1, other.cumulativeMean[period], other.cumulativeVariance[period]);
        }
    }

    /** Changes the number of units in each period by the ratio of two counts' means. */
    public void scale(CountMoments wanted, CountMoments present) {
        for (int period = 0; period < mean.length; period++) {
            double within = ratio(wanted.mean[period], present.mean[period]);
            double cumulative = ratio(wanted.cumulativeMean[period], present.cumulativeMean[period]);
            mean[period] *= within;
            variance[period] *= within;
            cumulativeMean[period] *= cumulative;
            cumulativeVariance[period] *= cumulative;
        }
    }

    private static double ratio(double wanted, double present) {
        return present > 0 ? wanted / present : 1;
    }

    /** Adds units that fail at most once, with these chances by period. */
    void addChances(double units, double[] chances) {
        double sum = 0;
        for (int period = 0; period < chances.length; period++) {
            sum += chances[period];
            addWithin(period, units, chances[period], chances[period] * (1 - chances[period]));
            addCumulative(period, units, sum, sum * (1 - sum));
        }
    }
}
