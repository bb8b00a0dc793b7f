package org.unmask.task.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitTables;
import org.unmask.report.Report;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.ColumnChoices;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.warranty.WarrantySettings;
import org.unmask.testing.SimulatedDatabase;
import org.unmask.testing.SimulatedDatabase.Part;
import org.unmask.testing.Tables;

/** The contract of Claims Forecast: its tables, its inputs of every form, and what must not change it. */
class ClaimsAnalysisTest {
    private static final SimulatedDatabase DATABASE = SimulatedDatabase.ordinary(200);
    private static final SimulatedDatabase.Draw DRAW = DATABASE.draw(1);
    private static final ClaimsRun RUN = ClaimsRun.of(DATABASE, DRAW);
    private static final Settings TWO_YEARS =
            Settings.DEFAULTS.with(WarrantySettings.AS_OF, "2025-12-31").with(WarrantySettings.WARRANTY_MONTHS, "24");

    private static OutputTable changed(OutputTable table, UnaryOperator<List<Object[]>> change) {
        List<Object[]> rows = new ArrayList<>();
        table.rows().writeTo(rows::add);
        return new OutputTable(table.spec(), Rows.of(change.apply(rows)));
    }

    @Test
    void thePartsAndTheMonthsAddUp() {
        List<Tables.Cells> months = RUN.rows("forecast", FitTables.SYSTEM);

        assertThat(months)
                .map(row -> row.text("month"))
                .hasSize(12)
                .startsWith("2026-01")
                .endsWith("2026-12");
        assertThat(months.stream().mapToDouble(row -> row.number("expected")).sum())
                .isCloseTo(RUN.total().number("expected"), within(1e-6));
        for (String column : List.of("expected", "cost")) {
            assertThat(Stream.of("pump", "seal", "board")
                            .mapToDouble(
                                    part -> RUN.rows("cumulative", part).get(11).number(column))
                            .sum())
                    .isCloseTo(RUN.total().number(column), within(1e-6));
            assertThat(RUN.reserve("unreported").number(column)
                            + RUN.reserve("to come").number(column))
                    .isCloseTo(RUN.reserve("total").number(column), within(1e-6));
        }
    }

    @Test
    void rowOrderAndThreadsChangeNothing() {
        UnaryOperator<List<Object[]>> shuffled = rows -> {
            Collections.shuffle(rows, new Random(1));
            return rows;
        };

        Result other = new ClaimsAnalysis(DATABASE.settings())
                .run(changed(DRAW.units(), shuffled), changed(DRAW.claims(), shuffled), Execution.of(3));

        new ClaimsRun(other).assertSameAs(RUN);
    }

    @Test
    void aPastForecastIsThatOfTheEarlierDate() {
        SimulatedDatabase database = SimulatedDatabase.of(fleet -> fleet.perMonth = 300);
        SimulatedDatabase.Draw draw = database.draw(1);
        OutputTable builtByThen = changed(
                draw.units(),
                rows -> rows.stream()
                        .filter(row -> row[1].toString().compareTo("2025") < 0)
                        .toList());
        Set<Object> ids =
                Tables.rows(builtByThen).stream().map(row -> row.get("system")).collect(Collectors.toSet());

        Tables.Cells past =
                Tables.rows(database.forecast(draw).table("back_test")).get(1);
        ClaimsRun then = ClaimsRun.of(
                database.settings().with(WarrantySettings.AS_OF, "2024-12-31"), builtByThen, draw.claims());

        assertThat(past.text("as_of")).isEqualTo("2024-12-31");
        assertThat(past.number("expected")).isCloseTo(then.total().number("expected"), within(1e-6));
        assertThat(past.number("actual"))
                .isEqualTo(Tables.rows(draw.claims()).stream()
                        .filter(claim -> ids.contains(claim.get("system"))
                                && claim.text("date").startsWith("2025"))
                        .count());
    }

    @Test
    void claimsThatAreReportedLaterPlayNoRole() {
        Settings earlier = DATABASE.settings().with(WarrantySettings.AS_OF, "2025-06-30");
        OutputTable knownThen = changed(
                DRAW.claims(),
                rows -> rows.stream()
                        .filter(row -> row[3].toString().compareTo("2025-07") < 0)
                        .toList());

        ClaimsRun.of(earlier, DRAW.units(), DRAW.claims()).assertSameAs(ClaimsRun.of(earlier, DRAW.units(), knownThen));
    }

    @ParameterizedTest
    @ValueSource(strings = {"reported", "<none>"})
    void anExportThatHasStoppedIsNotTakenForABetterProduct(String reportedColumn) {
        Setting<?> column = ClaimsAnalysis.SETTINGS.stream()
                .filter(setting -> setting.key().equals("reportedColumn"))
                .findFirst()
                .orElseThrow();
        Settings late = DATABASE.settings()
                .with(WarrantySettings.AS_OF, "2026-03-31")
                .with(column, reportedColumn.equals("reported") ? reportedColumn : ColumnChoices.NONE);

        ClaimsRun run = ClaimsRun.of(late, DRAW.units(), DRAW.claims());

        assertThat(run.result().warnings())
                .anyMatch(warning -> warning.startsWith("No claim has come in since 2025-12"));
        assertThat(run.reserve("total").number("expected"))
                .isCloseTo(RUN.reserve("total").number("expected"), withinPercentage(10));
    }

