package org.unmask.task.simulate;

import static org.unmask.table.Column.integer;
import static org.unmask.table.Column.number;
import static org.unmask.table.Column.text;

import java.util.List;
import org.unmask.kind.simulate.SimulationDesign;
import org.unmask.kind.simulate.SystemGenerator;
import org.unmask.table.Column;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The columns of the simulated table. Those that the settings would leave empty are left out. */
public final class DataColumns {
    private static final List<Column> OF_HISTORIES = List.of(
            integer("system"),
            number("time"),
            text("event"),
            integer("sockets"),
            number("entry"),
            integer("true_socket"),
            text("true_phase"));

    private static final List<Column> OF_LIVES = List.of(
            integer("system"),
            text("structure"),
            text("components"),
            number("time"),
            text("status"),
            text("candidates"),
            number("last_ok"),
            number("entry"),
            number("true_time"),
            text("true_cause"));

    private final List<Column> shown;
    private final int[] places;

    DataColumns(Kind kind, SimulationDesign design, boolean truth) {
        List<Column> all = all(kind);
        shown = all.stream()
                .filter(column -> truth || !column.name().startsWith("true_"))
                .filter(column -> applies(column.name(), kind, design))
                .toList();
        places = shown.stream().mapToInt(all::indexOf).toArray();
    }

    /** The columns that a {@link SystemGenerator} fills. */
    static List<Column> all(Kind kind) {
        return kind.isRepaired() ? OF_HISTORIES : OF_LIVES;
    }

    private static boolean applies(String column, Kind kind, SimulationDesign design) {
        return switch (column) {
            case "sockets", "true_socket" -> kind == Kind.SRP;
            case "true_phase" -> kind == Kind.BATHTUB;
            case "structure", "components" -> kind == Kind.EQUIVALENT;
            case "last_ok" -> design.inspections().interval().isPresent();
            case "entry" -> kind != Kind.SRP && design.window().entry().isPresent();
            default -> true;
        };
    }

    TableSpec spec() {
        return new TableSpec("data", shown);
    }

    /** Takes a generator's rows, and passes on the cells that are shown. */
    Rows.Sink narrowing(Rows.Sink sink) {
        return cells -> {
            Object[] kept = new Object[places.length];
            for (int i = 0; i < kept.length; i++) {
                kept[i] = cells[places[i]];
            }
            sink.add(kept);
        };
    }
}
