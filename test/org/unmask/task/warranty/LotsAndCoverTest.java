package org.unmask.task.warranty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.execution.Execution;
import org.unmask.setting.Settings;
import org.unmask.task.warranty.WarrantyReader.Purpose;
import org.unmask.testing.MeterFleet;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class LotsAndCoverTest {
    @TempDir
    private Path folder;

    @Test
    void eachClaimOfALotIsAnotherUnit() {
        WarrantyRun run = WarrantyRun.of(
                folder,
                "lot,in_service,count / L,2026-06-01,5 / M,2026-06-01,0",
                "lot,date,part,quantity / L,2026-06-11,pump,1 / L,2026-06-11,pump,1 / L,2026-06-21,seal,2",
                "");
        assertThat(run.rows("life", "system", "time", "status", "candidates", "count"))
                .containsExactly("L 10 failed pump 1", "L 10 failed pump 1", "L 20 failed seal 2", "L 29 survived  1");
        assertThat(run.history()).hasSize(9).contains("L#4 20 failure 1", "L#5 29 end");
        assertThat(run.rows("rejected_units", "system", "reason")).containsExactly("M invalid quantity");
    }

    @Test
    void aLotWithMoreClaimsThanUnitsHasRepeats() {
        WarrantyRun run = WarrantyRun.of(
                folder,
                "system,in_service,count / L,2026-06-01,2",
                "system,date,quantity / L,2026-06-11,1 / L,2026-06-21,2",
                "");
        assertThat(run.life()).containsExactly("L 10 failed", "L 20 failed");
        assertThat(run.history()).contains("L#1 10 failure 1", "L#1 20 failure 1", "L#2 20 failure 1");
        assertThat(run.said()).contains("more claims than units in 1 lot");
    }

    @Test
    void countsAndRefusalsUnderOtherNamesAreUsedOrDoubted() {
        WarrantyRun run = WarrantyRun.of(
                folder,
                "system,Date sold,Menge / L,2026-06-01,40",
                "system,Return date,Anzahl,decision / L,2026-06-11,3,Denied",
                "");
        assertThat(run.rows("life", "count")).containsExactly("3", "37");
        assertThat(run.said()).contains("Warning: Claims with");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            system @ units @ returned @ 3 37 @
            system @ Machines shipped @ No of failures @ 3 37 @
            system @ quantity @ claim_no @ 1 39 @
            system @ quantity @ failure_code @ 1 39 @
            system @ price @ cost @ 1 @
            lot @ kpl @ pcs @ 3 37 @ "kpl" was taken as the number of units in the lot
            system @ shipped @ cost @ 1 @ "shipped" was not used
            system @ quantity @ kpl @ 1 39 @ "kpl" was not used
            system @ price @ returned @ 1 @ "returned" was not used
            """)
    void quantitiesAreNeverPassedOver(String id, String size, String quantity, String counts, String doubt) {
        WarrantyRun run = WarrantyRun.of(
                folder,
                id + ",in_service," + size + " / L,2026-06-01,40",
                id + ",date," + quantity + " / L,2026-06-21,3",
                "");
        assertThat(run.rows("life", "count")).containsExactly(counts.split(" "));
        if (doubt == null) {
            assertThat(run.said()).doesNotContain("Warning: Column");
        } else {
            assertThat(run.said()).contains("Warning: Column " + doubt);
        }
    }

    @Test
    void aVastLotHasALifeTableButNoHistory() {
        WarrantyRun run = WarrantyRun.of(
                folder,
                "system,in_service,count / L,2026-06-01,900000000",
                "system,date,quantity / L,2026-06-11,7",
                "");
        assertThat(run.rows("life", "status")).containsExactly("failed", "survived");
        assertThat(run.history()).isEmpty();
        assertThat(run.said()).contains("900,000,000 units", "The history table is empty");
    }

    @Test
    void anEmptyColumnOfCountsIsAbsent() {
        assertThat(WarrantyRun.of(folder, "system,in_service,quantity / a,2026-06-01,", "system,date", "")
                        .life())
                .containsExactly("a 29 survived");
    }

    @Test
    void aLotUnderAMeterLimitEqualsItsUnits() {
        String claims = "system,date,meter / %s,2025-03-01,3000 / %s,2025-05-01,9000 / %s,2025-07-01,5000";
        String units = IntStream.range(0, 30)
                .mapToObj(i -> " / u" + i + ",2025-01-01")
                .collect(Collectors.joining("", "system,in_service", ""));
        String limits = "--warranty-meter 20000 --warranty-days 700";
        List<String> apart = WarrantyRun.of(folder, units, claims.formatted("u1", "u2", "u3"), limits)
                .rows("life", "time", "status", "cover_end");
        String lot = "system,in_service,count / L,2025-01-01,30";
        assertThat(WarrantyRun.of(folder, lot, claims.formatted("L", "L", "L"), limits)
                        .rows("life", "time", "status", "cover_end"))
                .containsExactlyInAnyOrderElementsOf(apart);
    }

    @Test
    void coverEndsAtTheFirstLimitInAnyUnitOfAge() {
        String units = "system,in_service / busy,2026-01-01 / idle,2026-01-01";
        String claims = "system,date,meter / busy,2026-04-11,10000 / idle,2026-04-11,1000";
        String limits = "--warranty-meter 30000 --warranty-days 700";
        assertThat(WarrantyRun.of(folder, units, claims, limits).rows("life", "cover_end"))
                .containsExactly("300", "700");
        assertThat(WarrantyRun.of(folder, units, claims, limits + " --age-unit meter")
                        .rows("life", "cover_end"))
                .containsExactly("30000", "7000");
    }

    @Test
    void aFleetWithBothLimitsIsForecastWithoutExcess() {
        var fleet = new MeterFleet(30_000, 14_000, true, 1);
        List<Cells> forecasts = fleet.forecasts();
        assertThat(forecasts.get(0).number("expected")).isCloseTo(fleet.coming(), withinPercentage(15));
        assertThat(forecasts.get(1).number("expected")).isGreaterThan(1.4 * fleet.coming());
    }

    @Test
    void otherColumnsArePassedOnUnderNamesThatNoFitMisreads() {
        WarrantyRun run = WarrantyRun.of(
                folder,
                "system;in_service;plant;status;load;built / a;2026-06-01;Ulm;active;-1,5;3 May 2026",
                "system,date / a,2026-06-02",
                "");
        for (String table : List.of("life", "history")) {
            assertThat(run.rows(table, "produced", "produced_month", "plant", "unit_status", "load"))
                    .containsOnly("2026-05-03 2026-05 Ulm active -1.5");
        }
    }

    @Test
    void aMonthOfClaimsThatAgeDoesNotExplainIsNamed() {
        var units = new StringBuilder("system,in_service");
        var claims = new StringBuilder("system,date");
        for (int i = 0; i < 2000; i++) {
            var sold = LocalDate.of(2025, 1, 1).plusDays(i % 360);
            units.append(" / u").append(i).append(',').append(sold);
            if (i % 13 == 0) {
                claims.append(" / u").append(i).append(',').append(i % 2 == 0 ? "2026-02-10" : sold.plusDays(i % 181));
            }
        }
        assertThat(WarrantyRun.of(folder, units.toString(), claims.toString(), "")
                        .said())
                .contains("The claims dated in 2026-02 (");
    }

    @Test
    void countsOfClaimsKeepUndatedUnitsAndLeaveOutLaterReports() {
        WarrantyRecords records = new WarrantyReader(
                        Purpose.CLAIMS, Settings.DEFAULTS.with(WarrantySettings.AS_OF, "2026-06-30"))
                .read(Tables.of("system,produced,in_service\na,2026-01-01,\nb,,"), Tables.of("""
                                system,date,reported,cost
                                a,2026-02-01,2026-02-09,40
                                a,2026-03-01,soon,free
                                a,2026-06-01,2026-07-01,10"""), Execution.SERIAL);
        assertThat(records.units().used()).containsExactly(0);
        assertThat(records.claims().used().map(Claims.Claim::cost)).containsExactly(40.0, Double.NaN);
        assertThat(Tables.rows(records.rejectedClaims()))
                .map(row -> row.text("reason"))
                .containsExactly("reported later");
        assertThat(records.warnings())
                .anyMatch(warning -> warning.contains("1 claim the cost"))
                .anyMatch(warning -> warning.contains("1 claim the date of the report"));
    }
}