    /** Lots of 10,000 on the first of each month, with just one claim for each 10,000 days in cover. */
    private static Table[] constantRate() {
        var units = new StringBuilder("system,in_service,count\n");
        var claims = new StringBuilder("system,date\n");
        for (int lot = 0; lot < 24; lot++) {
            LocalDate sold = LocalDate.of(2024, 1, 1).plusMonths(lot);
            units.append(lot + "," + sold + ",10000\n");
            String id = lot + ",";
            sold.datesUntil(LocalDate.of(2026, 1, 1))
                    .forEach(day -> claims.append(id).append(day).append('\n'));
        }
        return new Table[] {Tables.of(units.toString()), Tables.of(claims.toString())};
    }

    @Test
    void aConstantRateGivesTheDaysInCoverTimesThatRate() {
        Table[] tables = constantRate();
        double daysLeft = IntStream.range(0, 24)
                .mapToLong(lot -> LocalDate.of(2026, 1, 1).plusMonths(lot).toEpochDay()
                        - LocalDate.of(2025, 12, 31).toEpochDay())
                .sum();

        ClaimsRun run = ClaimsRun.of(TWO_YEARS.with(ClaimsSettings.FAILURE_COST, "50"), tables[0], tables[1]);
        ClaimsRun planned = ClaimsRun.of(TWO_YEARS.with(ClaimsSettings.SHIPMENTS, "20000"), tables[0], tables[1]);

        assertThat(run.reserve("total").number("expected")).isCloseTo(daysLeft, withinPercentage(0.5));
        assertThat(run.reserve("total").number("cost")).isCloseTo(50 * daysLeft, withinPercentage(0.5));
        assertThat(planned.total().number("expected") - run.total().number("expected"))
                .isCloseTo(2 * (365 - 15), withinPercentage(0.5));
        assertThat(planned.reserve("total").number("expected"))
                .isCloseTo(run.reserve("total").number("expected"), withinPercentage(0.01));
    }

    @Test
    void theRestOfTheAsOfMonthComesFirst() {
        Table[] tables = constantRate();

        Tables.Cells first = ClaimsRun.of(TWO_YEARS.with(WarrantySettings.AS_OF, "2025-12-21"), tables[0], tables[1])
                .rows("forecast", FitTables.SYSTEM)
                .get(0);

        assertThat(first.text("month")).isEqualTo("2025-12");
        assertThat(first.number("expected")).isCloseTo(24 * 10, withinPercentage(1));
    }

    @Test
    void aNevadaChartGivesAboutTheForecastOfItsUnits() {
        SimulatedDatabase database =
                SimulatedDatabase.of(fleet -> fleet.parts = List.of(Part.weibull("pump", 1.5, 0.2)));
        SimulatedDatabase.Draw draw = database.draw(1);
        var run = new ClaimsRun(database.forecastFromChart(draw));

        assertThat(run.total().number("expected"))
                .isCloseTo(ClaimsRun.of(database, draw).total().number("expected"), withinPercentage(3));
        assertThat(run.result().warnings()).isEmpty();
    }

    @Test
    void fewClaimsGiveWideLimitsAndAWarning() {
        ClaimsRun run = ClaimsRun.of(
                TWO_YEARS,
                Tables.of("system,in_service,count\na,2025-03-01,500\nb,2025-08-01,500"),
                Tables.of("system,date\na,2025-07-04\nb,2025-11-20"));

        assertThat(run.total().number("lower")).isLessThanOrEqualTo(run.total().number("expected") / 3);
        assertThat(run.total().number("upper")).isGreaterThan(3 * run.total().number("expected"));
        assertThat(run.result().warnings()).anyMatch(warning -> warning.contains("only 2 claims"));
    }

    @Test
    void aGroupWithoutClaimsStopsNoOtherAndBadRowsAreListed() {
        ClaimsRun run = ClaimsRun.of(
                TWO_YEARS,
                Tables.of("system,in_service,count,group\na,2025-03-01,500,A\nb,2025-08-01,500,B\nc,soon,5,A"),
                Tables.of("system,date\na,2025-07-04\nx,2025-11-20\na,2024-01-01"));

        assertThat(Tables.rows(run.result().table("forecast")))
                .isNotEmpty()
                .allMatch(row -> row.text("group").equals("A"));
        assertThat(run.result().warnings())
                .anyMatch(warning -> warning.contains("\"B\": Not forecast. There is no claim"));
        assertThat(Tables.rows(run.result().table("rejected"))).hasSize(2);
        assertThat(Tables.rows(run.result().table("rejected_units"))).hasSize(1);
    }

    @Test
    void withoutAnEndOfCoverThereIsNoReserveForClaimsToCome() {
        ClaimsRun run =
                ClaimsRun.of(Settings.DEFAULTS.with(WarrantySettings.AS_OF, "2025-12-31"), DRAW.units(), DRAW.claims());

        assertThat(run.rows("reserve", FitTables.SYSTEM))
                .map(row -> row.text("claims"))
                .containsExactly("unreported");
        assertThat(run.total().number("expected")).isGreaterThan(RUN.total().number("expected"));
    }

    @Test
    void theReportHasEveryChartAndKeepsNamesAsText() {
        OutputTable claims = changed(DRAW.claims(), rows -> {
            rows.forEach(row -> row[2] = "<b>" + row[2]);
            return rows;
        });

        Report report = Report.draw(
                ClaimsRun.of(DATABASE.settings(), DRAW.units(), claims).result().worded(text -> text),
                Execution.SERIAL);

        assertThat(report.warnings()).isEmpty();
        assertThat(report.html())
                .contains(
                        "Claims by month",
                        "Claims per thousand",
                        "Lots by age",
                        "Cost by part",
                        "Back-test",
                        "&lt;b&gt;pump")
                .doesNotContain("<b>pump");
    }
}
