package org.unmask.data.life;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.unmask.data.columns.NameHint;
import org.unmask.data.columns.OutcomeWord;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.CellWords;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Row;

/** Reads what became of a row's systems and at what age, in whichever way the table says so. */
final class OutcomeReader {
    /** A row that counts both failures and survivors, as it is passed for the survivors. */
    record Survivors(Row row) implements Row {
        @Override
        public long number() {
            return row.number();
        }

        @Override
        public String origin() {
            return row.origin();
        }

        @Override
        public Object cell(int column) {
            return row.cell(column);
        }

        @Override
        public boolean isMissing(int column) {
            return row.isMissing(column);
        }

        @Override
        public double real(int column) {
            return row.real(column);
        }

        @Override
        public double real(int column, String text) {
            return row.real(column, text);
        }
    }

    /** A word of the status column, and what it means. */
    private record Status(String word, LifeStatus meaning, boolean leftCensored) {}

    private static final Status NOT_SAID = new Status("", null, false);
    private static final int MOST_REMEMBERED = 1 << 16;

    private final Field time;
    private final Field status;
    private final Field candidates;
    private final Field count;
    private final Field survivors;
    private final Field entry;
    private final Field lastOk;
    private final Field system;
    private final StatusWords words;
    private final boolean hasIntervals;

    /** If so, a failure without a lower bound had no inspection, so its age is known. Otherwise the bound is open. */
    private final boolean boundsAreInspections;

    private final List<String> components;
    private final Map<Object, Status> statuses = new HashMap<>();
    private final Map<Object, Boolean> survivalByCause = new HashMap<>();
    private final OutcomeTally tally = new OutcomeTally();
    private long ignoredInspections;

    /** If there are intervals, a failure lies between the last inspection and the time, and either may be open. */
    OutcomeReader(Fields fields, StatusWords words, boolean hasIntervals, List<String> components) {
        time = fields.get(LifeRoles.TIME);
        status = fields.get(LifeRoles.STATUS);
        candidates = fields.get(LifeRoles.CANDIDATES);
        count = fields.get(LifeRoles.COUNT);
        survivors = fields.get(LifeRoles.SURVIVORS);
        entry = fields.get(LifeRoles.ENTRY);
        lastOk = fields.get(LifeRoles.LAST_OK);
        system = fields.get(LifeRoles.SYSTEM);
        this.words = words;
        this.hasIntervals = hasIntervals;
        boundsAreInspections = lastOk.hasStandardName() || NameHint.INSPECTED.isIn(lastOk.column());
        this.components = components;
    }

    /** The row's record without candidates. A system found dead when last seen working failed at that age. */
    Observation read(Row row) {
        Status said = said(row);
        LifeStatus state = row instanceof Survivors ? LifeStatus.SURVIVED : said.meaning();
        double age = time.isMissing(row) ? Double.NaN : row.real(time.index());
        boolean openAbove = hasIntervals && isOpen(time, row) && !isOpen(lastOk, row);
        if (openAbove) {
            age = lastOk.age(row);
            state = state == null ? LifeStatus.SURVIVED : state;
        } else if (Double.isNaN(age) && !time.isMissing(row)) {
            String text = time.text(row);
            age = time.ageIn(row, CellWords.withoutCensoringMark(text));
            state = agreed(
                    state, CellWords.marksLonger(text) ? LifeStatus.SURVIVED : LifeStatus.FAILED_BEFORE, time, row);
        } else {
            age = time.checkedAge(row, age);
        }
        if (state != LifeStatus.SURVIVED && namesSurvivor(row)) {
            state = agreed(state, LifeStatus.SURVIVED, candidates, row);
        }
        double from = notAfter(age, entry, row, "enters observation");
        double working =
                state == LifeStatus.SURVIVED ? age : Math.max(from, lastWorking(row, state, said, age, openAbove));
        if (state != LifeStatus.SURVIVED) {
            state = working < age ? LifeStatus.FAILED_BEFORE : LifeStatus.FAILED;
        }
        long systems = systems(row);
        tally.add(state, age, systems);
        return new Observation(state, age, working, from, systems, List.of());
    }

    /** The age up to which a failed system is known to have worked. The state is null if the row does not say. */
    private double lastWorking(Row row, LifeStatus state, Status said, double age, boolean openAbove) {
        if (state == LifeStatus.FAILED_BEFORE) {
            double seen = openAbove || isOpen(lastOk, row) ? 0 : notAfter(age, lastOk, row, "was last seen working");
            return said.leftCensored() && seen == age ? 0 : seen;
        }
        if (!hasIntervals) {
            ignoredInspections += lastOk.age(row, 0) > 0 && lastOk.age(row) != age ? 1 : 0;
            return age;
        }
        if (isOpen(lastOk, row)) {
            return state == null || !boundsAreInspections ? 0 : age;
        }
        return notAfter(age, lastOk, row, "was last seen working");
    }

