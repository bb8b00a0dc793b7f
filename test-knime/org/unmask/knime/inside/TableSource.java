package org.unmask.knime.inside;

import java.io.File;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NoDescriptionProxy;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NodeView;

/** A node that gives a test's own cells, as a database reader would. */
final class TableSource extends NodeFactory<NodeModel> {
    /** Passes on the cells of each row. */
    interface Cells {
        void writeTo(Consumer<DataCell[]> rows);
    }

    private final DataTableSpec spec;
    private final Cells cells;
    private LongFunction<RowKey> keys = RowKey::createRowKey;

    TableSource(DataTableSpec spec, Cells cells) {
        this.spec = spec;
        this.cells = cells;
    }

    /** Each column takes the type of its cell in the first row. */
    static TableSource of(String header, List<List<DataCell>> rows) {
        DataType[] types = rows.get(0).stream().map(DataCell::getType).toArray(DataType[]::new);
        return new TableSource(
                new DataTableSpec(header.split(","), types),
                sink -> rows.forEach(row -> sink.accept(row.toArray(DataCell[]::new))));
    }

    TableSource withRowIds(LongFunction<String> ids) {
        keys = row -> new RowKey(ids.apply(row));
        return this;
    }

    @Override
    protected NodeDescription createNodeDescription() {
        return new NoDescriptionProxy(getClass());
    }

    @Override
    public NodeModel createNodeModel() {
        return new Model();
    }

    @Override
    protected int getNrNodeViews() {
        return 0;
    }

    @Override
    @SuppressWarnings("removal")
    public NodeView<NodeModel> createNodeView(int index, NodeModel model) {
        return null;
    }

    @Override
    @SuppressWarnings("removal")
    protected boolean hasDialog() {
        return false;
    }

    @Override
    @SuppressWarnings("removal")
    protected NodeDialogPane createNodeDialogPane() {
        return null;
    }

    private final class Model extends NodeModel {
        Model() {
            super(0, 1);
        }

        @Override
        protected DataTableSpec[] configure(DataTableSpec[] inputs) {
            return new DataTableSpec[] {spec};
        }

        @Override
        protected BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext context) {
            BufferedDataContainer table = context.createDataContainer(spec);
            cells.writeTo(row -> table.addRowToTable(new DefaultRow(keys.apply(table.size()), row)));
            table.close();
            return new BufferedDataTable[] {table.getTable()};
        }

        @Override
        protected void reset() {}

        @Override
        protected void saveSettingsTo(NodeSettingsWO settings) {}

        @Override
        protected void validateSettings(NodeSettingsRO settings) {}

        @Override
        protected void loadValidatedSettingsFrom(NodeSettingsRO settings) {}

        @Override
        protected void saveInternals(File folder, ExecutionMonitor monitor) {}

        @Override
        protected void loadInternals(File folder, ExecutionMonitor monitor) {}
    }
}
