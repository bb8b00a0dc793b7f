package org.unmask.data.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.unmask.data.history.EventWords.Event;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.CellWords;
import org.unmask.table.CovariateReader;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.PreparedTable;
import org.unmask.table.Reading;
import org.unmask.table.Role;
import org.unmask.table.Row;
import org.unmask.table.SizeLimits;
import org.unmask.table.Table;

/**
 * Reads a history table: one row for each event, or, as a SQL left join gives it, one for each failure with the end in
 * a column of its own.
 */
public final class HistoryReader implements Group.Reader<List<History>> {

    /** The id of the system of a table that has no ids. */
    private static final String ONLY_SYSTEM = "1";

    /** What the model that will be fitted asks of each system. */
    public sealed interface Maintenance {
        /** Systems that are repaired as a whole, and may be observed from any age. */
        record Repaired() implements Maintenance {}

        /** Systems of sockets; the number applies where the table gives none. */
        record Socketed(OptionalInt sockets) implements Maintenance {}
    }

    private final HistorySettings settings;
    private final Maintenance maintenance;
    private final HistoryLayout layout;
    private final Fields fields;
    private final Field system;
    private final Field time;
    private final Field event;
    private final Field end;
    private final Field count;
    private final Field sockets;
    private final Field entry;
    private final Field since;
    private final CovariateReader covariates;
    private final Map<String, SystemRows> systems = new LinkedHashMap<>();
    private final Map<String, Event> eventByWord = new HashMap<>();
    private long failures;

    private HistoryReader(
            HistoryLayout layout, HistorySettings settings, Maintenance maintenance, CovariateReader covariates) {
        this.covariates = covariates;
        this.settings = settings;
        this.maintenance = maintenance;
        this.layout = layout;
        fields = layout.fields();
        system = fields.get(HistoryRoles.SYSTEM);
        time = fields.get(HistoryRoles.TIME);
        event = fields.get(HistoryRoles.EVENT);
        end = fields.get(HistoryRoles.END);
        count = fields.get(HistoryRoles.COUNT);
        sockets = fields.get(HistoryRoles.SOCKETS);
        entry = fields.get(HistoryRoles.ENTRY);
        since = fields.get(HistoryRoles.SINCE);
    }

    /**
     * Each group's systems, ordered by content. The groups carry the {@link Reading}.
     *
     * @param byName the fields that were found for {@link HistoryRoles#ALL}, which the table's cells may complete
     */
    public static List<Group<List<History>>> read(
            Table table, Fields byName, HistorySettings settings, Maintenance maintenance, Execution execution) {
        var layout = new HistoryLayout(table, byName);
        var prepared = new PreparedTable(table.columns());
        CovariateReader covariates = CovariateReader.of(table, layout.fields());
        List<HistoryReader> readers = new ArrayList<>();
        Supplier<Group.Reader<List<History>>> next = () -> {
            var reader = new HistoryReader(layout, settings, maintenance, covariates);
            readers.add(reader);
            return reader.passing((row, onward) -> {
                prepared.collect(row);
                onward.accept(row);
            });
        };
        List<Group<List<History>>> groups = Group.read(table, layout.fields().get(Role.GROUP), next, execution);
        long failures = readers.stream().mapToLong(reader -> reader.failures).sum();
        long systems =
                readers.stream().mapToLong(reader -> reader.systems.size()).sum();
        List<String> doubts = new ArrayList<>(prepared.warnings());
        readers.stream()
                .flatMap(reader -> reader.doubtIds().stream())
                .findFirst()
                .ifPresent(doubts::add);
        readers.stream()
                .flatMap(reader -> reader.doubtPeriods().stream())
                .findFirst()
                .ifPresent(doubts::add);
        String content = Text.count(failures, "failure") + " of " + Text.count(systems, "system");
        return layout.reading(content).and(List.of(), doubts).attachedTo(groups);
    }

    @Override
    public void add(Row row) {
        String id = system.isPresent() ? system.text(row) : ONLY_SYSTEM;
        SystemRows rows = systems.computeIfAbsent(id, name -> new SystemRows(name, row.number()));
        if (!end.isMissing(row)) {
            rows.end(row, end);
        }
        if (!entry.isMissing(row)) {
            rows.entry(row, entry);
        }
        if (maintenance instanceof Maintenance.Socketed && !sockets.isMissing(row)) {
            rows.sockets(row, sockets, readSockets(row, sockets));
        }
        rows.covariates(row, covariates);
        if (namesSystemOnly(row)) {
            return;
        }
        Event kind = kindOf(row);
        if (kind == Event.START) {
            rows.entry(row, time);
        } else if (kind == Event.END) {
            addEnd(row, rows);
        } else {
            addFailures(row, rows);
        }
        if (kind == Event.FAILURE && layout.rowsAreWindows()) {
            rows.end(row, time);
        }
    }

