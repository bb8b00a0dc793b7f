package org.unmask.task.warranty;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.execution.Execution;
import org.unmask.setting.Settings;
import org.unmask.testing.Tables;

/** A Nevada chart of running totals would pass for steep wear-out. */
class RunningTotalsTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyTheTotalsAreWarnedOf(boolean cumulative) throws IOException {
        List<String> lines = Files.readAllLines(Tables.path("warranty-nevada.csv"));
        var chart = new StringBuilder(lines.get(0));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",");
            for (int i = 3; cumulative && i < cells.length; i++) {
                cells[i] = cells[i - 1].isEmpty()
                        ? cells[i]
                        : Integer.toString(Integer.parseInt(cells[i]) + Integer.parseInt(cells[i - 1]));
            }
            chart.append('\n').append(String.join(",", cells));
        }

        NevadaRecords records = new NevadaReader(Settings.DEFAULTS).read(Tables.of(chart.toString()), Execution.SERIAL);

        assertThat(records.warnings())
                .filteredOn(warning -> warning.contains("running totals"))
                .hasSize(cumulative ? 1 : 0);
    }
}
