package org.unmask.knime.base;

import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.unmask.execution.Execution;
import org.unmask.table.Column;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;

/** Streams an analysis's table into a KNIME table. */
final class TableWriter {
    private static final int ROWS_PER_CHECK = 1 << 10;

    private TableWriter() {}

    static DataTableSpec spec(TableSpec table) {
        return new DataTableSpec(
                table.name(),
                table.columns().stream().map(Column::name).toArray(String[]::new),
                table.columns().stream().map(column -> type(column.type())).toArray(DataType[]::new));
    }

    static BufferedDataTable write(OutputTable table, ExecutionContext context, Execution execution) {
        List<Column> columns = table.columns();
        BufferedDataContainer container = context.createDataContainer(spec(table.spec()));
        try {
            table.forEachRow(row -> {
                if (row.number() % ROWS_PER_CHECK == 0) {
                    execution.checkCancelled();
                }
                var cells = new DataCell[columns.size()];
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = cell(columns.get(i).type(), row.cell(i));
                }
                container.addRowToTable(new DefaultRow(RowKey.createRowKey(row.number() - 1), cells));
            });
        } finally {
            container.close();
        }
        return container.getTable();
    }

    private static DataType type(Column.Type type) {
        return switch (type) {
            case INTEGER -> LongCell.TYPE;
            case NUMBER -> DoubleCell.TYPE;
            case BOOLEAN -> BooleanCell.TYPE;
            default -> StringCell.TYPE;
        };
    }

    private static DataCell cell(Column.Type type, Object value) {
        if (value == null) {
            return DataType.getMissingCell();
        }
        return switch (type) {
            case INTEGER -> new LongCell(((Number) value).longValue());
            case NUMBER -> new DoubleCell(((Number) value).doubleValue());
            case BOOLEAN -> (Boolean) value ? BooleanCell.TRUE : BooleanCell.FALSE;
            default -> new StringCell(value.toString());
        };
    }
}
