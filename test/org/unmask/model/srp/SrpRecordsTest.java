package org.unmask.model.srp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.life.Families;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.model.srp.estimation.LikelihoodContours;
import org.unmask.model.srp.estimation.LikelihoodContours.Outline;
import org.unmask.model.srp.estimation.LikelihoodMethod;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.SocketFleet;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.task.forecast.ForecastAnalysis;
import org.unmask.task.forecast.ForecastSettings;
import org.unmask.testing.Fits;
import org.unmask.testing.GeneratedFit;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/** SRP Fit on incomplete records, without failures, and with what is known beforehand. */
class SrpRecordsTest {
    private static final String COUNTED = """
            system,since,entry,time,event,count,plant
            1,0,,4,failure,1,A
            1,4,,8,failure,2,A
            1,,,8,end,,A
            2,,2,5,end,,A
            2,,6,9,end,,A
            2,,,4.5,failure,1,A
            2,,,7,failure,1,A
            3,,,3,failure,1,B
            3,4,,8,failure,3,B
            3,,,8,end,,B
            4,,,6,end,,B
            """;

    private static GeneratedFit fit(String csv, String options) {
        return GeneratedFit.of(ModelKinds.SRP, Tables.of(csv), "--sockets=3 " + options);
    }

    private static double estimate(Result result, String parameter) {
        return Tables.parameter(result, "", parameter).number("estimate");
    }

    @Test
    void anExponentialRateIsTheFailuresOverTheTimeObserved() {
        Result result =
                fit(COUNTED, "--distribution=exponential --likelihood=exact").run();
        assertThat(estimate(result, "rate")).isCloseTo(9 / (3 * 28.0), within(1e-7));
        assertThat(Tables.rows(result.table("attribution")))
                .extracting(row -> row.number("count"))
                .containsExactly(1.0, 2.0, 1.0, 1.0, 1.0, 3.0);
    }

    /** At A there are 5 failures and at B 4, each in 14 hours of 3 sockets. */
    @Test
    void aSampledRegressionOfShapeOneIsThePoissonOne() {
        Result result = fit(COUNTED, "--fix=shape=1 --covariate=plant --use=plant=A --interval=wald")
                .run();
        Cells effect = Tables.parameter(result, "", "effect[plant=B]");
        assertThat(Tables.summary(result).text("method")).isEqualTo("mcem");
        assertThat(effect.number("estimate")).isCloseTo(Math.log(5 / 4.0), within(0.05));
        assertThat(effect.number("std_error")).isCloseTo(Math.sqrt(1 / 5.0 + 1 / 4.0), withinPercentage(5));
        assertThat(String.join(" ", result.sections().get(0).findings())).doesNotContain("wear out");
    }

    /** If like records were given one and the same past, its luck would show as a misfit. */
    @Test
    void manySystemsThatEnterLateRaiseNoFalseAlarm() {
        var random = new SplittableRandom(1);
        var rows = new StringBuilder("system,entry,time,event");
        for (int system = 0; system < 1500; system++) {
            var design = new History("", 7, new double[0], 8, 3);
            for (double age :
                    Renewals.like(design, Families.WEIBULL.of(3, 8), random).failures()) {
                rows.append("\n%d,,%s,failure".formatted(system, age));
            }
            rows.append("\n%d,7,8,end".formatted(system));
        }
        List<History> systems = Fits.read(ModelKinds.SRP, Fits.sockets(3), Tables.of(rows.toString()));
        var truth = new RenewalModel(Families.WEIBULL.of(3, 8), OptionalInt.of(3));
        assertThat(SrpFit.records(new SocketFleet(systems, LikelihoodMethod.AUTO), truth)
                        .misfits(Execution.SERIAL))
                .isEmpty();
    }

    @Test
    void onlyAnExponentialLifeIsExactForThem() {
        assertThatThrownBy(fit(COUNTED, "--likelihood=exact")::run)
                .hasMessageContaining("Only an exponential life has an exact likelihood");
    }

    static Stream<GeneratedFit> sampled() {
        return Stream.of(
                fit(COUNTED, "--distribution=weibull"),
                GeneratedFit.of(
                        ModelKinds.SRP,
                        "--life=lognormal(1.5,0.4) --sockets=3 --systems=6 --end=12 --seed=1",
                        "--sockets=3 --distribution=lognormal --likelihood=sampled"));
    }

    /** The draws depend on the content alone, so they are the same for the same data in any words. */
    @ParameterizedTest
    @MethodSource("sampled")
    void orderNamesAndTimeUnitDoNotChangeASampledFit(GeneratedFit data) {
        Fit<?> original = data.maximum();
        List<Cells> reversed = new ArrayList<>(data.rows());
        Collections.reverse(reversed);
        assertThat(data.withRows(reversed)
                        .relabelled(Map.of())
                        .maximum()
                        .maximum()
                        .point())
                .containsExactly(original.maximum().point());
        List<Cells> inOtherUnit =
                data.rows().stream().map(row -> stretched(row, 1024)).toList();
        Fit<?> rescaled = data.withRows(inOtherUnit).maximum();
        assertThat(rescaled.maximum().point())
                .containsExactly(original.maximum().point(), within(1e-6));
        assertThat(rescaled.logLikelihood() + exactFailures(data) * Math.log(1024))
                .isCloseTo(original.logLikelihood(), within(1e-6));
    }

