package org.unmask.task.warranty;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.unmask.data.life.NameList;
import org.unmask.table.Rows;
import org.unmask.task.warranty.UnitHistories.RepairVisit;
import org.unmask.task.warranty.UnitHistories.UnitHistory;

/** The rows of the history table and the life table that units and claims give. */
final class UnitTables {
    /** A history has a row for every unit, so that for larger lots it would be too long to be of use. */
    static final long MOST_UNITS_FROM_LOTS = 5_000_000;

    private final Units units;
    private final UnitHistories histories;
    private final UnitSets sets;
    private final OtherColumns others;
    private final List<String> warnings;

    UnitTables(Units units, UnitHistories histories, OtherColumns others, List<String> warnings) {
        this.units = units;
        this.histories = histories;
        this.others = others;
        this.warnings = warnings;
        sets = histories.sets;
    }

    static boolean hasHistory(Units units, UnitSets sets) {
        return sets.total() - units.used().count() <= MOST_UNITS_FROM_LOTS;
    }

    Rows history() {
        return hasHistory(units, sets) ? rows(this::writeHistories) : Rows.NONE;
    }

    Rows life() {
        return rows(this::writeLives);
    }

    private Rows rows(BiConsumer<Integer, Rows.Sink> writer) {
        return sink -> {
            var carried = new CarriedWarnings(warnings);
            others.forEachUnit(units, (row, passed) -> {
                String group = units.groups.name(units.group(row));
                writer.accept(row, cells -> {
                    Object[] all = new Object[cells.length + 2 + passed.length];
                    all[0] = group;
                    System.arraycopy(cells, 0, all, 1, cells.length);
                    all[cells.length + 1] = carried.nextCell(group);
                    System.arraycopy(passed, 0, all, cells.length + 2, passed.length);
                    sink.add(all);
                });
            });
        };
    }

    /** The units of a lot are numbered, as in L7#1. */
    private void writeHistories(int row, Rows.Sink sink) {
        boolean retired = units.isRetired(row);
        boolean countsVisits = histories.countsVisits(units.group(row));
        int number = 0;
        for (int set : sets.ofRow(row).toArray()) {
            UnitHistory history = histories.of(set);
            for (int i = 0; i < sets.count(set); i++) {
                String id = units.quantity(row) == 1 ? units.ids.id(row) : units.ids.id(row) + "#" + ++number;
                for (RepairVisit visit : history.visits()) {
                    long count = countsVisits ? 1 : visit.quantity();
                    sink.add(id, visit.age(), "failure", count, candidates(visit.parts()), retired, history.coverEnd());
                }
                sink.add(id, history.end(), "end", null, null, retired, history.coverEnd());
            }
        }
    }

    private void writeLives(int row, Rows.Sink sink) {
        String id = units.ids.id(row);
        boolean retired = units.isRetired(row);
        sets.ofRow(row).forEach(set -> {
            UnitHistory history = histories.of(set);
            long count = sets.count(set);
            if (history.visits().isEmpty()) {
                sink.add(id, history.end(), "survived", null, count, null, retired, history.coverEnd());
            } else {
                RepairVisit first = history.visits().get(0);
                sink.add(
                        id, first.age(), "failed", candidates(first.parts()), count, null, retired, history.coverEnd());
            }
        });
    }

    /** The parts as a life table's candidates. A final bar keeps a name such as "seal, front" from being split. */
    private static String candidates(List<String> parts) {
        if (parts.isEmpty()) {
            return null;
        }
        String text = parts.stream()
                .map(part -> part.replace('|', '/').replace(';', ','))
                .collect(Collectors.joining("|"));
        boolean plain = text.chars().allMatch(c -> c == '|' || c == '-' || Character.isLetterOrDigit(c));
        return plain || NameList.parse(text).equals(NameList.parse(text + "|")) ? text : text + "|";
    }
}
