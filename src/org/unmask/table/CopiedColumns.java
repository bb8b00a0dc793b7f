package org.unmask.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.message.InputException;

/** Columns of an input table whose cells are copied to an output table. */
public final class CopiedColumns {
    private final List<Column> columns;
    private final int[] places;

    private CopiedColumns(List<Column> columns, int[] places) {
        this.columns = columns;
        this.places = places;
    }

    public static CopiedColumns of(List<Column> all, List<Column> copied) {
        IntStream places = IntStream.range(0, all.size()).filter(i -> copied.contains(all.get(i)));
        return new CopiedColumns(all, places.toArray());
    }

    /** An output table holds dates, lists and other types as text. */
    public static Column.Type typeOfCopy(Column column) {
        return switch (column.type()) {
            case INTEGER, NUMBER, BOOLEAN, UNTYPED -> column.type();
            default -> Column.Type.TEXT;
        };
    }

    public boolean isEmpty() {
        return places.length == 0;
    }

    public Object[] cells(Row row) {
        return IntStream.of(places).mapToObj(place -> cell(row, place)).toArray();
    }

    /** The same with words such as "n/a" as missing values, for a table that is read again. NA may be a region. */
    public Object[] values(Row row) {
        return IntStream.of(places)
                .mapToObj(place -> row.isMissing(place) && !"NA".equals(row.cell(place)) ? null : cell(row, place))
                .toArray();
    }

    private Object cell(Row row, int place) {
        Object cell = row.cell(place);
        if (cell == null || "".equals(cell)) {
            return null;
        }
        if (cell instanceof List<?> names) {
            return names.stream().map(Object::toString).collect(Collectors.joining("|"));
        }
        return switch (typeOfCopy(columns.get(place))) {
            case TEXT -> cell.toString();
            case UNTYPED -> cell instanceof String text ? untyped(row, place, text) : cell;
            default -> cell;
        };
    }

    /** Text is kept as it is, with an id's leading zeros. A number with a comma would be misread in another file. */
    private static Object untyped(Row row, int place, String text) {
        try {
            double number = text.contains(",") || text.startsWith("-") ? row.real(place) : Double.NaN;
            return Double.isFinite(number) ? (Object) number : text;
        } catch (InputException ambiguous) {
            return text;
        }
    }
}
