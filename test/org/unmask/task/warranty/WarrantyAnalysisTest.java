package org.unmask.task.warranty;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.cli.csv.CsvFormat;
import org.unmask.cli.csv.CsvTable;
import org.unmask.data.life.NameList;
import org.unmask.setting.Settings;

class WarrantyAnalysisTest {
    private static final String ONE_UNIT = "system,in_service / A,2026-01-01";
    private static final String CLAIMS = "system,date,part,quantity / ";
    private static final String NO_CLAIMS = "system,date,part";

    @TempDir
    private Path folder;

    @Test
    void observesEachUnitUntilTheFirstOfItsEnds() {
        String units = "system,in_service,retired / young,2026-06-01, / old,2024-02-29, / gone,2026-01-01,2026-01-11"
                + " / new,2026-06-30,9999-12-31 / kept,2026-06-20,0000-00-00 / later,2026-07-01,";
        WarrantyRun run = WarrantyRun.of(folder, units, NO_CLAIMS, "--warranty-months 12");
        assertThat(run.rows("life", "system", "time"))
                .containsExactly("young 29", "old 365", "gone 10", "new 0.5", "kept 10");
        assertThat(run.rows("history", "retired")).containsExactly("false", "false", "true", "false", "false");
        assertThat(run.rows("rejected_units", "system", "reason")).containsExactly("later not yet in service");
        assertThat(run.said()).contains("No claim was used");
    }

    @Test
    void takesTheFirstVisitsPartsAsCandidates() {
        String claims = CLAIMS + "A,2026-03-02,valve,1 / A,2026-01-11,seal,4 / A,2026-01-11,pump, / A,2026-01-11,,1";
        WarrantyRun run = WarrantyRun.of(folder, ONE_UNIT, claims, "");
        assertThat(run.life()).containsExactly("A 10 failed pump|seal");
        assertThat(run.history()).containsExactly("A 10 failure 1", "A 60 failure 1", "A 180 end");
        assertThat(WarrantyRun.of(folder, ONE_UNIT, claims, "--count parts").history())
                .containsExactly("A 10 failure 6", "A 60 failure 1", "A 180 end");
    }

    @Test
    void countsQuantitiesOfAChosenOrOnlyPart() {
        String seals = CLAIMS + "A,2026-01-11,seal,4";
        assertThat(WarrantyRun.of(folder, ONE_UNIT, seals, "").history()).startsWith("A 10 failure 4");
        WarrantyRun chosen = WarrantyRun.of(folder, ONE_UNIT, seals + " / A,2026-01-05,pump,1", "--part SEAL");
        assertThat(chosen.history()).containsExactly("A 10 failure 4", "A 180 end");
        assertThat(chosen.rows("rejected", "part", "reason")).containsExactly("pump other part");
        assertThat(WarrantyRun.of(folder, ONE_UNIT, seals, "--part sael").said())
                .contains("No claim names");
    }

    @ParameterizedTest
    @CsvSource({"days,0.5,180", "hours,12,4320", "weeks,0.07143,25.71", "months,0.01643,5.914", "years,0.001369,0.4928"
    })
    void usesClaimsOnTheFirstAndLastDay(String unit, String first, String last) {
        String claims = CLAIMS + "A,2026-01-01,pump,1 / A,2026-06-30,pump,1";
        assertThat(WarrantyRun.of(folder, ONE_UNIT, claims, "--age-unit " + unit)
                        .rows("history", "time"))
                .containsExactly(first, last, last);
    }

    @Test
    void listsEveryClaimThatItDoesNotUse() {
        String claims = CLAIMS + "A,2026-02-01,pump,1 / B,2026-02-01,pump,1 / ,2026-02-01,pump,1 / A,2025-12-31,pump,1"
                + " / A,2026-07-01,pump,1 / A,2026-02-01,Pump,1 / A,soon,pump,1 / A,,pump,1 / A,2026-02-02,pump,-1";
        WarrantyRun run = WarrantyRun.of(folder, ONE_UNIT, claims, "");
        assertThat(run.rows("rejected", "row", "reason"))
                .containsExactly(
                        "2 unknown unit",
                        "3 unknown unit",
                        "4 before service",
                        "5 after the end",
                        "6 duplicate",
                        "7 invalid date",
                        "8 invalid date",
                        "9 invalid quantity");
        assertThat(run.said()).contains("rejected as faulty");
        assertThat(WarrantyRun.of(folder, ONE_UNIT, claims, "--keep-duplicates").history())
                .startsWith("A 31 failure 2");
    }

