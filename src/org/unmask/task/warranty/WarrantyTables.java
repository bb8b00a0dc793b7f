package org.unmask.task.warranty;

import java.util.List;
import java.util.stream.IntStream;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.table.OutputTable;
import org.unmask.table.PreparedTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;

/** The tables of Warranty Data. Their names and columns are a contract with saved workflows. */
public final class WarrantyTables {
    /** The last columns of the history and life tables, before any that the units pass on. */
    private static final TableSpec OF_UNIT =
            TableSpec.of("").bool("retired").number("cover_end").text(PreparedTable.WARNINGS);

    static final TableSpec HISTORY = TableSpec.grouped("history")
            .text("system")
            .number("time")
            .text("event")
            .integer("count")
            .text("parts")
            .and(OF_UNIT);

    static final TableSpec LIFE = TableSpec.grouped("life")
            .text("system")
            .number("time")
            .text("status", "candidates")
            .integer("count")
            .number("last_ok")
            .and(OF_UNIT);

    /** The claims that were not used, with their cells as they came. */
    public static final TableSpec REJECTED = TableSpec.of("rejected")
            .integer("row")
            .text("system", "date", "part", "quantity", "meter", "reason", "detail");

    public static final TableSpec REJECTED_UNITS = TableSpec.of("rejected_units")
            .integer("row")
            .text("system", "in_service", "retired", "group", "reason", "detail");

    static final List<TableSpec> OUTPUTS = List.of(HISTORY, LIFE, REJECTED, REJECTED_UNITS);

    private WarrantyTables() {}

    /** The {@link #OUTPUTS} with the columns that the units pass on. */
    static List<TableSpec> outputs(TableSpec passedOn) {
        return List.of(HISTORY.and(passedOn), LIFE.and(passedOn), REJECTED, REJECTED_UNITS);
    }

    /** The result that has these rows for the outputs, in order. */
    static Result result(List<TableSpec> outputs, Provenance provenance, Section section, Rows... rows) {
        List<OutputTable> tables = IntStream.range(0, outputs.size())
                .mapToObj(i -> new OutputTable(outputs.get(i), rows[i]))
                .toList();
        return new Result("Warranty Data", tables, List.of(), List.of(section), provenance);
    }
}
