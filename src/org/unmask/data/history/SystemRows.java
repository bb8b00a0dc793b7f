package org.unmask.data.history;

import java.util.Arrays;
import java.util.OptionalInt;
import org.unmask.data.history.HistoryReader.Maintenance;
import org.unmask.message.Text;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Row;

/** The rows of one system, in any order, and the checks that need all of them. */
final class SystemRows {
    private static final double[] NO_AGES = {};
    private static final int[] NO_ROWS = {};
    private static final String SOCKETS_REMEDY = "Fill in the cell, or set " + HistorySettings.SOCKETS + ".";
    private static final String END_REMEDY =
            "Add a row with the event \"end\", set one end for all (%s), or end each system at its last failure (%s)."
                    .formatted(HistorySettings.END.option(), HistorySettings.END_AT_LAST_FAILURE.option());

    private final String name;
    private final long firstRow;
    private double[] ages = NO_AGES;
    private int[] rows = NO_ROWS;
    private int size;
    private double end = Double.NaN;
    private double entry = Double.NaN;
    private double sockets = Double.NaN;

    SystemRows(String name, long firstRow) {
        this.name = name;
        this.firstRow = firstRow;
    }

    void fail(long row, double age, int count) {
        if (size + count > ages.length) {
            ages = Arrays.copyOf(ages, Math.max(size + count, size + size / 2));
            rows = Arrays.copyOf(rows, ages.length);
        }
        Arrays.fill(ages, size, size + count, age);
        Arrays.fill(rows, size, size + count, (int) row);
        size += count;
    }

    void end(Row row, Field field) {
        end = agreed(row, field, "end", end, field.age(row));
    }

    void entry(Row row, Field field, double age) {
        entry = agreed(row, field, "entry", entry, age);
    }

    void sockets(Row row, Field field, int number) {
        sockets = agreed(row, field, "number of sockets", sockets, number);
    }

    private double agreed(Row row, Field field, String what, double known, double given) {
        if (!Double.isNaN(known) && known != given) {
            String problem = "the %s of %s is %s here, but %s in an earlier row."
                    .formatted(what, label(), Text.exact(given), Text.exact(known));
            throw field.fault(row, problem, "Give each system one " + what + ", and different systems different ids.");
        }
        return given;
    }

    History toHistory(HistorySettings settings, Maintenance maintenance, Fields fields) {
        double[] sorted = size == 0 ? NO_AGES : Arrays.copyOf(ages, size);
        Arrays.sort(sorted);
        double from = Double.isNaN(entry) ? 0 : entry;
        double to = Double.isNaN(end) ? defaultEnd(settings, sorted, fields) : end;
        Field time = fields.get(HistoryRoles.TIME);
        if (from > to) {
            String problem = label() + " enters at " + Text.exact(from) + ", after its end at " + Text.exact(to) + ".";
            throw fields.get(HistoryRoles.ENTRY).fault(firstRow, problem, "Correct the entry or the end.");
        }
        for (int i = 0; i < size; i++) {
            if (ages[i] > to || ages[i] < from) {
                String bound =
                        ages[i] > to ? "after its end at " + Text.exact(to) : "before its entry at " + Text.exact(from);
                String problem = "%s fails at %s, %s.".formatted(label(), Text.exact(ages[i]), bound);
                throw time.fault(rows[i], problem, "Correct the failure's age or the period of observation.");
            }
        }
        int held = 1;
        if (maintenance instanceof Maintenance.Socketed socketed) {
            held = Double.isNaN(sockets) ? defaultSockets(socketed.sockets(), fields) : (int) sockets;
            checkTies(sorted, held, time);
        }
        return new History(name, from, sorted, to, held);
    }

    private double defaultEnd(HistorySettings settings, double[] sorted, Fields fields) {
        if (settings.endAtLastFailure() && size > 0) {
            return sorted[size - 1];
        }
        Field system = fields.get(HistoryRoles.SYSTEM);
        return settings.commonEnd()
                .orElseThrow(() -> system.fault(firstRow, label() + " has no end of observation.", END_REMEDY));
    }

    private int defaultSockets(OptionalInt common, Fields fields) {
        Field column = fields.get(HistoryRoles.SOCKETS);
        return common.orElseThrow(() -> column.fault(firstRow, label() + " has no number of sockets.", SOCKETS_REMEDY));
    }

    private void checkTies(double[] sorted, int held, Field time) {
        for (int i = held; i < size; i++) {
            double age = sorted[i];
            if (age == sorted[i - held]) {
                int last = size - 1;
                while (ages[last] != age) {
                    last--;
                }
                long tied = Arrays.stream(sorted).filter(other -> other == age).count();
                String problem = "%s has %d failures at age %s, but only %s."
                        .formatted(label(), tied, Text.exact(age), Text.count(held, "socket"));
                throw time.fault(rows[last], problem, "Remove duplicated rows, or correct the number of sockets.");
            }
        }
    }

    private String label() {
        return "system " + Text.quoted(name);
    }
}
