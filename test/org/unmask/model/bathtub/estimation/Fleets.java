package org.unmask.model.bathtub.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.numbers.gamma.LogGamma;
import org.unmask.data.history.AgeSpan;
import org.unmask.data.history.History;
import org.unmask.data.history.PeriodCount;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.model.bathtub.Repairs;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.table.Covariates;

/** Simulated fleets, and their log-likelihood straight from its definition. */
final class Fleets {
    static final BathtubModel BATHTUB = BathtubModel.of(20, Early.of(2, 0.5, 20), WearOut.of(15, 2.5, 80));
    static final BathtubModel STEP = BathtubModel.of(20, Early.of(4, 0.7, 30), WearOut.of(8, 1, 70));
    static final BathtubModel VEE = BathtubModel.of(50, Early.of(1, 0.6, 50), WearOut.of(20, 2, 50));
    static final BathtubModel CONSTANT = BathtubModel.of(10, Early.ABSENT, WearOut.ABSENT);

    private Fleets() {}

    /** Ends lie between 90 and 130, and every third system enters late. */
    static List<History> draw(IntensityModel model, int systems, long seed) {
        var random = new SplittableRandom(seed);
        List<History> fleet = new ArrayList<>();
        for (int i = 0; i < systems; i++) {
            double entry = i % 3 == 2 ? random.nextDouble(40) : 0;
            var design = new History("s" + i, entry, new double[0], random.nextDouble(90, 130), 1);
            fleet.add(Repairs.like(design, model, random));
        }
        return fleet;
    }

    /** The same design, where every other system is counted in periods of 15, and some are not seen in one. */
    static List<History> drawByPeriod(IntensityModel model, int systems, long seed) {
        var random = new SplittableRandom(seed);
        List<History> fleet = new ArrayList<>();
        for (History plain : draw(model, systems, seed)) {
            int i = fleet.size();
            List<AgeSpan> gaps = i % 8 < 2 ? List.of(new AgeSpan(45, 60)) : List.of();
            List<PeriodCount> periods = new ArrayList<>();
            for (double from = 0; i % 2 == 0 && from < plain.end(); from += 15) {
                if (from + 15 > plain.entry() && (gaps.isEmpty() || from != 45)) {
                    periods.add(new PeriodCount(Math.max(from, plain.entry()), Math.min(from + 15, plain.end()), 1));
                }
            }
            var design = new History(
                    plain.system(), plain.entry(), new double[0], plain.end(), 1, periods, gaps, Covariates.NONE);
            fleet.add(Repairs.like(design, model, random));
        }
        return fleet;
    }

    static double logLikelihood(IntensityModel atUse, List<History> fleet) {
        double sum = 0;
        for (History history : fleet) {
            IntensityModel model = UnitCovariates.modelOf(atUse, history.covariates());
            double expected = history.windows().stream()
                    .mapToDouble(window -> model.expected(window.from(), window.to()))
                    .sum();
            sum += logMeanOverFrailty(
                    history.failureCount(), expected, model.frailty().orElse(0));
            for (double age : history.failures()) {
                sum += Math.log(model.intensity(age));
            }
            for (PeriodCount period : history.periods()) {
                double mean = model.expected(period.since(), period.until());
                sum += new PoissonDistribution(mean).logProbability(period.count()) + mean;
            }
        }
        return sum;
    }

    /**
     * The logarithm of the mean of z^failures exp(-z expected) over a gamma factor z, by the trapezoid rule in log z.
     */
    static double logMeanOverFrailty(int failures, double expected, double variance) {
        if (variance == 0) {
            return -expected;
        }
        double k = 1 / variance;
        double step = 0.2 / Math.sqrt(k + failures);
        double sum = 0;
        for (double log = -40; log < 6; log += step) {
            sum += step
                    * Math.exp(k * Math.log(k)
                            - LogGamma.value(k)
                            + (k + failures) * log
                            - (k + expected) * Math.exp(log));
        }
        return Math.log(sum);
    }
}
