package org.unmask.task.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitTables;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.testing.SimulatedDatabase;
import org.unmask.testing.Tables;

/** A result of Claims Forecast, and ways to look into it. */
record ClaimsRun(Result result) {
    static ClaimsRun of(SimulatedDatabase database, SimulatedDatabase.Draw draw) {
        return new ClaimsRun(database.forecast(draw));
    }

    static ClaimsRun of(Settings settings, Table units, Table claims) {
        return new ClaimsRun(new ClaimsAnalysis(settings).run(units, claims, Execution.SERIAL));
    }

    List<Tables.Cells> rows(String table, String component) {
        return Tables.rows(result.table(table)).stream()
                .filter(row -> row.text("component").equals(component))
                .toList();
    }

    /** All claims up to the end of the forecast. */
    Tables.Cells total() {
        List<Tables.Cells> rows = rows("cumulative", FitTables.SYSTEM);
        return rows.get(rows.size() - 1);
    }

    Tables.Cells reserve(String claims) {
        return rows("reserve", FitTables.SYSTEM).stream()
                .filter(row -> row.text("claims").equals(claims))
                .findFirst()
                .orElseThrow();
    }

    String findings() {
        return result.sections().stream()
                .flatMap(section -> section.findings().stream())
                .collect(Collectors.joining("\n"));
    }

    void assertSameAs(ClaimsRun other) {
        ClaimsTables.OF_GROUPS.forEach(
                table -> assertSame(result.table(table.name()), other.result.table(table.name())));
    }

    /** Cell by cell, but for rounding. */
    static void assertSame(Table actual, Table expected) {
        List<Tables.Cells> rows = Tables.rows(actual);
        List<Tables.Cells> others = Tables.rows(expected);
        assertThat(rows).isNotEmpty().hasSameSizeAs(others);
        for (int i = 0; i < rows.size(); i++) {
            Tables.Cells row = rows.get(i);
            others.get(i).byColumn().forEach((column, cell) -> {
                if (cell instanceof Double number) {
                    assertThat(row.number(column)).as(column).isCloseTo(number, within(1e-6 * Math.abs(number) + 1e-9));
                } else {
                    assertThat(row.get(column)).as(column).isEqualTo(cell);
                }
            });
        }
    }
}
