package org.unmask.model.srp.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.kind.forecast.ForecastProblem;
import org.unmask.kind.forecast.Horizon;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.model.srp.estimation.RenewalModel;

class RenewalCountsTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private static RenewalCounts process(Lifetime life, Cohort<RenewalModel> cohort, Horizon horizon, int draws) {
        var model = new RenewalModel(life, OptionalInt.empty());
        var problem = new ForecastProblem<>(model, Collections.nCopies(draws, model), List.of(cohort), horizon, 1);
        return new RenewalCounts(problem, Execution.SERIAL);
    }

    private static Cohort<RenewalModel> system(int sockets, double end, double... failures) {
        return Cohort.of(new History("s", 0, failures, end, sockets));
    }

    @ParameterizedTest
    @CsvSource({"1e-5", "0.01", "3", "500"})
    void exponentialPartsFailAsAPoissonProcess(double rate) {
        Cohort<RenewalModel> cohort = system(4, 10 / rate, 1 / rate, 2 / rate, 7 / rate);
        var horizon = new Horizon(2, 5, cohort.age() + 7.3);
        RenewalCounts process = process(Families.EXPONENTIAL.of(rate), cohort, horizon, 1);
        CountMoments moments = process.atEstimate().get(0);
        assertThat(moments.mean[1]).isCloseTo(4 * 2 * rate, withinPercentage(0.01));
        assertThat(moments.variance[1]).isCloseTo(4 * 2 * rate, withinPercentage(1));
        assertThat(moments.mean[4]).isZero();
        assertThat(moments.cumulativeMean[4]).isCloseTo(4 * 7.3 * rate, withinPercentage(0.01));
        assertThat(process.risk(0).probability()).isCloseTo(-Math.expm1(-4 * 7.3 * rate), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0,2", "0.8,0", "30,0"})
    void erlangPartsOfUnknownHistoryFollowTheirRenewalFunction(double age, int delay) {
        var cohort = Cohort.of(
                "", age, 10, delay, (RenewalModel model) -> new RenewalModel(model.life(), OptionalInt.of(3)));
        RenewalCounts process = process(Families.GAMMA.of(2, 1), cohort, new Horizon(0.5, 6, NO_LIMIT), 1);
        double time = 0.5 * (6 - delay);
        double expected = 30 * (time / 2 + (Math.exp(-2 * (age + time)) - Math.exp(-2 * age)) / 4);
        assertThat(process.atEstimate().get(0).cumulativeMean[5]).isCloseTo(expected, withinPercentage(0.01));
        assertThat(process.atDraw(0).get(0).cumulativeMean[5]).isCloseTo(expected, withinPercentage(0.2));
        assertThat(process.risk(0).expected()).isCloseTo(expected / 10, withinPercentage(0.01));
    }

    /** Every labelled assignment of the failures to sockets is weighted by its likelihood and simulated onward. */
    @ParameterizedTest
    @CsvSource({"3.5", "0.6"})
    void aHistoryAgreesWithWeightedSimulation(double shape) {
        Lifetime life = Families.WEIBULL.of(shape, 5);
        Cohort<RenewalModel> cohort = system(3, 9, 3, 4.5, 7, 8.5);
        double[] weights = new double[81];
        double[][] births = new double[81][3];
        for (int assignment = 0; assignment < 81; assignment++) {
            weights[assignment] = 1;
            for (int i = 0, rest = assignment; i < 4; i++, rest /= 3) {
                double age = cohort.history().failures()[i] - births[assignment][rest % 3];
                weights[assignment] *= life.hazard(age) * life.reliability(age);
                births[assignment][rest % 3] += age;
            }
            for (double birth : births[assignment]) {
                weights[assignment] *= life.reliability(9 - birth);
            }
        }
        Arrays.parallelPrefix(weights, Double::sum);
        var random = new SplittableRandom(1);
        var counts = new SummaryStatistics();
        var any = new SummaryStatistics();
        for (int run = 0; run < 200_000; run++) {
            int count = 0;
            for (double birth : births[-Arrays.binarySearch(weights, random.nextDouble() * weights[80]) - 1]) {
                for (double t = birth + life.draw(9 - birth, random); t < 13; t += life.draw(0, random)) {
                    count++;
                }
            }
            counts.addValue(count);
            any.addValue(Math.min(1, count));
        }

        RenewalCounts process = process(life, cohort, new Horizon(1, 4, NO_LIMIT), 400);
        double error = 4 / Math.sqrt(counts.getN());
        assertThat(process.atEstimate().get(0).cumulativeMean[3])
                .isCloseTo(counts.getMean(), within(error * counts.getStandardDeviation()));
        assertThat(process.risk(0).expected())
                .isCloseTo(counts.getMean(), within(error * counts.getStandardDeviation()));
        assertThat(process.risk(0).probability()).isCloseTo(any.getMean(), within(error * any.getStandardDeviation()));
        var means = new SummaryStatistics();
        var variances = new SummaryStatistics();
        for (int draw = 0; draw < 400; draw++) {
            means.addValue(process.atDraw(draw).get(0).cumulativeMean[3]);
            variances.addValue(process.atDraw(draw).get(0).cumulativeVariance[3]);
        }
        assertThat(variances.getMean() + means.getVariance()).isCloseTo(counts.getVariance(), withinPercentage(5));
    }

    /** So many systems leave time to trace only some of the draws. */
    @Test
    void drawsThatAreNotTracedBorrowNoPartsFromOneThatIsRuledOut() {
        Lifetime life = Families.WEIBULL.of(3, 5);
        var model = new RenewalModel(life, OptionalInt.empty());
        List<RenewalModel> draws = new ArrayList<>(Collections.nCopies(400, model));
        draws.set(0, new RenewalModel(Families.WEIBULL.of(3, 1e-200), OptionalInt.empty()));
        List<Cohort<RenewalModel>> fleet = Collections.nCopies(12, system(2, 28, 3, 6, 9, 12, 15, 18, 21, 24, 27));
        var problem = new ForecastProblem<>(model, draws, fleet, new Horizon(1, 4, NO_LIMIT), 1);
        var process = new RenewalCounts(problem, Execution.SERIAL);

        assertThat(IntStream.range(0, 400).filter(process::rulesOut)).containsExactly(0);
        assertThat(process.warnings())
                .singleElement()
                .asString()
                .contains("under 1 of the ")
                .doesNotContain("400");
        assertThat(process.atDraw(399).get(0).mean).isEqualTo(process.atDraw(1).get(0).mean);
    }

    @Test
    void aHorizonOfManyLivesHasTheLongRunRate() {
        Lifetime life = Families.WEIBULL.of(3, 1);
        CountMoments moments = process(life, system(1, 0.5), new Horizon(400, 12, NO_LIMIT), 1)
                .atEstimate()
                .get(0);
        assertThat(moments.mean[11]).isCloseTo(400 / life.mean(), withinPercentage(0.01));
    }
}
