package org.unmask.model.equivalent;

import static org.unmask.table.Column.integer;
import static org.unmask.table.Column.number;
import static org.unmask.table.Column.text;

import java.util.List;
import org.unmask.kind.fit.FitTables;
import org.unmask.table.TableSpec;

/** The tables of Equivalent-Failure EM. */
public final class EquivalentTables {
    /** What the records amount to for each component: so many failures in so much time on test. */
    public static final TableSpec EQUIVALENTS = TableSpec.grouped(
            "equivalents",
            text("component"),
            text("shared_rate"),
            integer("systems"),
            number("equivalent_failures"),
            number("equivalent_time"));

    /** The rates after each EM step; iteration 0 holds the starting values. */
    public static final TableSpec TRACE = TableSpec.grouped(
            "trace", integer("iteration"), text("component"), number("rate"), number("log_likelihood"));

    public static final List<TableSpec> OUTPUTS = FitTables.and(EQUIVALENTS, TRACE);

    private EquivalentTables() {}
}
