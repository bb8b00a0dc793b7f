package org.unmask.model.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.model.masked.MaskedRuns.estimate;
import static org.unmask.model.masked.MaskedRuns.rows;
import static org.unmask.model.masked.MaskedRuns.run;
import static org.unmask.model.masked.MaskedRuns.with;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.table.Role;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class MaskedAnalysisTest {
    private static final Settings BCA =
            with(Families.WEIBULL, IntervalMethod.BCA).with(FitSettings.REPLICATES, "60");

    private static List<String> guo(UnaryOperator<String> change) throws IOException {
        return Files.readAllLines(Tables.path("guo-2013.csv")).stream()
                .skip(1)
                .map(change)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Table table(List<String> lines) {
        return rows(String.join(" ", lines));
    }

    private static List<Cells> parameters(Result result) {
        return Tables.rows(result.table("parameters"));
    }

    @ParameterizedTest
    @MethodSource("org.unmask.life.Families#all")
    void theTimeUnitChangesNothingElse(Family family) throws IOException {
        Cells expected =
                Tables.parameter(run(table(guo(line -> line)), with(family, IntervalMethod.PROFILE)), "2", "b10");
        for (int power : new int[] {-9, 7}) {
            Table scaled = table(guo(line -> line.replaceFirst(",", "e" + power + ",")));
            Cells actual = Tables.parameter(run(scaled, with(family, IntervalMethod.PROFILE)), "2", "b10");
            for (String column : List.of("estimate", "std_error", "lower", "upper")) {
                assertThat(actual.number(column) / Math.pow(10, power))
                        .isCloseTo(expected.number(column), withinPercentage(1e-3));
            }
        }
    }

    @Test
    void rowOrderThreadsAndCountsChangeNoDigit() throws IOException {
        List<String> twice = guo(line -> line);
        twice.addAll(guo(line -> line));
        Collections.shuffle(twice, new Random(1));

        assertThat(parameters(new FitAnalysis<>(ModelKinds.MASKED, BCA).run(table(twice), Execution.of(3))))
                .isEqualTo(parameters(run(table(guo(line -> line + ",2")), BCA)));
    }

    @Test
    void namesChangeNothing() throws IOException {
        Table renamed = table(guo(line -> line.replaceAll("(?<=[,|])1", "z")));

        assertThat(Tables.parameter(run(renamed, BCA), "z", "b10").number("lower"))
                .isCloseTo(
                        Tables.parameter(run(table(guo(line -> line)), BCA), "1", "b10")
                                .number("lower"),
                        withinPercentage(1e-4));
    }

    @Test
    void aGroupDoesNotDependOnTheOthers() throws IOException {
        String own = "group,time,status,candidates\n" + String.join("\n", guo(line -> "A," + line));
        var settings = BCA.with(Role.GROUP.setting(), "group");
        Result together = run(Tables.of(own + "\nB,5,survived,\nC,-1,failed,9"), settings);

        assertThat(parameters(together)).isEqualTo(parameters(run(Tables.of(own), settings)));
        assertThat(Tables.rows(together.table("summary")).get(1).text("notes")).contains("no failures");
    }

    @Test
    void attributesEachFailureInProportionToTheHazards() {
        Result result =
                run(rows("1,F,a,3 2,F,b 3,F,a|b,2 4,2,b|a,1,1 5,S"), with(Families.EXPONENTIAL, IntervalMethod.WALD));
        List<Cells> attribution = Tables.rows(result.table("attribution"));

        assertThat(attribution.stream().map(row -> row.text("system") + row.text("explanation") + row.text("count")))
                .containsExactly("1a3", "2b1", "3a2", "3b2", "4a1", "4b1");
        assertThat(attribution.stream()
                        .mapToDouble(row -> row.number("probability"))
                        .toArray())
                .containsExactly(new double[] {1, 1, 0.75, 0.25, 0.75, 0.25}, within(1e-9));
    }

    @Test
    void knownCausesAreFittedOneByOneEachWithItsOwnFamily() {
        var mixed = Settings.DEFAULTS
                .with(FamilySettings.DISTRIBUTION, "exponential")
                .with(Distributions.BY_COMPONENT, "B=lognormal");
        Result result = run(rows("1,F,a 2,F,b 4,F,a 5,F,b 8,S"), mixed);
        Result alone = run(rows("1,S 2,F,b 4,S 5,F,b 8,S"), with(Families.LOGNORMAL, IntervalMethod.WALD));

        assertThat(estimate(result, "a", "rate")).isCloseTo(2 / 20.0, within(1e-10));
        assertThat(estimate(result, "b", "sigma")).isCloseTo(estimate(alone, "b", "sigma"), within(1e-8));
        assertThat(Tables.summary(result).text("model")).isEqualTo("a=exponential; b=lognormal");
    }

    @Test
    void tellsTheLeadingCauseOverLifeFromTheLeaderSoFar() {
        Result result = run(
                rows("1,F,early,3 3,F,early,3 8,F,worn 9,F,worn 10,S,,200"),
                with(Families.WEIBULL, IntervalMethod.WALD));

        assertThat(String.join(" ", result.sections().get(0).findings()))
                .contains("The leading cause is \"worn\"", "the most (75%) are put down to \"early\"");
    }

    @Test
    void refusesADistributionForAnUnknownComponent() {
        var stray = Settings.DEFAULTS.with(Distributions.BY_COMPONENT, "pmup=gamma");

        assertThatThrownBy(() -> run(rows("1,F,pump 2,F,pump"), stray))
                .hasMessageContainingAll("\"pmup\"", "\"pump\"", "--component-distribution");
    }

    @Test
    void theCommandWritesTablesAndAReport(@TempDir Path out) throws IOException {
        CommandRun run = CommandRun.of(
                "masked", Tables.path("sim-masked-inspected.csv"), "--interval", "wald", "--at", "100", "--out", out);

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("The leading cause is \"seal\"");
        assertThat(Tables.rows(Tables.read(out.resolve("reliability.csv"))).stream()
                        .map(row -> row.text("component")))
                .containsExactly("pump", "seal", "valve", "(system)");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("Turnbull", "Causes of failure", "Weibull probability plot");
    }
}
