package org.unmask.task.warranty;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
