package org.unmask.task.select;

import java.util.List;
import org.unmask.kind.fit.FitTables;
import org.unmask.table.TableSpec;

/** The tables of Model Selector. */
public final class SelectorTables {
    /** Each group's candidates, best first. One that could not be fitted comes last, without a rank. */
    public static final TableSpec RANKING = TableSpec.of("ranking")
            .integer("rank")
            .and(FitTables.SUMMARY)
            .text("criterion")
            .number("difference", "weight")
            .text("tied_with");

    /** Likelihood-ratio tests of nested candidates. A small p-value speaks for the fuller model. */
    public static final TableSpec TESTS = TableSpec.grouped("tests")
            .text("reduced", "full")
            .number("statistic")
            .integer("degrees_of_freedom")
            .number("p_value")
            .text("method")
            .integer("replicates", "failed_replicates");

    /** How the winner's fit was checked, one row for each aspect of the data. */
    public static final TableSpec GOODNESS_OF_FIT = TableSpec.grouped("goodness_of_fit")
            .text("model", "aspect")
            .number("statistic", "p_value")
            .bool("rejected")
            .text("method")
            .integer("replicates", "failed_replicates");

    /** The last holds the winner's estimates. */
    public static final List<TableSpec> OUTPUTS = List.of(RANKING, TESTS, GOODNESS_OF_FIT, FitTables.PARAMETERS);

    private SelectorTables() {}
}
