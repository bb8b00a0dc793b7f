package org.unmask.task.claims.fleet;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.unmask.numerics.StandardNormal;

/** The distribution of a delay in whole days, such as from a failure to its report, or from production to sale. */
public final class Delay {
    public static final Delay NONE = new Delay(new double[] {1}, 0, 0, 0);

    private static final double USUAL_SIGMA = 0.9;

    /** P(delay &le; k). The last is 1. */
    private final double[] within;

    private final int silence;
    private final double unseen;
    private final double relativeError;

    private Delay(double[] within, int silence, double unseen, double relativeError) {
        this.silence = silence;
        this.within = within;
        this.unseen = unseen;
        this.relativeError = relativeError;
    }

    /** A lognormal delay of the usual spread. */
    public static Delay assumed(double median) {
        double[] within = new double[(int) (30 * median) + 1];
        Arrays.setAll(within, days -> StandardNormal.cdf(Math.log((days + 1) / median) / USUAL_SIGMA));
        within[within.length - 1] = 1;
        return new Delay(within, 0, 0, 0);
    }

    /** This delay as the as-of date sees it, if the database was last filled so many days before. */
    public Delay after(int days) {
        return days == 0 ? this : new Delay(within, days, unseen, relativeError);
    }

    public int silence() {
        return silence;
    }

    /** The chance that the delay is at most so many days. */
    public double within(int days) {
        return days < silence ? 0 : within[Math.min(days - silence, within.length - 1)];
    }

    public double exactly(int days) {
        return within(days) - within(days - 1);
    }

    public int longest() {
        return silence + within.length - 1;
    }

    /** The least delay that this share does not exceed, apart from any silence. */
    public int quantile(double share) {
        return IntStream.range(0, within.length)
                .filter(days -> within[days] >= share)
                .findFirst()
                .orElseThrow();
    }

    /** The share of delays that are too long for the data to show, and so were extrapolated. */
    public double unseen() {
        return unseen;
    }

    /** The standard error of the log of the number of events, seen or not, that this distribution implies. */
    public double relativeError() {
        return relativeError;
    }

    /** The mean share that has been reported, over the days of a month up to the as-of date. */
    public double shareOfMonth(int month, int asOf) {
        return IntStream.rangeClosed(Months.firstDay(month), Math.min(asOf, Months.lastDay(month)))
                .mapToDouble(day -> within(asOf - day))
                .average()
                .orElse(0);
    }

    /** Delays that were seen only because they were short enough, which is right truncation. */
    static final class Sample {
        private static final int LONGEST = 3653;

        /** The product-limit estimate reaches as far as so many of the delays could have been. */
        private static final double LEAST_AT_RISK = 30;

        private static final double TAIL_ERROR = 0.6;

        private final double[] delays = new double[LONGEST + 1];
        private final double[] limits = new double[LONGEST + 1];
        private double size;

        /** Adds a delay that would have been missed had it been above the limit. */
        void add(int delay, int limit, double count) {
            if (delay >= 0 && delay <= limit) {
                delays[Math.min(delay, LONGEST)] += count;
                limits[Math.min(limit, LONGEST)] += count;
                size += count;
            }
        }

        /** The product-limit estimate in reverse time (Lagakos, Barraj and De Gruttola 1988), with a tail. */
        Delay estimate() {
            if (size - delays[0] <= 0) {
                return NONE;
            }
            int reach = reach();
            double[] atRisk = new double[reach + 1];
            double[] shorter = new double[reach + 1];
            for (int k = 0; k <= reach; k++) {
                atRisk[k] = delays[k] + (k == 0 ? 0 : atRisk[k - 1] - limits[k - 1]);
                shorter[k] = k == 0 ? 0 : shorter[k - 1] + delays[k - 1];
            }
            double[] within = new double[2 * reach + 1];
            double[] variance = new double[reach + 1];
            within[reach] = 1;
            for (int k = reach; k > 0; k--) {
                // A gap in a small sample must not rule out the shorter delays that were seen.
                double remaining = Math.max(atRisk[k] - delays[k], shorter[k] > 0 ? 0.5 : 0);
                within[k - 1] = within[k] * (delays[k] > 0 ? remaining / (remaining + delays[k]) : 1);
                variance[k] = remaining > 0 ? delays[k] / (remaining * (remaining + delays[k])) : 0;
            }
            double tail = addTail(within, reach);
            return new Delay(within, 0, tail, Math.hypot(samplingError(within, variance), TAIL_ERROR * tail));
        }

        private int reach() {
            int reach = LONGEST;
            double longer = limits[reach];
            while (reach > 1 && longer < Math.min(LEAST_AT_RISK, size / 2)) {
                reach--;
                longer += limits[reach];
            }
            return reach;
        }

        /**
         * Continues the fall from the last doubling of the delay but one to the last. Half of that ratio lies between
         * what lognormal and gamma delays give.
         */
        private static double addTail(double[] within, int reach) {
            double last = 1 - within[reach / 2];
            double before = within[reach / 2] - within[reach / 4];
            double odds = last <= 0 ? 0 : last * Math.min(1.5, last / before) / 2;
            double tail = odds / (1 + odds);
            for (int k = 0; k < within.length; k++) {
                within[k] = k <= reach ? within[k] * (1 - tail) : 1 - tail * Math.pow(2 - k / (double) reach, 2);
            }
            return tail;
        }

        /** Greenwood's formula, for the sum of one over each event's chance of being seen. */
        private double samplingError(double[] within, double[] variance) {
            double total = 0;
            double sum = 0;
            for (int k = 0; k <= LONGEST; k++) {
                sum += k < variance.length ? variance[k] * total * total : 0;
                total += limits[k] > 0 ? limits[k] / Math.max(0.05, within[Math.min(k, within.length - 1)]) : 0;
            }
            return Math.sqrt(sum) / total;
        }
    }

    /** The delay from a failure to its report, from the claims that have both dates. */
    public static Delay ofReports(Database database) {
        var sample = new Sample();
        int silence = database.silence();
        for (ClaimRecord claim : database.claims()) {
            if (claim.reported() != Batch.NEVER) {
                sample.add(claim.reported() - claim.day(), database.asOf() - silence - claim.day(), 1);
            }
        }
        return sample.estimate().after(silence);
    }
}
