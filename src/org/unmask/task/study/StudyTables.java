package org.unmask.task.study;

import static org.unmask.table.Column.bool;
import static org.unmask.table.Column.integer;
import static org.unmask.table.Column.number;
import static org.unmask.table.Column.text;

import java.util.ArrayList;
import java.util.List;
import org.unmask.table.Column;
import org.unmask.table.TableSpec;

/** The tables of a study. Each starts with the scenario's number, a column for each factor, and the method. */
final class StudyTables {
    /** The parameter of the row that sums up a scenario. */
    static final String ALL = "(all)";

    private StudyTables() {}

    /** One row for each quantity, and one for all together. */
    static TableSpec study(List<Factor> factors) {
        return spec(
                "study",
                factors,
                text("component"),
                text("parameter"),
                number("truth"),
                number("bias"),
                number("bias_mc_error"),
                number("median_bias"),
                number("rmse"),
                number("coverage"),
                number("coverage_mc_error"),
                number("coverage_of_limits"),
                number("median_width"),
                number("relative_width"),
                number("reliability_mae"),
                number("reliability_mae_mc_error"),
                number("failed_share"),
                number("no_limits_share"),
                number("open_share"),
                number("mean_failures"),
                integer("data_sets"));
    }

    /** One row for each data set and quantity. */
    static TableSpec estimates(List<Factor> factors) {
        return spec(
                "estimates",
                factors,
                integer("data_set"),
                text("seed"),
                text("component"),
                text("parameter"),
                number("truth"),
                number("estimate"),
                number("lower"),
                number("upper"),
                bool("covered"),
                text("notes"));
    }

    private static TableSpec spec(String name, List<Factor> factors, Column... own) {
        List<Column> columns = new ArrayList<>(List.of(integer("scenario")));
        factors.forEach(factor -> columns.add(number(factor.key().replace('-', '_'))));
        columns.add(text("method"));
        columns.addAll(List.of(own));
        return new TableSpec(name, columns);
    }
}
