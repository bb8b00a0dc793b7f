package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unmask.message.Text;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Role;
import org.unmask.table.Rows;
import org.unmask.table.Table;

/** Which rows of a table were not used, and why. Rows count from 0, and their cells are read again when asked for. */
final class Rejections {
    private static final RejectionReason[] REASONS = RejectionReason.values();

    private final Table table;
    private final List<Field> fields;
    private final long[] counts = new long[REASONS.length];

    /** One more than the reason's ordinal, or 0 for a row that is used. */
    private byte[] codes = {};

    private int rowCount;

    Rejections(Table table, Fields fields, List<Role> roles) {
        this.table = table;
        this.fields = roles.stream().map(fields::get).toList();
    }

    /** Takes the next row, whose reason is null if it is used. */
    void add(RejectionReason reason) {
        if (reason != null) {
            reject(rowCount, reason);
        }
        rowCount++;
    }

    /** The number of rows, used or not. */
    int rowCount() {
        return rowCount;
    }

    /** Gives the row this reason, in place of any that it has. */
    void reject(int row, RejectionReason reason) {
        if (row >= codes.length) {
            codes = Arrays.copyOf(codes, row + row / 2 + 1);
        }
        if (has(row)) {
            counts[codes[row] - 1]--;
        }
        codes[row] = (byte) (reason.ordinal() + 1);
        counts[reason.ordinal()]++;
    }

    boolean has(int row) {
        return row < codes.length && codes[row] != 0;
    }

    /** Null for a row that is used. */
    RejectionReason reason(int row) {
        return has(row) ? REASONS[codes[row] - 1] : null;
    }

    long count(Predicate<RejectionReason> which) {
        return Stream.of(REASONS)
                .filter(which)
                .mapToLong(reason -> counts[reason.ordinal()])
                .sum();
    }

    /** The counts by reason, as in "unknown unit (3) and duplicate (1)". */
    String tally() {
        return Text.list(Stream.of(REASONS)
                .filter(reason -> counts[reason.ordinal()] > 0)
                .map(reason -> reason.label)
                .distinct()
                .map(label -> label + " (" + count(reason -> reason.label.equals(label)) + ")")
                .toList());
    }

    /** The row's number, its cells for the roles, the reason and its detail. */
    Rows rows() {
        if (count(reason -> true) == 0) {
            return Rows.NONE;
        }
        return sink -> table.forEachRow(row -> {
            RejectionReason reason = reason((int) row.number() - 1);
            if (reason != null) {
                List<Object> cells = new ArrayList<>(List.of(row.number()));
                fields.forEach(field -> cells.add(field.text(row, null)));
                cells.addAll(List.of(reason.label, reason.detail));
                sink.add(cells.toArray());
            }
        });
    }
}
