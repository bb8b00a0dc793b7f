package org.unmask.data.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.CovariateReader;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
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

    private static final Set<String> FAILURE_WORDS = Set.of(
            "failure", "failed", "fail", "f", "1", "true", "replacement", "replaced", "repair", "repaired", "claim");
    private static final Set<String> END_WORDS =
            Set.of("end", "ended", "e", "0", "false", "censored", "c", "suspended", "suspension", "s", "survived");

    /** What the model that will be fitted asks of each system. */
    public sealed interface Maintenance {
        /** Systems that are repaired as a whole, and may be observed from any age. */
        record Repaired() implements Maintenance {}

        /** Systems of sockets, observed from new; the number applies where the table gives none. */
        record Socketed(OptionalInt sockets) implements Maintenance {}
    }

    private final HistorySettings settings;
    private final Maintenance maintenance;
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
    private final Map<String, Boolean> failureByWord = new HashMap<>();
    private long failures;

    private HistoryReader(
            Fields fields, HistorySettings settings, Maintenance maintenance, CovariateReader covariates) {
        this.covariates = covariates;
        since = fields.get(HistoryRoles.SINCE);
        this.settings = settings;
        this.maintenance = maintenance;
        this.fields = fields;
        system = fields.get(HistoryRoles.SYSTEM);
        time = fields.get(HistoryRoles.TIME);
        event = fields.get(HistoryRoles.EVENT);
        end = fields.get(HistoryRoles.END);
        count = fields.get(HistoryRoles.COUNT);
        sockets = fields.get(HistoryRoles.SOCKETS);
        entry = fields.get(HistoryRoles.ENTRY);
    }

    /** Each group's systems, ordered by content. The fields are those found for {@link HistoryRoles#ALL}. */
    public static List<Group<List<History>>> read(
            Table table, Fields fields, HistorySettings settings, Maintenance maintenance, Execution execution) {
        Field by = fields.get(Role.GROUP);
        CovariateReader covariates = CovariateReader.of(table, fields);
        List<HistoryReader> readers = new ArrayList<>();
        Supplier<Group.Reader<List<History>>> next = () -> {
            readers.add(new HistoryReader(fields, settings, maintenance, covariates));
            return readers.get(readers.size() - 1);
        };
        List<Group<List<History>>> groups = Group.read(table, by, next, execution);
        long failures = readers.stream().mapToLong(reader -> reader.failures).sum();
        long systems =
                readers.stream().mapToLong(reader -> reader.systems.size()).sum();
        String content = Text.count(failures, "failure") + " of " + Text.count(systems, "system");
        return Reading.of(table, fields, content).attachedTo(groups);
    }

    @Override
    public void add(Row row) {
        SystemRows rows = systems.computeIfAbsent(system.text(row), name -> new SystemRows(name, row.number()));
        if (!end.isMissing(row)) {
            rows.end(row, end);
        }
        if (!entry.isMissing(row)) {
            rows.entry(row, entry, readEntry(row));
        }
        if (maintenance instanceof Maintenance.Socketed && !sockets.isMissing(row)) {
            rows.sockets(row, sockets, readSockets(row, sockets));
        }
        rows.covariates(row, covariates);
        if (namesSystemOnly(row)) {
            return;
        }
        if (!event.isPresent() || isFailure(row)) {
            addFailures(row, rows);
        } else {
            addEnd(row, rows);
        }
    }

    /** Whether this is the row that a left join gives for a system that never failed. */
    private boolean namesSystemOnly(Row row) {
        boolean hasEnd = !end.isMissing(row) || settings.commonEnd().isPresent();
        return time.isMissing(row) && hasEnd && (event.isMissing(row) || !isFailure(row));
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
        rows.end(row, time);
    }

    private boolean isFailure(Row row) {
        return failureByWord.computeIfAbsent(event.text(row), word -> {
            String key = word.matches("[01]([.,]0*)?") ? word.substring(0, 1) : Text.key(word);
            if (word.matches("-\\d.*") || !FAILURE_WORDS.contains(key) && !END_WORDS.contains(key)) {
                throw event.fault(
                        row, Text.quoted(word) + " is not a known event.", "Write \"failure\" or \"end\" (or 1 or 0).");
            }
            return FAILURE_WORDS.contains(key);
        });
    }

    private double readEntry(Row row) {
        double age = entry.age(row);
        if (age > 0 && maintenance instanceof Maintenance.Socketed) {
            String problem = "observation began at age %s, when the ages of the parts were unknown.";
            throw entry.fault(
                    row, problem.formatted(Text.exact(age)), "Keep only systems that were observed from new.");
        }
        return age;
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

    /** Refuses counts by period and interrupted observation, for a model that needs the age of every failure. */
    public static void requirePlain(List<History> fleet, String model) {
        fleet.stream().filter(history -> !history.isPlain()).findFirst().ifPresent(history -> {
            String system = "system " + Text.quoted(history.system());
            String fault = history.periods().isEmpty()
                    ? "%s was not observed from age %s to %s"
                            .formatted(
                                    system,
                                    Text.exact(history.gaps().get(0).from()),
                                    Text.exact(history.gaps().get(0).to()))
                    : "the failures of " + system + " are counted by period";
            String remedy = history.periods().isEmpty()
                    ? "End the system's history where its first window ends."
                    : "Give each failure its own age.";
            throw new InputException(model + " needs the age of every failure, but " + fault + ".", remedy);
        });
    }
}
