package org.unmask.kind.covariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.data.life.LifeData;
import org.unmask.message.Text;
import org.unmask.table.Covariates;

/**
 * The rows of any data as a design sees them: so many units with so many failures, and their raw covariates.
 *
 * @param levels for each chosen column, its levels in natural order; none if it holds numbers
 */
record UnitRows(int size, List<List<String>> levels, Cells cells, IntToLongFunction units, IntToLongFunction failures) {
    /** A row's number, or the index of its level. */
    @FunctionalInterface
    interface Cells {
        double value(int row, int column);
    }

    /** The values of a single sample are not copied, since it may have millions of rows. */
    static UnitRows ofLives(List<LifeData> samples) {
        if (samples.size() == 1) {
            LifeData data = samples.get(0);
            var values = data.covariates();
            List<List<String>> levels = IntStream.range(0, values.size())
                    .mapToObj(j -> values.isNumber(j) ? List.<String>of() : values.levels(j))
                    .toList();
            return new UnitRows(data.size(), levels, values::value, data::count, row -> failures(data, row));
        }
        List<Covariates> rows = new ArrayList<>();
        samples.forEach(data -> IntStream.range(0, data.size())
                .forEach(row -> rows.add(data.covariates().row(row))));
        long[] units = samples.stream()
                .flatMapToLong(data -> IntStream.range(0, data.size()).mapToLong(data::count))
                .toArray();
        long[] failures = samples.stream()
                .flatMapToLong(data -> IntStream.range(0, data.size()).mapToLong(row -> failures(data, row)))
                .toArray();
        return of(rows, row -> units[row], row -> failures[row]);
    }

    private static long failures(LifeData data, int row) {
        return data.candidateSet(row) == LifeData.NO_CANDIDATES ? 0 : data.count(row);
    }

    static UnitRows ofHistories(List<History> fleet) {
        int[] failures = fleet.stream().mapToInt(History::failureCount).toArray();
        return of(fleet.stream().map(History::covariates).toList(), row -> 1, row -> failures[row]);
    }

    private static UnitRows of(List<Covariates> rows, IntToLongFunction units, IntToLongFunction failures) {
        Covariates first = rows.get(0);
        List<List<String>> levels = new ArrayList<>();
        double[][] values = new double[first.size()][rows.size()];
        for (int j = 0; j < values.length; j++) {
            int column = j;
            if (first.isNumber(column)) {
                levels.add(List.of());
                Arrays.setAll(values[j], row -> rows.get(row).number(column));
            } else {
                List<String> seen = rows.stream()
                        .map(row -> row.level(column))
                        .distinct()
                        .sorted(Text.NATURAL_ORDER)
                        .toList();
                levels.add(seen);
                Arrays.setAll(
                        values[j],
                        row -> Collections.binarySearch(seen, rows.get(row).level(column), Text.NATURAL_ORDER));
            }
        }
        return new UnitRows(rows.size(), levels, (row, column) -> values[column][row], units, failures);
    }
}
