package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.unmask.table.Column;
import org.unmask.table.OutputTable;
import org.unmask.testing.WarrantyExport;

/** Fleet-sized tables in a KNIME with a 2 GB heap. They take minutes, so they run only when asked for by name. */
class FleetScale extends InWorkflow {
    @Test
    void tenMillionMaskedRowsWithFiveComponents() throws Exception {
        WorkflowNode data = workflow.add(Tool.SIMULATE)
                .options("--systems 10000000 --masking 0.215 --censor-quantile 0.825"
                        + " --components 1=weibull(1.26,994);2=weibull(1.16,909);"
                        + "3=weibull(1.13,840);4=weibull(1.18,940);5=weibull(1.2,923)");
        assertFindsShape(workflow.add(Tool.MASKED).fedBy(data), 1.26);
    }

    @Test
    void aMillionSrpSystems() throws Exception {
        WorkflowNode data = workflow.add(Tool.SIMULATE)
                .options("--kind srp --life weibull(3.9,7.7) --sockets 16 --systems 1000000 --end 5");
        assertFindsShape(workflow.add(Tool.SRP).fedBy(data), 3.9);
    }

    @Test
    void fiveMillionUnitsThroughWarrantyData() throws Exception {
        var export = new WarrantyExport(5_000_000, 1);
        WorkflowNode node = workflow.add(Tool.WARRANTY)
                .options("--as-of 2026-06-30 --warranty-days 730")
                .fedBy(source(export.units()), source(export.claims()));
        time(node);
        assertThat(table(node, "Life").size()).isEqualTo(5_000_000);
    }

    private void assertFindsShape(WorkflowNode fit, double truth) throws InterruptedException {
        time(fit);
        try (CloseableRowIterator rows = table(fit, "Parameters").iterator()) {
            DataRow shape = rows.next();
            double error = ((DoubleValue) shape.getCell(4)).getDoubleValue();
            assertThat(((DoubleValue) shape.getCell(3)).getDoubleValue()).isCloseTo(truth, within(4 * error));
        }
    }

    /** Prints what the node takes once its inputs are ready. */
    private void time(WorkflowNode node) throws InterruptedException {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(2L << 30);
        workflow.manager().executePredecessorsAndWait(node.id());
        long start = System.nanoTime();
        Duration cpu = cpu();
        workflow.execute();
        System.out.printf(
                Locale.ROOT,
                "SCALE %s: %d s elapsed, %d s of CPU%n",
                node.container().getName(),
                TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start),
                cpu().minus(cpu).toSeconds());
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    private static BufferedDataTable table(WorkflowNode node, String port) {
        return (BufferedDataTable) node.output(port).getPortObject();
    }

    /** The export's columns are text, except for the quantity and the meter. */
    private WorkflowNode source(OutputTable table) {
        List<Column> columns = table.columns();
        var spec = new DataTableSpec(
                columns.stream().map(Column::name).toArray(String[]::new),
                columns.stream()
                        .map(column -> column.type() == Column.Type.TEXT ? StringCell.TYPE : DoubleCell.TYPE)
                        .toArray(DataType[]::new));
        return workflow.add(new TableSource(
                spec,
                sink -> table.forEachRow(row -> sink.accept(IntStream.range(0, columns.size())
                        .mapToObj(i -> cell(row.cell(i)))
                        .toArray(DataCell[]::new)))));
    }

    private static DataCell cell(Object value) {
        if (value == null) {
            return DataType.getMissingCell();
        }
        return value instanceof Number number ? new DoubleCell(number.doubleValue()) : new StringCell(value.toString());
    }
}
