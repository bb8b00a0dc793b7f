package org.unmask.knime.base;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.core.node.port.inactive.InactiveBranchPortObject;
import org.knime.core.node.port.inactive.InactiveBranchPortObjectSpec;
import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.table.Column;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;

/** Deals a result out to a node's ports. The table ports take the analysis's tables in order. */
record OutputPorts(List<Port> ports) {
    private static final int ROWS_PER_CHECK = 1 << 10;

    PortObjectSpec[] specs(PortObjectSpec[] inputs, List<TableSpec> tables, boolean withChart) {
        Iterator<TableSpec> next = inOrder(tables, TableSpec::name);
        var specs = new PortObjectSpec[ports.size()];
        for (int i = 0; i < specs.length; i++) {
            specs[i] = switch (ports.get(i).content()) {
                case TABLE -> spec(next.next());
                case APPENDED -> append((DataTableSpec) inputs[inputs.length - 1], next.next());
                case MODEL -> new ModelPortSpec();
                case CHART -> withChart ? png() : InactiveBranchPortObjectSpec.INSTANCE;
            };
        }
        return specs;
    }

    PortObject[] objects(
            PortObject[] inputs, Result result, Optional<byte[]> chart, ExecutionContext context, Execution execution)
            throws CanceledExecutionException {
        Iterator<OutputTable> next =
                inOrder(result.tables(), table -> table.spec().name());
        var objects = new PortObject[ports.size()];
        for (int i = 0; i < objects.length; i++) {
            Port port = ports.get(i);
            execution.progress(i / (double) objects.length, "Writing \"" + port.name() + "\"");
            objects[i] = switch (port.content()) {
                case TABLE -> write(next.next(), 0, number -> RowKey.createRowKey(number - 1), context, execution);
                case APPENDED -> append((BufferedDataTable) inputs[inputs.length - 1], next.next(), context, execution);
                case MODEL -> new ModelPortObject(result.models());
                case CHART -> chart.map(OutputPorts::image).orElse(InactiveBranchPortObject.INSTANCE);
            };
        }
        return objects;
    }

    /** An optional port that the user has not added leaves its table out. */
    private <T> Iterator<T> inOrder(List<T> tables, Function<T, String> name) {
        List<String> wanted = ports.stream()
                .filter(port -> port.content() == Port.Content.TABLE || port.content() == Port.Content.APPENDED)
                .map(port -> Text.key(port.name()))
                .toList();
        List<T> kept = tables.stream()
                .filter(table -> wanted.contains(Text.key(name.apply(table))))
                .toList();
        if (kept.size() != wanted.size()) {
            throw new IllegalStateException("The node has not one table for each of the ports " + wanted);
        }
        return kept.iterator();
    }

    private static PortObject image(byte[] chart) {
        return new ImagePortObject(new PNGImageContent(chart), png());
    }

    private static ImagePortObjectSpec png() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }

    private static DataTableSpec spec(TableSpec table) {
        return new DataTableSpec(
                table.name(),
                table.columns().stream().map(Column::name).toArray(String[]::new),
                table.columns().stream().map(column -> type(column.type())).toArray(DataType[]::new));
    }

    private static TableSpec from(int firstColumn, TableSpec table) {
        return new TableSpec(
                table.name(),
                table.columns().subList(firstColumn, table.columns().size()));
    }

    private static DataTableSpec append(DataTableSpec input, TableSpec table) {
        return new DataTableSpec(input, spec(from(input.getNumColumns(), table)));
    }

    /** Writes only the new columns, which KNIME joins to the input without copying it. */
    private static BufferedDataTable append(
            BufferedDataTable input, OutputTable table, ExecutionContext context, Execution execution)
            throws CanceledExecutionException {
        try (CloseableRowIterator rows = input.iterator()) {
            int known = input.getSpec().getNumColumns();
            BufferedDataTable appended =
                    write(table, known, number -> rows.next().getKey(), context, execution);
            return context.createJoinedTable(input, appended, new ExecutionMonitor());
        }
    }

    /** Streams an analysis's table, from one of its columns on, into a KNIME table. */
    private static BufferedDataTable write(
            OutputTable table,
            int firstColumn,
            LongFunction<RowKey> keys,
            ExecutionContext context,
            Execution execution) {
        TableSpec written = from(firstColumn, table.spec());
        List<Column> columns = written.columns();
        BufferedDataContainer container = context.createDataContainer(spec(written));
        try {
            table.forEachRow(row -> {
                if (row.number() % ROWS_PER_CHECK == 0) {
                    execution.checkCancelled();
                }
                var cells = new DataCell[columns.size()];
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = cell(columns.get(i).type(), row.cell(firstColumn + i));
                }
                container.addRowToTable(new DefaultRow(keys.apply(row.number()), cells));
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
