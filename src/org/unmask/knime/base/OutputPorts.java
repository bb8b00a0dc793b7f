package org.unmask.knime.base;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.core.node.port.inactive.InactiveBranchPortObject;
import org.knime.core.node.port.inactive.InactiveBranchPortObjectSpec;
import org.unmask.execution.Execution;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;

/** Deals a result out to a node's ports. The table ports take the analysis's tables in order. */
record OutputPorts(List<Port> ports) {
    PortObjectSpec[] specs(List<TableSpec> tables, boolean withChart) {
        Iterator<TableSpec> next = inOrder(tables);
        var specs = new PortObjectSpec[ports.size()];
        for (int i = 0; i < specs.length; i++) {
            specs[i] = switch (ports.get(i).content()) {
                case TABLE -> TableWriter.spec(next.next());
                case MODEL -> new ModelPortSpec();
                case CHART -> withChart ? png() : InactiveBranchPortObjectSpec.INSTANCE;
            };
        }
        return specs;
    }

    PortObject[] objects(Result result, Optional<byte[]> chart, ExecutionContext context, Execution execution) {
        Iterator<OutputTable> next = inOrder(result.tables());
        var objects = new PortObject[ports.size()];
        for (int i = 0; i < objects.length; i++) {
            Port port = ports.get(i);
            execution.progress(i / (double) objects.length, "Writing \"" + port.name() + "\"");
            objects[i] = switch (port.content()) {
                case TABLE -> TableWriter.write(next.next(), context, execution);
                case MODEL -> new ModelPortObject(result.models());
                case CHART -> chart.map(OutputPorts::image).orElse(InactiveBranchPortObject.INSTANCE);
            };
        }
        return objects;
    }

    private <T> Iterator<T> inOrder(List<T> tables) {
        if (ports.stream().filter(port -> port.content() == Port.Content.TABLE).count() != tables.size()) {
            throw new IllegalStateException("The node has not one port for each of " + tables.size() + " tables");
        }
        return tables.iterator();
    }

    private static PortObject image(byte[] chart) {
        return new ImagePortObject(new PNGImageContent(chart), png());
    }

    private static ImagePortObjectSpec png() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }
}
