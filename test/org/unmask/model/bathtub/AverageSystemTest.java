package org.unmask.model.bathtub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.numbers.gamma.Erfc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.kind.forecast.FleetProcess;
import org.unmask.kind.forecast.ForecastProblem;
import org.unmask.kind.forecast.Horizon;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.MeanIntensity;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.model.bathtub.estimation.RepairEffect;

/** What is simulated for frailty and imperfect repair, against the cases that have a closed form. */
class AverageSystemTest {
    private static final PowerLawModel WEARING = new PowerLawModel(2, 10);

    /** Far from new, a renewal process has had t / mean + (variance / mean^2 - 1) / 2 failures. */
    @ParameterizedTest
    @EnumSource(names = {"KIJIMA1", "KIJIMA2"})
    void aRepairThatKeepsNoAgeRenews(RepairEffect repair) {
        double mean = 5 * Math.sqrt(Math.PI);
        MeanIntensity average = AverageSystem.of(WEARING.withRepair(repair, 0), 100, AverageSystem.FINE);
        assertThat(average.expected(80)).isCloseTo(80 / mean + (4 / Math.PI - 2) / 2, withinPercentage(1));
        assertThat(average.intensity(80)).isCloseTo(1 / mean, withinPercentage(3));
        // The wait from an arbitrary age has the density reliability / mean.
        assertThat(Math.exp(-average.missionHazard(80, 85))).isCloseTo(Erfc.value(0.5), withinPercentage(2));
    }

    @Test
    void oneThatKeepsAllIsMinimalAlsoWithFrailty() {
        IntensityModel unlike = WEARING.withFrailty(0.5);
        MeanIntensity average = AverageSystem.of(unlike.withRepair(RepairEffect.KIJIMA2, 1), 30, AverageSystem.FINE);
        assertThat(average.expected(25)).isCloseTo(6.25, withinPercentage(2));
        assertThat(average.missionHazard(20, 22)).isCloseTo(2 * Math.log1p(0.5 * 0.84), withinPercentage(2));
    }

    @Test
    void simulatedFrailtyGivesNegativeBinomialCounts() {
        var random = new SplittableRandom(1);
        IntensityModel model =
                BathtubModel.of(10, Early.of(2, 0.5, 20), WearOut.ABSENT).withFrailty(0.6);
        var counts = new DescriptiveStatistics();
        IntStream.range(0, 8000)
                .forEach(i -> counts.addValue(Repairs.draw(model, 5, 30, random).size()));
        double mean = model.expected(5, 30);
        assertThat(counts.getMean()).isCloseTo(mean, withinPercentage(4));
        assertThat(counts.getVariance()).isCloseTo(mean * (1 + 0.6 * mean), withinPercentage(8));
    }

    /**
     * With 3 failures where 4 were expected, the factor is gamma of shape 2 + 3 and rate 2 + 4; 5 more are expected.
     */
    @ParameterizedTest
    @EnumSource(RepairEffect.class)
    void aForecastUsesTheSystemsOwnRecord(RepairEffect repair) {
        IntensityModel model = WEARING.withFrailty(0.5).withRepair(repair, 1);
        Cohort<IntensityModel> system = Cohort.of(new History("a", 0, new double[] {7, 12, 19}, 20, 1));
        FleetProcess process = process(model, List.of(model), List.of(system), 5);
        CountMoments moments = process.atDraw(0).get(0);
        double mean = 5 * 5.0 / 6;
        assertThat(moments.cumulativeMean[1]).isCloseTo(mean, withinPercentage(0.5));
        assertThat(moments.cumulativeVariance[1]).isCloseTo(mean + mean * mean / 5, withinPercentage(2));
        assertThat(process.risk(0).probability()).isCloseTo(1 - Math.pow(6.0 / 11, 5), withinPercentage(1e-6));
    }

    @Test
    void aSampleOfALargeFleetCarriesTheDraws() {
        IntensityModel model = WEARING.withFrailty(0.5);
        IntensityModel draw = new PowerLawModel(2.2, 11).withFrailty(0.8);
        var random = new SplittableRandom(1);
        List<Cohort<IntensityModel>> fleet = IntStream.range(0, 3000)
                .mapToObj(i -> new History("s" + i, 0, new double[0], random.nextDouble(5, 30), 1))
                .map(design -> Cohort.<IntensityModel>of(Repairs.like(design, model, random)))
                .toList();
        assertThat(process(model, List.of(draw), fleet, 2).atDraw(0).get(0).cumulativeMean[1])
                .isCloseTo(
                        process(draw, List.of(draw), fleet, 2).atEstimate().get(0).cumulativeMean[1],
                        withinPercentage(1));
    }

    private static FleetProcess process(
            IntensityModel model, List<IntensityModel> draws, List<Cohort<IntensityModel>> fleet, double period) {
        var horizon = new Horizon(period, 2, Double.POSITIVE_INFINITY);
        return new BathtubForecasting()
                .process(new ForecastProblem<>(model, draws, fleet, horizon, 1), Execution.SERIAL);
    }
}
