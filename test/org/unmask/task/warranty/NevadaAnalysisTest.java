package org.unmask.task.warranty;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.testing.Tables;

class NevadaAnalysisTest {
    private static final String CHART = "month,shipped,2025-02,2025-03 / 2025-01,100,3,4 / 2025-02,50,,2";
    private static final List<String> LIFE = List.of(
            "2025-01 failed-before 3 0 1",
            "2025-01 failed-before 4 1 2",
            "2025-01 survived 93  2",
            "2025-02 failed-before 2 0 1",
            "2025-02 survived 48  1");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                CHART,
                "Ship,Units,Mar-25,Feb-25,Total / Jan-25,100,4,3,7 / Feb-25,50,2,-,2 / Total,150,6,3,9 / Sum,,,,",
                "month,shipped,01/02/2025,01/03/2025 / 01/01/2025,100,3,4 / 01/02/2025,50,0,2",
                "month,shipped,2/1/2025,3/1/2025 / 1/1/2025,100,3,4 / 2/1/2025,50,0,2",
                ",shipped,202502,202503 / 202501,100,3,4 / 202502,50,,2",
                "month,shipped,1,2 / January 2025,100,3,4 / February 2025,50,2,0"
            })
    void givesIntervalsWhateverTheLayout(String chart) {
        assertThat(life(WarrantyRun.nevada(folder, chart, "--age-unit months --as-of 2025-03-31")))
                .isEqualTo(LIFE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            week,shipped,2025-W01,2025-W02 / 2024-W52,100,3,4 / 2025-W01,50,,2 @ --age-unit weeks @ 1
            lot,n,CW 2 2025,CW 3 2025 / CW 1 2025,100,3,4 / CW 2 2025,50,,2 @ --age-unit weeks @ 1
            date,shipped,08/03/2025,15/03/2025 / 01/03/2025,100,3,4 / 08/03/2025,50,,2 @ --age-unit weeks @ 1
            date,shipped,1,2 / 2025-03-03,100,3,4 / 2025-03-10,50,2, @ --age-unit weeks --as-of 2025-03-23 @ 1
            quarter,shipped,2025-Q1,2025-Q2 / 2024-Q4,100,3,4 / 2025-Q1,50,,2 @ --age-unit months @ 3
            n,when,Q1 25,Q2 25 / 100,4Q24,3,4 / 50,1Q25,,2 @ --age-unit months --as-of 2025-06-30 @ 3
            month,shipped,2025-06-30,2025-09-30 / 2025-01,100,3,4 / 2025-04,50,,2 @ --age-unit months @ 3
            month,shipped,Q1,Q2 / 2025-01,100,3,4 / 2025-04,50,2, @ --age-unit months --as-of 2025-09-30 @ 3
            year,shipped,2024,2025 / 2023,100,3,4 / 2024,50,,2 @ --age-unit months @ 12
            m,n,1,2 / 2023-01,100,3,4 / 2024-01,50,2, @ --age-unit years --chart-period year --as-of 2025-12-31 @ 1
            """)
    void readsWeeksQuartersAndYears(String chart, String options, int length) {
        assertThat(WarrantyRun.nevada(folder, chart, options).rows("life", "count", "time"))
                .containsExactly("3 " + length, "4 " + 2 * length, "93 " + 2 * length, "2 " + length, "48 " + length);
    }

    @Test
    void warnsOfAPeriodWithoutReturnsOnlyIfManyWereDue() {
        String chart = "month,shipped,2025-02,2025-04,2025-05 / 2025-01,9000,%1$d,%1$d,%1$d";
        assertThat(WarrantyRun.nevada(folder, chart.formatted(40), "").said()).contains("no returns in 2025-03,");
        assertThat(WarrantyRun.nevada(folder, chart.formatted(2), "").said()).doesNotContain("Warning");
    }

    @Test
    void takesReturnsAtExactAgesIfAsked() {
        assertThat(life(WarrantyRun.nevada(folder, CHART, "--age-unit months --return-ages exact")))
                .startsWith("2025-01 failed 3  1", "2025-01 failed 4  2", "2025-01 survived 93  2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            month,shipped,2025-02,2025-03 / 2025-01,900,3,4 / 2025-02,900,,40 @ @ units shipped in 2025-02 (40 failures
            month,shipped,2025-01,2025-02 / 2025-01,90,3,4 @ --shipped-at end @ % of the returns were rejected
            month,shipped,2025-02,2025-03 / 2025-01,90,3,4 @ --as-of 2025-06-30 @ the columns stop before the as-of
            month,shipped,1,2 / 2025-01,90,3,4 / 2025-04,90,3, @ --as-of 2025-09-30 @ taken to count quarters
            """)
    void warnsOfWhatMayMislead(String chart, String options, String warning) {
        assertThat(WarrantyRun.nevada(folder, chart, options == null ? "" : options)
                        .said())
                .contains("Warning", warning);
    }

    @Test
    void aSoundChartGetsNoWarning() throws IOException {
        assertThat(WarrantyRun.nevada(folder, Files.readString(Tables.path("warranty-nevada.csv")), "")
                        .said())
                .contains("came back")
                .doesNotContain("Warning");
    }

    @Test
    void takesEmptyLastMonthsAsNotYetObserved() {
        String form = CHART.replace("2025-03", "2025-03,2025-04,2025-05");
        assertThat(life(WarrantyRun.nevada(folder, form, "--age-unit months"))).isEqualTo(LIFE);
    }

    @Test
    void countsFromMidMonthIfUnitsComeBackInTheirFirstMonth() {
        WarrantyRun run = WarrantyRun.nevada(folder, "month,shipped,2025-01,2025-02 / 2025-01,100,1,4", "");
        assertThat(life(run))
                .containsExactly(
                        "2025-01 failed-before 1 0 15.22",
                        "2025-01 failed-before 4 15.22 45.66",
                        "2025-01 survived 95  45.66");
        assertThat(run.said()).contains("the middle of the month");
    }

    @ParameterizedTest
    @CsvSource({"--as-of 2025-03-30,2025-01 4;2025-02 2", "--warranty-months 1,2025-01 4"})
    void listsReturnsAfterTheEnd(String options, String rejected) {
        WarrantyRun run = WarrantyRun.nevada(folder, CHART, "--age-unit months " + options);
        assertThat(life(run)).startsWith("2025-01 failed-before 3 0 1", "2025-01 survived 97  1");
        assertThat(run.rows("rejected", "system", "quantity")).containsExactly(rejected.split(";"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "month,shipped,2025-02,2025-03 / 2025-01,5,3,4 @ 5 units were shipped, but 7 came back",
                "month,shipped,2025-03,2025-06 / 2025-01,9,3,4 @ not consecutive months",
                "month,shipped,2025-02,2025-13 / 2025-01,9,3,4 @ is not a month",
                "month,shipped,2025-02,Feb 2025 / 2025-01,9,3,4 @ the same month",
                "month,shipped,2025-02 / spring,9,3 @ is not a month",
                "month,shipped,2025-02 / 2025-01,9,-3 @ not a whole number",
                "month,shipped,01/02/2025 / 2025-01,9,3 @ --date-order",
                "month,shipped,1,2 / 2025-01,9,3,4 @ --as-of",
                "month,shipped,2025-Q2,2025-Q3 / 2025-01,9,3,4 / 2025-02,9,3,4 @ are quarters, and others months",
                "month,a,b,2025-02 / 2025-01,9,8,3 @ --shipped-column",
                "month,shipped / 2025-01,9 @ no column of returns"
            })
    void refusesWhatItCannotRead(String chart, String message) {
        WarrantyRun run = WarrantyRun.nevada(folder, chart, "");
        assertThat(run.run().status()).isEqualTo(2);
        assertThat(run.said()).contains(message);
    }

    private static List<String> life(WarrantyRun run) {
        return run.rows("life", "system", "status", "count", "last_ok", "time");
    }
}
