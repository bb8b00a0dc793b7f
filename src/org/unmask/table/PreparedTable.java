package org.unmask.table;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A table that Warranty Data made. Its columns need no guessing, and it brings that node's warnings along. */
public final class PreparedTable {
    /** The column that holds the warnings, in some of the rows. */
    public static final String WARNINGS = "data_warnings";

    /** What stands between two warnings in a cell. */
    public static final String SEPARATOR = " | ";

    static final Set<String> OWN_COLUMNS = Set.of("retired", "parts", "cover_end", WARNINGS);

    private static final int MOST_WARNINGS = 50;

    private final int index;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** A collector of warnings, which finds none in a table of another origin. */
    public PreparedTable(List<Column> columns) {
        index = columns.stream().map(Column::name).toList().indexOf(WARNINGS);
    }

    public static boolean isOne(List<Column> columns) {
        return new PreparedTable(columns).index >= 0;
    }

    public void collect(Row row) {
        if (index >= 0 && !row.isMissing(index) && warnings.size() < MOST_WARNINGS) {
            Collections.addAll(warnings, row.cell(index).toString().split(Pattern.quote(SEPARATOR)));
        }
    }

    /** Those of the rows so far. */
    public List<String> warnings() {
        return warnings.stream()
                .map(warning -> "From Warranty Data: " + warning)
                .toList();
    }
}
