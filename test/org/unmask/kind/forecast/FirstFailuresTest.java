package org.unmask.kind.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.execution.Execution;
import org.unmask.kind.forecast.ComponentForecasting.ComponentConfiguration;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

class FirstFailuresTest {
    private static final List<Component> PARTS = List.of(
            new Component("a", Families.WEIBULL.of(0.6, 900)),
            new Component("b", Families.WEIBULL.of(4, 300)),
            new Component("c", Families.LOGNORMAL.of(5.5, 0.8)));

    private static FirstFailures process(ComponentModel model, List<Cohort<ComponentModel>> fleet, Horizon horizon) {
        return new FirstFailures(new ForecastProblem<>(model, List.of(model), fleet, horizon, 1), Execution.SERIAL);
    }

    @ParameterizedTest
    @CsvSource({"3,0,30", "3,200,30", "3,0,2000", "2,0,100", "2,250,60", "1,0,100", "1,400,500"})
    void causesAgreeWithQuadrature(int required, double age, double period) {
        var model = new ComponentModel(PARTS, required);
        var horizon = new Horizon(period, 3, Double.POSITIVE_INFINITY);
        FirstFailures process =
                process(model, List.of(Cohort.of("", age, 10, 0, ComponentConfiguration.of(model))), horizon);
        List<CountMoments> exact = process.atEstimate();
        double working = IntStream.rangeClosed(required, 3)
                .mapToDouble(k -> exactlyWorking(k, -1, age))
                .sum();
        double total = 0;
        for (int j = 0; j < 3; j++) {
            int cause = j;
            Lifetime life = PARTS.get(j).life();
            // The fifth power of the variable takes the pole out of a hazard that is infinite at age 0.
            UnivariateFunction density = u -> {
                double t = age + Math.pow(u, 5);
                return 5
                        * Math.pow(u, 4)
                        * life.hazard(t)
                        * life.reliability(t)
                        * exactlyWorking(required - 1, cause, t);
            };
            double expected = 10
                    / working
                    * new IterativeLegendreGaussIntegrator(16, 1e-10, 1e-14)
                            .integrate(1_000_000, density, 0, Math.pow(3 * period, 0.2));
            assertThat(exact.get(j).cumulativeMean[2]).isCloseTo(expected, withinPercentage(0.01));
            assertThat(process.atDraw(0).get(j).cumulativeMean[2])
                    .isCloseTo(expected, within(10 * FirstFailures.TOLERANCE_OF_DRAW));
            total += expected;
        }
        assertThat(exact.get(3).cumulativeMean[2]).isCloseTo(total, withinPercentage(1e-6));
        assertThat(process.risk(0).probability()).isCloseTo(total / 10, withinPercentage(1e-6));
    }

    /** By enumeration, without one component. */
    private static double exactlyWorking(int count, int without, double age) {
        double sum = 0;
        for (int set = 0; set < 8; set++) {
            double chance = Integer.bitCount(set) == count && (without < 0 || (set >> without & 1) == 0) ? 1 : 0;
            for (int i = 0; i < 3; i++) {
                double reliability = PARTS.get(i).life().reliability(age);
                chance *= i == without ? 1 : (set >> i & 1) == 1 ? reliability : 1 - reliability;
            }
            sum += chance;
        }
        return sum;
    }

    @Test
    void ageClassesKeepTheSumOverUnits() {
        var model = ComponentModel.series(PARTS);
        var random = new SplittableRandom(1);
        List<Cohort<ComponentModel>> fleet = IntStream.range(0, 50_000)
                .mapToObj(i -> Cohort.of("", 500 * random.nextDouble(), 1 + i % 3, 0, ComponentConfiguration.of(model)))
                .toList();
        FirstFailures process = process(model, fleet, new Horizon(10, 4, 450));
        double sum = IntStream.range(0, fleet.size())
                .mapToDouble(i -> fleet.get(i).count() * process.risk(i).expected())
                .sum();
        assertThat(process.atEstimate().get(3).cumulativeMean[3]).isCloseTo(sum, withinPercentage(1e-4));
        assertThat(process.atDraw(0).get(3).cumulativeMean[3]).isCloseTo(sum, withinPercentage(0.02));
    }

    @Test
    void unitsFarBeyondTheirLifeFailAtOnce() {
        var model = ComponentModel.series(List.of(PARTS.get(0), new Component("b", Families.WEIBULL.of(2000, 300))));
        var fleet = List.of(Cohort.of("", 1000, 7, 0, ComponentConfiguration.of(model)));
        List<CountMoments> moments = process(model, fleet, new Horizon(30, 2, Double.POSITIVE_INFINITY))
                .atEstimate();
        assertThat(moments.get(1).mean).containsExactly(7, 0);
    }
}
