package org.unmask.knime.base;

import java.util.List;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.node.port.image.ImagePortObject;

/** One port of a node, with its help. */
public record Port(Content content, boolean optional, String name, String help) {
    /** What a port carries. */
    enum Content {
        TABLE,
        /** The node's last input, with its RowIDs and its columns of any type, followed by more columns. */
        APPENDED,
        MODEL,
        CHART
    }

    /** The image port that every node has. */
    public static final Port CHART =
            new Port(Content.CHART, false, "Chart", "The view's first chart as a PNG image, for a report or an email.");

    public static Port table(String name, String help) {
        return new Port(Content.TABLE, false, name, help);
    }

    /** An output whose table starts with the rows and columns of the node's last input. */
    public static Port appended(String name, String help) {
        return new Port(Content.APPENDED, false, name, help);
    }

    public static Port model(String name, String help) {
        return new Port(Content.MODEL, false, name, help);
    }

    /** This input, which may be left unconnected. */
    public Port orNone() {
        return new Port(content, true, name, help);
    }

    static PortType[] types(List<Port> ports) {
        return ports.stream().map(Port::type).toArray(PortType[]::new);
    }

    private PortType type() {
        return switch (content) {
            case TABLE, APPENDED -> optional ? BufferedDataTable.TYPE_OPTIONAL : BufferedDataTable.TYPE;
            case MODEL -> PortTypeRegistry.getInstance().getPortType(ModelPortObject.class, optional);
            case CHART -> ImagePortObject.TYPE;
        };
    }
}
