package org.unmask.task.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.execution.Execution;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.predict.PredictorAnalysis;
import org.unmask.task.predict.PredictorSettings;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/** Forecasts and predictions from a fit with covariates, against the Weibull formula at the fitted parameters. */
class CovariateForecastTest {
    private static final Result FIT = Fits.run(
            ModelKinds.MASKED,
            Settings.DEFAULTS
                    .with(CovariateSettings.COVARIATE, "load\nplant")
                    .with(CovariateSettings.USE, "load=0\nplant=A")
                    .with(FitSettings.INTERVAL, "wald"),
            lives());

    /** The pump suffers from load, and the seal from plant B. */
    private static Table lives() {
        var random = new SplittableRandom(1);
        var csv = new StringBuilder("time,status,candidates,load,plant");
        for (int i = 0; i < 400; i++) {
            double load = random.nextDouble();
            double pump = 2000 * Math.exp(-load) * Math.sqrt(random.nextExponential());
            double seal = (i % 2 == 0 ? 3000 : 1000) * random.nextExponential();
            csv.append("%n%s,failed,%s,%s,%s"
                    .formatted(Math.min(pump, seal), pump < seal ? "pump" : "seal", load, i % 2 == 0 ? "A" : "B"));
        }
        return Tables.of(csv.toString());
    }

    private static Table fleet(int units) {
        var random = new SplittableRandom(2);
        var csv = new StringBuilder("age,load,plant");
        for (int i = 0; i < units; i++) {
            csv.append("%n%s,%s,%s".formatted(random.nextDouble(900), random.nextDouble(), i % 3 == 0 ? "A" : "B"));
        }
        return Tables.of(csv.toString());
    }

    private static ToDoubleFunction<Cells> hazard(String component) {
        ToDoubleFunction<String> value =
                name -> Tables.parameter(FIT, component, name).number("estimate");
        double shape = value.applyAsDouble("shape");
        double atUse = value.applyAsDouble("scale");
        double load = value.applyAsDouble("effect[load]");
        double plant = value.applyAsDouble("effect[plant=B]");
        return unit -> {
            double scale = atUse
                    * Math.exp(load * unit.number("load") + (unit.text("plant").equals("B") ? plant : 0));
            return Math.pow((unit.number("age") + 360) / scale, shape) - Math.pow(unit.number("age") / scale, shape);
        };
    }

    private static double[] chances(Table fleet) {
        ToDoubleFunction<Cells> pump = hazard("pump");
        ToDoubleFunction<Cells> seal = hazard("seal");
        return Tables.rows(fleet).stream()
                .mapToDouble(unit -> -Math.expm1(-pump.applyAsDouble(unit) - seal.applyAsDouble(unit)))
                .toArray();
    }

    private static Result forecast(Table fleet) {
        return new ForecastAnalysis(
                        Settings.DEFAULTS.with(ForecastSettings.PERIODS, "2").with(ForecastSettings.PERIOD, "180"))
                .run(FIT.models(), fleet, Execution.SERIAL);
    }

    private static void assertChances(Table table, double[] expected) {
        List<Cells> rows = Tables.rows(table);
        assertThat(rows).hasSize(expected.length);
        for (int i = 0; i < expected.length; i++) {
            assertThat(rows.get(i).number("probability")).isCloseTo(expected[i], withinPercentage(1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 3000})
    void aForecastUsesEachUnitsOwnCovariates(int units) {
        Result result = forecast(fleet(units));
        double[] chances = chances(fleet(units));
        assertChances(result.table("risk"), chances);
        List<Cells> cumulative = Tables.rows(result.table("cumulative"));
        Cells total = cumulative.get(cumulative.size() - 1);
        assertThat(total.number("expected")).isCloseTo(DoubleStream.of(chances).sum(), withinPercentage(1e-3));
        double ofChance =
                1.645 * Math.sqrt(DoubleStream.of(chances).map(p -> p * (1 - p)).sum());
        assertThat((total.number("upper") - total.number("lower")) / 2).isBetween(ofChance - 1, 4 * ofChance);
    }

    @Test
    void soDoesAPrediction() {
        Result result = new PredictorAnalysis(Settings.DEFAULTS.with(PredictorSettings.HORIZON, "360"))
                .run(FIT.models(), fleet(20), Execution.SERIAL);
        assertChances(result.table("predictions"), chances(fleet(20)));
    }

    @Test
    void saysWhatItCannotKnow() {
        assertThat(forecast(Tables.of("age,plant\n5,A")).warnings())
                .anyMatch(warning -> warning.contains("no column for \"load\""));
        assertThat(forecast(Tables.of("age,load,plant\n5,9,A")).warnings())
                .anyMatch(warning -> warning.contains("\"load\" lies far outside"));
        assertThatThrownBy(() -> forecast(Tables.of("age,load,plant\n5,0,A\n5,0,C")))
                .hasMessageContainingAll("Row 2", "level \"C\"");
    }
}