    @Test
    void rejectsUnitsThatContradictThemselves() {
        String units = "system,in_service,retired / A,2026-01-01, / A,2026-01-01, / B,2026-01-01, / B,2026-01-02,"
                + " / C,never, / D,2026-01-01,2025-01-01 / ,2026-01-01,";
        WarrantyRun run = WarrantyRun.of(folder, units, CLAIMS + "B,2026-02-01,pump,1", "");
        assertThat(run.life()).containsExactly("A 180 survived");
        assertThat(run.rows("rejected_units", "reason"))
                .containsExactly("duplicate", "conflict", "conflict", "invalid date", "invalid date", "missing id");
        assertThat(run.rows("rejected", "reason")).containsExactly("unit rejected");
    }

    @Test
    void matchesIdsLooselyOnlyWhereThatIsUnique() {
        String units = "VIN,in_service / 00123,2026-01-01 / ab,2026-01-01 / AB,2026-01-01 / Xy,2026-01-01";
        String claims = "id,vin,date / 1,123.0,2026-01-02 / 2,AB,2026-01-03 / 3,xY,2026-01-04 / 4,Ab,2026-01-05";
        WarrantyRun run = WarrantyRun.of(folder, units, claims, "");
        assertThat(run.rows("life", "time")).containsExactly("1", "180", "2", "3");
        assertThat(run.rows("rejected", "system")).containsExactly("Ab");
    }

    @ParameterizedTest
    @ValueSource(strings = {"seal, front", "12 345", "(spare)", "=A1", "<b>"})
    void aPartsNameStaysOneCandidate(String part) throws IOException {
        WarrantyRun run = WarrantyRun.of(folder, ONE_UNIT, CLAIMS + "A,2026-01-11,\"" + part + "\",1", "");
        List<String> names = new ArrayList<>();
        CsvTable.open(run.out().resolve("life.csv"), CsvFormat.of(Settings.DEFAULTS), note -> {})
                .forEachRow(row -> names.addAll(NameList.parse((String) row.cell(4))));
        assertThat(names).containsExactly(part);
    }

    @Test
    void estimatesMetersBetweenAndBeyondReadings() {
        String units = ONE_UNIT + " / B,2026-03-22";
        String claims = "system,date,part,meter / A,2026-01-21,x,400 / A,2026-02-10,x, / A,2026-02-20,x,90"
                + " / A,2026-03-02,x,600";
        WarrantyRun run = WarrantyRun.of(folder, units, claims, "--age-unit meter");
        assertThat(run.rows("history", "time")).containsExactly("400", "500", "550", "600", "1800", "1000");
        assertThat(run.said()).contains("assumed", "For 2 visits the meter reading");
        assertThat(WarrantyRun.of(folder, units, claims, "--age-unit meter --usage-per-year 730.5")
                        .life())
                .endsWith("B 200 survived");
    }

    @Test
    void endsObservationAtTheMeterLimit() {
        String units = ONE_UNIT + " / B,2026-01-01";
        String claims = "system,date,part,meter / A,2026-02-10,x,400 / A,2026-04-11,x,1000";
        WarrantyRun run = WarrantyRun.of(folder, units, claims, "--warranty-meter 700");
        assertThat(run.history()).containsExactly("A 40 failure 1", "A 70 end", "B 70 end");
        assertThat(run.rows("rejected", "meter", "reason")).containsExactly("1000 after the end");
        assertThat(WarrantyRun.of(folder, units, claims, "--warranty-meter 700 --age-unit meter")
                        .history())
                .containsExactly("A 400 failure 1", "A 700 end", "B 700 end");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "system,in_service @ system,date @ --count auto @ no rows",
                "system,in_service / A,2027-01-01 @ system,date @ --count auto @ not yet in service",
                "system,in_service / A,2026-01-01 @ system,day @ --count auto @ Claims: The table has no column",
                "system,in_service / A,2026-01-01 @ system,date @ --part x @ no column of parts",
                "system,in_service / A,2026-01-01 @ system,date @ --age-unit meter @ --usage-per-year",
                "system,in_service / A,2026-01-01 @ system,date @ --warranty-days 0 @ --warranty-days",
                "system,in_service / A,03/04/2026 @ system,date @ --count auto @ 2026-03-04 or 2026-04-03"
            })
    void refusesWhatItCannotUse(String units, String claims, String options, String message) {
        WarrantyRun run = WarrantyRun.of(folder, units, claims, options);
        assertThat(run.run().status()).isEqualTo(2);
        assertThat(run.said()).contains(message);
        assertThat(run.out()).doesNotExist();
    }
}
