package org.unmask.data.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.unmask.data.history.HistoryReader.Maintenance;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.CovariateReader;
import org.unmask.table.Covariates;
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
    private final WindowEdges edges = new WindowEdges();
    private List<PeriodRow> periods = List.of();
    private Object[] covariates;
    private int sockets;

    private record PeriodRow(PeriodCount period, long row) {}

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

    void count(long row, PeriodCount period) {
        periods = periods.isEmpty() ? new ArrayList<>() : periods;
        periods.add(new PeriodRow(period, row));
    }

    void end(Row row, Field field) {
        end(row, field, field.age(row));
    }

    void end(Row row, Field field, double age) {
        edges.end(age, row.number(), field);
    }

    void entry(Row row, Field field) {
        edges.start(field.age(row), row.number(), field);
    }

    void sockets(Row row, Field field, int number) {
        if (sockets != 0 && sockets != number) {
            String remedy = "Give each system one number of sockets, and different systems different ids.";
            throw disagreement(row, field, "number of sockets", number, sockets, remedy);
        }
        sockets = number;
    }

    /** Takes the row's covariates. A cell may be empty if another row of the system gives the value. */
    void covariates(Row row, CovariateReader reader) {
        for (int j = 0; j < reader.fields().size(); j++) {
            Field field = reader.fields().get(j);
            covariates = covariates == null ? new Object[reader.fields().size()] : covariates;
            Object value = reader.isMissing(row, j) ? covariates[j] : reader.read(row, j);
            if (covariates[j] != null && !covariates[j].equals(value)) {
                String remedy = "A covariate must not change within a system's history; give each system one value.";
                throw disagreement(row, field, "covariate", value, covariates[j], remedy);
            }
            covariates[j] = value;
        }
    }

    private InputException disagreement(Row row, Field field, String what, Object given, Object known, String remedy) {
        String problem = "the %s of %s is %s here, but %s in an earlier row.";
        return field.fault(row, problem.formatted(what, label(), shown(given), shown(known)), remedy);
    }

    private static String shown(Object value) {
        return value instanceof Number number ? Text.exact(number.doubleValue()) : Text.quoted(value.toString());
    }

    History toHistory(HistorySettings settings, Maintenance maintenance, Fields fields, CovariateReader reader) {
        double[] sorted = size == 0 ? NO_AGES : Arrays.copyOf(ages, size);
        Arrays.sort(sorted);
        List<AgeSpan> windows = edges.windows(() -> defaultEnd(settings, sorted, fields), this::label);
        Field time = fields.get(HistoryRoles.TIME);
        for (int i = 0; i < size; i++) {
            requireObserved(ages[i], ages[i], windows, time, rows[i]);
        }
        int held = 1;
        if (maintenance instanceof Maintenance.Socketed socketed) {
            held = sockets == 0 ? defaultSockets(socketed.sockets(), fields) : sockets;
            checkTies(sorted, held, time);
        }
        List<AgeSpan> gaps = new ArrayList<>();
        for (int i = 1; i < windows.size(); i++) {
            gaps.add(new AgeSpan(windows.get(i - 1).to(), windows.get(i).from()));
        }
        double from = windows.get(0).from();
        double to = windows.get(windows.size() - 1).to();
        List<PeriodCount> counted = periods.isEmpty() ? List.of() : checkedPeriods(sorted, windows, fields);
        return new History(name, from, sorted, to, held, counted, gaps, givenCovariates(reader));
    }

    /** A span that no period covers had no failures, or was not observed. Only entries and ends tell which. */
    Optional<String> doubtPeriods() {
        if (periods.isEmpty() || size > 0 || edges.hasStart()) {
            return Optional.empty();
        }
        periods.sort(Comparator.comparingDouble(each -> each.period().since()));
        double covered = 0;
        for (PeriodRow each : periods) {
            if (each.period().since() > covered) {
                return Optional.of(
                        ("No period of %s covers the ages from %s to %s, which were taken as observed without a"
                                        + " failure. If that is right, add a row with the count"
                                        + " 0. If it was not observed then,"
                                        + " give each window its \"entry\" and its \"end\".")
                                .formatted(
                                        label(),
                                        Text.exact(covered),
                                        Text.exact(each.period().since())));
            }
            covered = Math.max(covered, each.period().until());
        }
        return Optional.empty();
    }

    private void requireObserved(double since, double until, List<AgeSpan> windows, Field field, long row) {
        AgeSpan nearest = windows.get(0);
        for (AgeSpan window : windows) {
            nearest = window.from() <= since ? window : nearest;
        }
        if (since < nearest.from() || until > nearest.to()) {
            String when = since == until
                    ? "at " + Text.exact(until)
                    : "between " + Text.exact(since) + " and " + Text.exact(until);
            String bound = until > nearest.to()
                    ? "after its end at " + Text.exact(nearest.to())
                    : "before its entry at " + Text.exact(nearest.from());
            String problem = "%s fails %s, %s.".formatted(label(), when, bound);
            throw field.fault(row, problem, "Correct the failure's age or the period of observation.");
        }
    }

    /** The periods that have failures, ascending, with the rows of one period added up. */
    private List<PeriodCount> checkedPeriods(double[] sorted, List<AgeSpan> windows, Fields fields) {
        Field since = fields.get(HistoryRoles.SINCE);
        periods.sort(Comparator.comparingDouble(each -> each.period().since()));
        List<PeriodCount> merged = new ArrayList<>();
        for (PeriodRow each : periods) {
            PeriodCount period = each.period();
            if (period.count() == 0) {
                continue;
            }
            requireObserved(period.since(), period.until(), windows, since, each.row());
            PeriodCount last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && last.since() == period.since() && last.until() == period.until()) {
                merged.set(
                        merged.size() - 1, new PeriodCount(last.since(), last.until(), last.count() + period.count()));
            } else if (last != null && last.until() > period.since()) {
                String problem = "a period of %s begins at %s, before another ends at %s."
                        .formatted(label(), Text.exact(period.since()), Text.exact(last.until()));
                throw since.fault(each.row(), problem, "Give the count of each period by itself, not a running total.");
            } else {
                requireNoKnownAge(sorted, each, since);
                merged.add(period);
            }
        }
        return merged;
    }

    private void requireNoKnownAge(double[] sorted, PeriodRow each, Field since) {
        int place = Arrays.binarySearch(sorted, Math.nextUp(each.period().since()));
        int next = place < 0 ? -place - 1 : place;
        if (next < sorted.length && sorted[next] <= each.period().until()) {
            String problem = "%s also fails at %s, within this period.".formatted(label(), Text.exact(sorted[next]));
            throw since.fault(each.row(), problem, "Count that failure with its period, and remove its own row.");
        }
    }

    private Covariates givenCovariates(CovariateReader reader) {
        if (covariates == null) {
            return Covariates.NONE;
        }
        int missing = Arrays.asList(covariates).indexOf(null);
        if (missing >= 0) {
            String remedy = "Fill it in, in any of the system's rows, or remove the system.";
            throw reader.fields().get(missing).fault(firstRow, label() + " has no value of this covariate.", remedy);
        }
        return Covariates.of(reader.names(), covariates);
    }

    private double defaultEnd(HistorySettings settings, double[] sorted, Fields fields) {
        if (!periods.isEmpty() && settings.commonEnd().isEmpty()) {
            double lastPeriod = periods.stream()
                    .mapToDouble(each -> each.period().until())
                    .max()
                    .orElseThrow();
            if (size == 0 || sorted[size - 1] <= lastPeriod) {
                return lastPeriod;
            }
        }
        if (settings.endAtLastFailure() && size > 0) {
            return sorted[size - 1];
        }
        Field system =
                fields.get(fields.get(HistoryRoles.SYSTEM).isPresent() ? HistoryRoles.SYSTEM : HistoryRoles.TIME);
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
