package org.unmask.data.history;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Field;

/** The ages at which the rows of one system say that its observation began or ended. */
final class WindowEdges {
    /** One such age, and the cell that gave it. */
    record Edge(double age, long row, Field field) {}

    private static final String REMEDY =
            "Give each system one entry and one end, and different systems different ids. If"
                    + " one was observed in several windows, give each its entry and its end, and let none overlap.";

    // Most systems have one of each at most, and a large fleet must not pay for the others.
    private Edge firstStart;
    private Edge firstEnd;
    private SortedMap<Double, Edge> starts;
    private SortedMap<Double, Edge> ends;

    void start(double age, long row, Field field) {
        if (firstStart == null) {
            firstStart = new Edge(age, row, field);
        } else if (age != firstStart.age()) {
            starts = with(starts, new Edge(age, row, field));
        }
    }

    void end(double age, long row, Field field) {
        if (firstEnd == null) {
            firstEnd = new Edge(age, row, field);
        } else if (age != firstEnd.age()) {
            ends = with(ends, new Edge(age, row, field));
        }
    }

    boolean hasStart() {
        return firstStart != null;
    }

    private static SortedMap<Double, Edge> with(SortedMap<Double, Edge> known, Edge edge) {
        SortedMap<Double, Edge> edges = known == null ? new TreeMap<>() : known;
        if (edge != null) {
            edges.merge(edge.age(), edge, (one, other) -> one.row() < other.row() ? one : other);
        }
        return edges;
    }

    /**
     * The windows, ascending, with those that touch joined. The first begins at 0 if it has no entry.
     *
     * @param lastEnd gives the end of the last window if it has none
     * @param system how a message names the system
     */
    List<AgeSpan> windows(DoubleSupplier lastEnd, Supplier<String> system) {
        if (starts == null && ends == null) {
            double from = firstStart == null ? 0 : firstStart.age();
            double to = firstEnd == null ? lastEnd.getAsDouble() : firstEnd.age();
            return List.of(window(firstStart, from, to, system));
        }
        List<Edge> opening = new ArrayList<>(with(starts, firstStart).values());
        List<Edge> closing = new ArrayList<>(with(ends, firstEnd).values());
        if (opening.isEmpty()
                || !closing.isEmpty() && closing.get(0).age() <= opening.get(0).age()) {
            opening.add(0, new Edge(0, 0, null));
        }
        List<AgeSpan> windows = new ArrayList<>();
        for (int i = 0; i < opening.size(); i++) {
            Edge start = opening.get(i);
            boolean isLast = i == opening.size() - 1;
            if (!isLast
                    && (i >= closing.size()
                            || closing.get(i).age() > opening.get(i + 1).age())) {
                throw conflict("entry", start, opening.get(i + 1), system);
            }
            if (i + 1 < closing.size()
                    && (isLast || closing.get(i + 1).age() <= opening.get(i + 1).age())) {
                throw conflict("end", closing.get(i), closing.get(i + 1), system);
            }
            double to = i < closing.size() ? closing.get(i).age() : lastEnd.getAsDouble();
            boolean touches = i > 0 && closing.get(i - 1).age() == start.age();
            window(start, start.age(), to, system);
            windows.add(new AgeSpan(touches ? windows.remove(windows.size() - 1).from() : start.age(), to));
        }
        return windows;
    }

    private static AgeSpan window(Edge start, double from, double to, Supplier<String> system) {
        if (from > to) {
            String problem =
                    "%s enters at %s, after its end at %s.".formatted(system.get(), Text.exact(from), Text.exact(to));
            throw start.field().fault(start.row(), problem, "Correct the entry or the end.");
        }
        return new AgeSpan(from, to);
    }

    private static InputException conflict(String what, Edge one, Edge other, Supplier<String> system) {
        Edge earlier = one.row() < other.row() ? one : other;
        Edge later = earlier == one ? other : one;
        String problem = "the %s of %s is %s here, but %s in an earlier row."
                .formatted(what, system.get(), Text.exact(later.age()), Text.exact(earlier.age()));
        return later.field().fault(later.row(), problem, REMEDY);
    }
}
