package org.unmask.task.warranty;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.execution.Execution;
import org.unmask.result.Provenance;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;
import org.unmask.testing.WarrantyExport;

class SimulatedExportTest {
    private static final WarrantyExport EXPORT = new WarrantyExport(5000, 1);
    private static final Settings COVER =
            Settings.DEFAULTS.with(WarrantySettings.WARRANTY_DAYS, Integer.toString(WarrantyExport.COVER_DAYS));

    @Test
    void recordsItsSettingsAndTheColumnsOfBothTables() {
        Provenance made =
                run(EXPORT.units(), EXPORT.claims(), AgeUnit.DAYS, COVER).provenance();
        assertThat(made.settings())
                .containsEntry("asOf", WarrantyExport.AS_OF.toString())
                .containsKey("warrantyDays");
        assertThat(made.inputs().get(0).columns()).containsKeys("system", "in_service");
        assertThat(made.inputs().get(1).columns()).containsKeys("claim_system", "date");
    }

    @Test
    void rejectsExactlyTheDirtyClaims() {
        List<WarrantyExport.Claim> claims =
                EXPORT.truth().flatMap(unit -> unit.claims().stream()).toList();
        List<String> expected = IntStream.range(0, claims.size())
                .filter(i -> !claims.get(i).reason().isEmpty())
                .mapToObj(i -> i + 1 + claims.get(i).reason())
                .toList();
        Result result = run(EXPORT.units(), EXPORT.claims(), AgeUnit.DAYS, COVER);
        assertThat(Tables.rows(result.table("rejected")))
                .map(row -> row.text("row") + row.text("reason"))
                .hasSizeGreaterThan(20)
                .isEqualTo(expected);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void givesEachUnitItsTrueFirstFailureOrEnd() {
        List<Double> expected = EXPORT.truth()
                .map(unit -> unit.claims().stream()
                        .filter(claim -> claim.reason().isEmpty())
                        .mapToDouble(claim -> unit.inService().until(LocalDate.parse(claim.date()), ChronoUnit.DAYS))
                        .min()
                        .orElse(unit.days()))
                .map(days -> Math.max(0.5, days))
                .toList();
        assertThat(Tables.rows(run(EXPORT.units(), EXPORT.claims(), AgeUnit.DAYS, COVER)
                        .table("life")))
                .map(row -> row.number("time"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DAYS", "METER"})
    void dependsNeitherOnRowOrderNorOnOtherGroups(AgeUnit unit) {
        Result whole = run(EXPORT.units(), EXPORT.claims(), unit, COVER);
        Result part = run(
                shuffled(EXPORT.units(), row -> row.text("group").equals("north")),
                shuffled(EXPORT.claims(), row -> true),
                unit,
                COVER);
        for (String table : List.of("life", "history")) {
            assertThat(north(part.table(table))).isNotEmpty().isEqualTo(north(whole.table(table)));
        }
    }

    @Test
    void warnsOfAWarrantyLimitThatWasNotSet() {
        assertThat(run(EXPORT.units(), withoutStrays(), AgeUnit.DAYS, Settings.DEFAULTS)
                        .warnings())
                .anyMatch(warning -> warning.contains("--warranty-months"));
    }

    @Test
    void warnsOfClaimsThatAreNotInYet() {
        Table early = shuffled(EXPORT.claims(), row -> row.text("date").compareTo("2026-04") < 0);
        assertThat(run(EXPORT.units(), early, AgeUnit.DAYS, COVER).warnings())
                .anyMatch(warning -> warning.contains("--as-of"));
    }

    private static Table withoutStrays() {
        return shuffled(EXPORT.claims(), row -> row.get("meter") != null);
    }

    private static List<String> north(Table table) {
        return Tables.rows(table).stream()
                .filter(row -> row.text("group").equals("north"))
                .map(row -> row.toString().replaceFirst("data_warnings=.*", ""))
                .sorted()
                .toList();
    }

    private static Table shuffled(OutputTable table, Predicate<Cells> kept) {
        List<Object[]> rows = new ArrayList<>(Tables.rows(table).stream()
                .filter(kept)
                .map(row -> row.byColumn().values().toArray())
                .toList());
        Collections.shuffle(rows, new Random(1));
        return new OutputTable(table.spec(), Rows.of(rows));
    }

    private static Result run(Table units, Table claims, AgeUnit unit, Settings cover) {
        Settings settings = cover.with(WarrantySettings.AS_OF, WarrantyExport.AS_OF.toString())
                .with(WarrantySettings.AGE_UNIT, unit.name());
        return new WarrantyAnalysis(settings).run(units, claims, Execution.SERIAL);
    }
}
