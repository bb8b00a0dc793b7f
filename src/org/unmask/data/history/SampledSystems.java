package org.unmask.data.history;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.table.Role;
import org.unmask.table.SampledColumn;

/** The sampled rows of a history table as they would fall into systems, to see whether a column makes sense then. */
final class SampledSystems {
    private final SampledColumn time;
    private final Collection<List<Integer>> systems;

    /** The systems by the ids in a column, or one for each group if there is none. */
    SampledSystems(ColumnSearch search, Optional<SampledColumn> ids) {
        time = search.column(HistoryRoles.TIME).orElseThrow();
        systems = search.sample()
                .rowsBy(Stream.concat(ids.stream(), search.column(Role.GROUP).stream())
                        .toList());
    }

    /** The systems by the ids that the search has found. */
    SampledSystems(ColumnSearch search) {
        this(search, search.column(HistoryRoles.SYSTEM));
    }

    int count() {
        return systems.size();
    }

    /** Whether exactly one row of each system has this word, and none of its others is later. */
    boolean endWith(SampledColumn column, String word) {
        return systems.stream().allMatch(rows -> {
            List<Integer> ends =
                    rows.stream().filter(row -> column.text(row).equals(word)).toList();
            return ends.size() == 1 && rows.stream().noneMatch(row -> time.number(row) > time.number(ends.get(0)));
        });
    }

    /** Whether the column has one value for each system. */
    boolean agreeIn(SampledColumn column) {
        return systems.stream()
                .allMatch(rows -> rows.stream()
                                .filter(column::has)
                                .map(column::text)
                                .distinct()
                                .count()
                        <= 1);
    }

    /** Whether the column numbers each system's rows 1, 2, 3 and so on. */
    boolean numbersRows(SampledColumn column) {
        return column.isNumeric()
                && systems.stream().allMatch(rows -> {
                    double[] numbers = rows.stream()
                            .filter(column::hasNumber)
                            .mapToDouble(column::number)
                            .sorted()
                            .toArray();
                    return IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == i + 1);
                });
    }

    /** Whether some row that passes the test is followed by one that begins, in this column, where it ends. */
    boolean goOn(SampledColumn beginning, IntPredicate after) {
        return systems.stream().anyMatch(rows -> {
            Set<Double> ends = rows.stream()
                    .filter(row -> after.test(row) && beginning.number(row) < time.number(row))
                    .map(time::number)
                    .collect(Collectors.toSet());
            return rows.stream().map(beginning::number).anyMatch(ends::contains);
        });
    }
}