    private static boolean isOpen(Field bound, Row row) {
        return bound.isMissing(row)
                || !Double.isFinite(row.real(bound.index())) && CellWords.isInfinite(row.cell(bound.index()));
    }

    private LifeStatus agreed(LifeStatus said, LifeStatus marked, Field marking, Row row) {
        if (said != null && said.isFailure() != marked.isFailure()) {
            String problem = "%s says that the system %s, but the rest of the row does not."
                    .formatted(Text.quoted(marking.text(row)), marked.isFailure() ? "failed" : "survived");
            throw marking.fault(row, problem, "Correct the one or the other.");
        }
        return marked;
    }

    private Status said(Row row) {
        if (!status.isPresent()) {
            return NOT_SAID;
        }
        return statuses.computeIfAbsent(row.cell(status.index()), cell -> {
            LifeStatus meaning = words.meaning(status.text(row, ""));
            if (meaning == null) {
                String remedy = "Write failed, survived or failed-before, or add it to %s, as in returned=failed."
                        .formatted(LifeSettings.STATUS_WORDS);
                throw status.fault(row, Text.quoted(status.text(row)) + " is not a known status.", remedy);
            }
            return new Status(status.text(row, ""), meaning, words.saysLeftCensored(status.text(row, "")));
        });
    }

    /** Whether the row's cause is a word such as "Censored". */
    boolean namesSurvivor(Row row) {
        if (!candidates.isPresent()) {
            return false;
        }
        if (survivalByCause.size() > MOST_REMEMBERED) {
            survivalByCause.clear();
        }
        return survivalByCause.computeIfAbsent(
                row.cell(candidates.index()), cell -> StatusSearch.meansSurvivor(candidates.text(row, ""), components));
    }

    private long systems(Row row) {
        Field counted = row instanceof Survivors ? survivors : count;
        if (survivors.isPresent() && counted.isMissing(row)) {
            return 0;
        }
        return counted.isPresent() ? counted.whole(row, 0) : 1;
    }

    private double notAfter(double age, Field field, Row row, String event) {
        double earlier = field.age(row, 0);
        if (earlier > age) {
            String problem = "%s at %s, after its time of %s.".formatted(event, Text.exact(earlier), Text.exact(age));
            throw fault(row, field, problem, "Both are ages, counted from new; correct one of them.");
        }
        return earlier;
    }

    InputException fault(Row row, Field field, String problem, String remedy) {
        String subject = system.isMissing(row) ? "the system " : "system " + Text.quoted(system.text(row)) + " ";
        return field.fault(row, subject + problem, remedy);
    }

    OutcomeTally tally() {
        return tally;
    }

    /** Signs in the rows so far that the table means something else than was read. */
    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        if (ignoredInspections > 0) {
            doubts.add(("Column %s was ignored in %s with the status failed, which means failed at exactly that age."
                            + " For a system that was found dead, write failed-before.")
                    .formatted(Text.quoted(lastOk.column()), Text.count(ignoredInspections, "row")));
        }
        Set<String> codes = statuses.values().stream()
                .map(each -> words.isOwn(each.word()) ? "" : OutcomeWord.key(each.word()))
                .collect(Collectors.toSet());
        String column = Text.quoted(status.column());
        if (codes.equals(Set.of("1", "2")) && !lastOk.isPresent()) {
            doubts.add(
                    ("The status in column %s is 1 or 2, which was taken as failed and failed-before, so that no system"
                                    + " survived. If these are R's codes, set %s to 1=survived,2=failed.")
                            .formatted(column, LifeSettings.STATUS_WORDS));
        } else if (codes.contains("2") && Text.key(status.column()).startsWith("fail")) {
            doubts.add(("In column %s, 2 was taken as the status failed-before. If the"
                            + " column counts failures, choose it as %s.")
                    .formatted(column, LifeRoles.COUNT.setting()));
        } else if (codes.equals(Set.of("0", "1")) && tally.looksReversed()) {
            doubts.add(("The status in column %s may be the other way round: most failures share the greatest age, as"
                            + " the survivors of a test would. Say what 0 and 1 stand"
                            + " for in %s, as in 0=failed,1=survived.")
                    .formatted(column, LifeSettings.STATUS_WORDS));
        }
        return doubts;
    }
}
