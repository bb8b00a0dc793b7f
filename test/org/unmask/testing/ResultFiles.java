package org.unmask.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.unmask.testing.Tables.Cells;

/** Ways to look into the folder that a command wrote. */
public final class ResultFiles {
    private ResultFiles() {}

    public static List<Cells> rows(Path results, String table) {
        return Tables.rows(Tables.read(results.resolve(table + ".csv")));
    }

    public static Cells only(List<Cells> rows, String column, String text) {
        List<Cells> found =
                rows.stream().filter(row -> row.text(column).equals(text)).toList();
        assertThat(found).as("%s in %s", text, rows).hasSize(1);
        return found.get(0);
    }

    public static Cells parameter(Path fit, String component, String name) {
        return rows(fit, "parameters").stream()
                .filter(row -> isOf(row, component, name))
                .findFirst()
                .orElseThrow();
    }

    public static boolean isOf(Cells row, String component, String parameter) {
        return row.text("component").equals(component) && row.text("parameter").equals(parameter);
    }

    public static double logWidth(Cells row) {
        return Math.log(row.number("upper") / row.number("lower"));
    }

    public static double logLikelihood(Path fit) {
        return rows(fit, "summary").get(0).number("log_likelihood");
    }
}