    private static long exactFailures(GeneratedFit data) {
        return data.rows().stream()
                .filter(row ->
                        row.text("event").equals("failure") && row.byColumn().get("since") == null)
                .count();
    }

    private static Cells stretched(Cells row, double factor) {
        Map<String, Object> cells = new LinkedHashMap<>(row.byColumn());
        Stream.of("since", "entry", "time")
                .forEach(column ->
                        cells.computeIfPresent(column, (name, age) -> factor * Double.parseDouble(age.toString())));
        return new Cells(cells);
    }

    /** Under a constant rate the future does not depend on the parts in place, whatever the filter draws. */
    @Test
    void aForecastTakesIncompleteRecords() {
        Result fitted = fit(COUNTED, "--distribution=exponential").run();
        Settings settings = GeneratedFit.settings(ForecastSettings.ALL, "--period=5 --periods=1");
        Result forecast = new ForecastAnalysis(settings).run(fitted.models(), Tables.of(COUNTED), Execution.SERIAL);
        assertThat(Tables.rows(forecast.table("forecast")).get(0).number("expected"))
                .isCloseTo(4 * 3 * 5 * estimate(fitted, "rate"), withinPercentage(0.5));
    }

    @Test
    void withoutFailuresAKnownShapeGivesWeibayes() {
        String none = "system,time,event\n1,100,end\n2,200,end";
        double scale = Math.sqrt(3 * (100 * 100 + 200 * 200) / -Math.log(0.05));
        assertThat(Tables.parameter(fit(none, "--fix=shape=2").run(), "", "scale")
                        .number("lower"))
                .isCloseTo(scale, within(1e-6));
        assertThat(Tables.parameter(fit(none, "--distribution=exponential").run(), "", "mttf")
                        .number("lower"))
                .isCloseTo(900 / -Math.log(0.05), within(1e-6));
        assertThatThrownBy(fit(none, "")::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no failures among the 2 systems");
    }

    @Test
    void aMeanLifeFarBeyondTheDataIsNoFinding() {
        Result result = GeneratedFit.of(ModelKinds.SRP, Tables.dataSet("valve-seats.csv"), "--sockets=16")
                .run();
        assertThat(String.join(" ", result.sections().get(0).findings()))
                .startsWith("By the fit, ")
                .doesNotContain("mean life is", "Half fail");
    }

    /** An exponential rate is the mean of the systems' counts, whose bootstrap variance is known. */
    @Test
    void theBootstrapDrawsWholeSystems() {
        GeneratedFit data = GeneratedFit.of(
                ModelKinds.SRP,
                "--life=weibull(0.6,5) --sockets=2 --systems=40 --end=4 --seed=1",
                "--sockets=2 --distribution=exponential --interval=percentile");
        double[] counts = new double[40];
        data.rows()
                .forEach(row -> counts[Integer.parseInt(row.get("system").toString()) - 1] +=
                        row.text("event").equals("failure") ? 1 : 0);
        double error = Math.sqrt(StatUtils.populationVariance(counts) / 40) / 8;
        assertThat(Tables.parameter(data.run(), "", "rate").number("std_error")).isCloseTo(error, withinPercentage(10));
        assertThatThrownBy(fit(COUNTED, "--distribution=exponential --interval=bca")::run)
                .hasMessageContaining("needs at least 10");
    }

    @Test
    void theTraceRisesToTheMaximumAndTheContoursLieAtTheirLevel() {
        GeneratedFit data = GeneratedFit.of(ModelKinds.SRP, Tables.dataSet("valve-seats.csv"), "--sockets=16");
        Result result = data.run();
        List<Cells> trace = Tables.rows(result.table("trace"));
        assertThat(trace)
                .extracting(row -> row.number("log_likelihood"))
                .hasSizeGreaterThan(4)
                .isSorted();
        assertThat(trace.get(trace.size() - 1).number("estimate")).isEqualTo(estimate(result, "scale"));

        Fit<?> fit = data.maximum();
        Outline outline = new LikelihoodContours(fit, 0, 1, false).at(0.9);
        assertThat(outline.first()).hasSizeGreaterThan(50);
        for (int i = 0; i < outline.first().length; i += 5) {
            for (double[] side : List.of(outline.lower(), outline.upper())) {
                assertThat(fit.likelihood().value(new double[] {outline.first()[i], side[i]}))
                        .isCloseTo(fit.logLikelihood() + Math.log(0.1), within(0.1));
            }
        }
    }
}
