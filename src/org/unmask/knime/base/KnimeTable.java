package org.unmask.knime.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.collection.CollectionDataValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.knime.core.node.BufferedDataTable;
import org.unmask.message.Text;
import org.unmask.table.CellWords;
import org.unmask.table.Column;
import org.unmask.table.DecimalMark;
import org.unmask.table.NumberColumn;
import org.unmask.table.Row;
import org.unmask.table.Table;

/** A KNIME table as an analysis reads it. Rows stream past, and only the cells that are asked for are converted. */
public record KnimeTable(BufferedDataTable table) implements Table {
    /** A kind of cell that analyses can read. */
    private record CellKind(Class<? extends DataValue> value, Column.Type type, Function<DataCell, Object> reader) {
        static <V extends DataValue> CellKind of(Class<V> value, Column.Type type, Function<V, Object> reader) {
            return new CellKind(value, type, cell -> reader.apply(value.cast(cell)));
        }
    }

    /** The narrowest comes first: a Boolean cell is also a number, and a date is also text. */
    private static final List<CellKind> KINDS = List.of(
            CellKind.of(BooleanValue.class, Column.Type.BOOLEAN, BooleanValue::getBooleanValue),
            CellKind.of(LongValue.class, Column.Type.INTEGER, LongValue::getLongValue),
            CellKind.of(DoubleValue.class, Column.Type.NUMBER, DoubleValue::getDoubleValue),
            CellKind.of(ZonedDateTimeValue.class, Column.Type.DATE, ZonedDateTimeValue::getZonedDateTime),
            CellKind.of(LocalDateTimeValue.class, Column.Type.DATE, LocalDateTimeValue::getLocalDateTime),
            CellKind.of(LocalDateValue.class, Column.Type.DATE, LocalDateValue::getLocalDate),
            CellKind.of(CollectionDataValue.class, Column.Type.LIST, KnimeTable::names),
            CellKind.of(StringValue.class, Column.Type.TEXT, StringValue::getStringValue));

    private static final CellKind OTHER = new CellKind(DataValue.class, Column.Type.OTHER, DataCell::toString);

    /** A column without a type has only missing cells, so it can play any role. */
    private static final CellKind EMPTY = new CellKind(DataValue.class, Column.Type.UNTYPED, DataCell::toString);

    /** KNIME writes numbers with a decimal point. */
    private static final NumberColumn.Notation NOTATION = new NumberColumn.Notation(
            Optional.empty(),
            Map.of(DecimalMark.POINT, DecimalMark.POINT),
            "Convert the column with String to Number, which asks for the marks.");

    public static List<Column> columnsOf(DataTableSpec spec) {
        return spec.stream()
                .map(column -> new Column(column.getName(), kind(column).type()))
                .toList();
    }

    private static CellKind kind(DataColumnSpec column) {
        DataType type = column.getType();
        Stream<CellKind> compatible = KINDS.stream().filter(kind -> type.isCompatible(kind.value()));
        return type.isMissingValueType() ? EMPTY : compatible.findFirst().orElse(OTHER);
    }

    private static List<String> names(CollectionDataValue cells) {
        List<String> names = new ArrayList<>();
        for (DataCell cell : cells) {
            if (!cell.isMissing()) {
                names.add(name(cell));
            }
        }
        return names;
    }

    /** A number names the same component in a list as it does alone in a cell. */
    private static String name(DataCell cell) {
        return cell instanceof DoubleValue number && !(cell instanceof LongValue)
                ? Text.exact(number.getDoubleValue())
                : cell.toString();
    }

    @Override
    public List<Column> columns() {
        return columnsOf(table.getSpec());
    }

    @Override
    public long estimatedRows() {
        return table.size();
    }

    @Override
    public void forEachRow(Consumer<Row> action) {
        CellKind[] kinds = table.getSpec().stream().map(KnimeTable::kind).toArray(CellKind[]::new);
        var numbers = new NumberColumn[kinds.length];
        Arrays.setAll(numbers, index -> new NumberColumn(this, index, NOTATION));
        try (CloseableRowIterator rows = table.iterator()) {
            for (long number = 1; rows.hasNext(); number++) {
                action.accept(new KnimeRow(number, rows.next(), kinds, numbers));
            }
        }
    }

    private record KnimeRow(long number, DataRow row, CellKind[] kinds, NumberColumn[] numbers) implements Row {
        @Override
        public String origin() {
            return "RowID " + row.getKey().getString();
        }

        @Override
        public Object cell(int column) {
            DataCell cell = row.getCell(column);
            return cell.isMissing() ? null : kinds[column].reader().apply(cell);
        }

        /** Text may hold a file's words for a missing value, such as NA, which KNIME's readers leave as they are. */
        @Override
        public boolean isMissing(int column) {
            Object cell = cell(column);
            return cell == null
                    || cell instanceof String text && (text.isBlank() || CellWords.meansMissing(text.strip()))
                    || cell instanceof Double number && number.isNaN();
        }

        @Override
        public double real(int column, String text) {
            return numbers[column].read(text, this);
        }
    }
}
