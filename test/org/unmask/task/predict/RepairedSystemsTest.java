package org.unmask.task.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.life.Families;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.task.forecast.ForecastAnalysis;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/** Predictions of the next failure of systems that go on after one. */
class RepairedSystemsTest {
    private static final List<FittedModel<?>> SOCKETS = List.of(PredictorAnalysisTest.fitted(
            ModelKinds.SRP, "", new RenewalModel(Families.WEIBULL.of(3, 1000), OptionalInt.of(2))));

    private static List<Cells> predict(List<FittedModel<?>> models, double horizon, String units) {
        return PredictorAnalysisTest.rows(PredictorAnalysisTest.run(models, horizon, units));
    }

    @Test
    void aPowerLawHasItsClosedForm() {
        Cells row = predict(
                        List.of(PredictorAnalysisTest.fitted(ModelKinds.BATHTUB, "", new PowerLawModel(2, 100))),
                        10,
                        "age\n200")
                .get(0);
        assertThat(row.number("probability")).isCloseTo(-Math.expm1(4 - 2.1 * 2.1), withinPercentage(1e-8));
        assertThat(row.number("median_remaining_life"))
                .isCloseTo(100 * Math.sqrt(4 + Math.log(2)) - 200, withinPercentage(1e-8));
        assertThat(row.get("likeliest_cause")).isNull();
    }

    @Test
    void everyRowOfAHistoryHasTheRiskThatTheForecastGivesItsSystem() {
        String history = "system,time,event\na,600,failure\nb,300,end\na,900,failure\na,950,end";
        Result forecast = new ForecastAnalysis(Settings.DEFAULTS).run(SOCKETS, Tables.of(history), Execution.SERIAL);
        List<Cells> rows = predict(SOCKETS, 360, history);
        assertThat(rows).map(row -> row.text("system")).containsExactly("a", "b", "a", "a");
        for (Cells risk : Tables.rows(forecast.table("risk"))) {
            assertThat(rows)
                    .filteredOn(row -> row.text("system").equals(risk.text("system")))
                    .allSatisfy(row -> assertThat(row.number("probability"))
                            .isCloseTo(risk.number("probability"), withinPercentage(1e-8)));
        }
    }

    /** The two tasks reach a unit's risk by different routes: strata of stretched models, and each unit by itself. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "srp --sockets 4",
                "bathtub --model power-law --frailty",
                "bathtub --model power-law --repair kijima1"
            })
    void bothTasksUseEachSystemsCovariatesAndRecord(String fit, @TempDir Path folder) throws IOException {
        Path history = Files.writeString(folder.resolve("history.csv"), twoPlants());
        Path ages = Files.writeString(folder.resolve("ages.csv"), "system,age,plant\na,300,A\nb,300,B");
        command(folder, fit + " --covariate plant --interval wald", history);
        for (Path units : List.of(history, ages)) {
            command(folder, "forecast --period 20 --periods 1 --model " + folder + " --fleet", units);
            command(folder, "predict --horizon 20 --model " + folder + " --units", units);
            Map<String, Double> predicted = new HashMap<>();
            Tables.rows(Tables.read(folder.resolve("predictions.csv")))
                    .forEach(row -> predicted.put(row.text("system"), row.number("probability")));
            // An unknown past of imperfect repairs is simulated 200 times, for a standard error of about 3.5%.
            double percent = units.equals(ages) && fit.contains("kijima") ? 10 : 0.1;
            if (units.equals(ages)) {
                assertThat(predicted.get("b")).isGreaterThan(2 * predicted.get("a"));
            }
            assertThat(Tables.rows(Tables.read(folder.resolve("risk.csv"))))
                    .hasSameSizeAs(predicted.keySet())
                    .allSatisfy(row -> assertThat(row.number("probability"))
                            .isCloseTo(predicted.get(row.text("system")), withinPercentage(percent)));
        }
    }

    /** Systems a, c, e and so on are of plant A, and last three times as long as those of plant B. */
    private static String twoPlants() {
        var random = new SplittableRandom(1);
        var csv = new StringBuilder("system,plant,time,event");
        for (char id = 'a'; id <= 'l'; id++) {
            String start = "\n" + id + (id % 2 == 1 ? ",A," : ",B,");
            double gap = id % 2 == 1 ? 300 : 100;
            for (double age = gap * Math.sqrt(random.nextExponential());
                    age < 500;
                    age += gap * Math.sqrt(random.nextExponential())) {
                csv.append(start).append(age).append(",failure");
            }
            csv.append(start).append("500,end");
        }
        return csv.toString();
    }

    private static void command(Path folder, String words, Path table) {
        CommandRun run = CommandRun.of((Object[]) (words + " " + table + " --no-report --out " + folder).split(" "));
        assertThat(run.status()).as(run.err()).isZero();
    }

    @Test
    void socketsWithAnUnknownPastEqualASimulation() {
        var random = new SplittableRandom(1);
        var waits = new DoubleSummaryStatistics();
        int soon = 0;
        for (int i = 0; i < 400_000; i++) {
            double wait = Math.min(waitAt(1500, random), waitAt(1500, random));
            waits.accept(wait);
            soon += wait < 200 ? 1 : 0;
        }
        Cells row = predict(SOCKETS, 200, "age\n1500").get(0);
        assertThat(row.number("probability")).isCloseTo(soon / 400_000.0, within(0.003));
        assertThat(row.number("mean_remaining_life")).isCloseTo(waits.getAverage(), withinPercentage(0.5));
    }

    private static double waitAt(double age, SplittableRandom random) {
        double next = 0;
        while (next < age) {
            next += 1000 * Math.cbrt(random.nextExponential());
        }
        return next - age;
    }
}