    /** Whether this is the row that a left join gives for a system that never failed. */
    private boolean namesSystemOnly(Row row) {
        boolean hasEnd = !end.isMissing(row) || settings.commonEnd().isPresent();
        return time.isMissing(row) && hasEnd && (event.isMissing(row) || kindOf(row) != Event.FAILURE);
    }

    private void addFailures(Row row, SystemRows rows) {
        long number = count.isPresent() ? count.whole(row, 0) : 1;
        failures += number;
        if (failures > SizeLimits.ROWS) {
            throw count.implausible(
                    row, "the counts add up to more than " + Text.count(SizeLimits.ROWS, "failure") + ".");
        }
        double age = time.age(row);
        double from = since.age(row, age);
        if (from > age) {
            String problem =
                    "the period begins at %s, after it ends at %s.".formatted(Text.exact(from), Text.exact(age));
            throw since.fault(row, problem, "Both are ages, counted from new; correct one of them.");
        }
        if (from < age) {
            rows.count(row.number(), new PeriodCount(from, age, (int) number));
        } else {
            rows.fail(row.number(), age, (int) number);
        }
    }

    private void addEnd(Row row, SystemRows rows) {
        if (!count.isMissing(row) && count.whole(row, 0) > 1) {
            String problem = "an end row has the count " + count.text(row) + ", but it ends one system.";
            throw count.fault(row, problem, "Give each system its own id and end row.");
        }
        double age = marksEnd(row) ? time.ageIn(row, CellWords.withoutCensoringMark(time.text(row))) : time.age(row);
        rows.end(row, time, age);
    }

    /** Whether the time is like {@code 900+}. */
    private boolean marksEnd(Row row) {
        return row.cell(time.index()) instanceof String text && CellWords.marksLonger(text.strip());
    }

    private Event kindOf(Row row) {
        if (!event.isPresent()) {
            return marksEnd(row) ? Event.END : Event.FAILURE;
        }
        return eventByWord.computeIfAbsent(event.text(row, ""), word -> {
            Event kind = layout.words().meaning(word);
            if (kind == null) {
                String problem = Text.quoted(event.text(row)) + " is not a known event.";
                throw event.fault(row, problem, "Write \"failure\" or \"end\" (or 1 or 0).");
            }
            return kind;
        });
    }

    /** Warns of ids that differ only in upper and lower case. */
    private Optional<String> doubtIds() {
        Map<String, String> byCapitals = new HashMap<>();
        for (String id : systems.keySet()) {
            String capitals = id.toUpperCase(Locale.ROOT);
            String twin = capitals.equals(id)
                    ? null
                    : systems.containsKey(capitals) ? capitals : byCapitals.put(capitals, id);
            if (twin != null) {
                String doubt =
                        "In column %s, ids such as %s and %s differ only in upper and lower case, and were taken as"
                                + " different systems. If they are one, write them alike.";
                return Optional.of(doubt.formatted(Text.quoted(system.column()), Text.quoted(twin), Text.quoted(id)));
            }
        }
        return Optional.empty();
    }

    /** Warns of ages that lie between a system's periods, of which the table says nothing. */
    private Optional<String> doubtPeriods() {
        return systems.values().stream()
                .flatMap(rows -> rows.doubtPeriods().stream())
                .findFirst();
    }

    /** A cell of the sockets column. */
    public static int readSockets(Row row, Field sockets) {
        long number = sockets.whole(row, 1);
        if (number > SizeLimits.SOCKETS) {
            throw sockets.implausible(
                    row, number + " is more than the limit of " + Text.count(SizeLimits.SOCKETS, "socket") + ".");
        }
        return (int) number;
    }

    @Override
    public List<History> finish() {
        return systems.values().stream()
                .map(rows -> rows.toHistory(settings, maintenance, fields, covariates))
                .sorted(History.BY_CONTENT.thenComparing(History::system))
                .toList();
    }

    /** Refuses a fleet from which nothing can be estimated. */
    public static void requireFailures(List<History> fleet) {
        if (fleet.stream().allMatch(history -> history.failureCount() == 0)) {
            String problem = "There are no failures among the " + Text.count(fleet.size(), "system");
            throw new InputException(
                    problem + ", so nothing can be estimated.", "Check the event column, or observe for longer.");
        }
    }
}
