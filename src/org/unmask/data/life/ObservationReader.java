package org.unmask.data.life;

import java.util.ArrayList;
import java.util.List;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Row;

/** Reads and checks the rows of one group of a life table, one at a time, and learns its components on the way. */
public final class ObservationReader {
    private final LifeLayout layout;
    private final Field time;
    private final Field count;
    private final Field entry;
    private final Field lastOk;
    private final Field system;
    private final Field candidates;
    private final StatusWords status;
    private final NameList candidateNames;
    private final CandidateColumns candidateColumns;
    private final ComponentNames components;
    private long unknownCauses;
    private long ignoredCandidates;
    private long ignoredInspections;

    public ObservationReader(LifeLayout layout) {
        Fields fields = layout.fields();
        this.layout = layout;
        time = fields.get(LifeRoles.TIME);
        count = fields.get(LifeRoles.COUNT);
        entry = fields.get(LifeRoles.ENTRY);
        lastOk = fields.get(LifeRoles.LAST_OK);
        system = fields.get(LifeRoles.SYSTEM);
        candidates = fields.get(LifeRoles.CANDIDATES);
        status = new StatusWords(fields.get(LifeRoles.STATUS), layout.settings().statusWords());
        candidateNames = new NameList(candidates);
        candidateColumns = new CandidateColumns(layout.candidateColumns());
        components = new ComponentNames(layout.declaredComponents());
    }

    /** The row's record, whose count may be zero. A system found dead when last seen working failed at that age. */
    public Observation read(Row row) {
        double age = time.age(row);
        LifeStatus state = status.read(row);
        double from = notAfter(age, entry, row, "enters observation");
        double working = age;
        if (state == LifeStatus.FAILED_BEFORE) {
            working = Math.max(from, notAfter(age, lastOk, row, "was last seen working"));
            state = working < age ? state : LifeStatus.FAILED;
        } else if (state == LifeStatus.FAILED && lastOk.age(row, 0) > 0 && lastOk.age(row) != age) {
            ignoredInspections++;
        }
        long systems = count.isPresent() ? count.whole(row, 0) : 1;
        return new Observation(state, age, working, from, systems, readCandidates(row, state));
    }

    private double notAfter(double age, Field field, Row row, String event) {
        double earlier = field.age(row, 0);
        if (earlier > age) {
            String problem = "%s at %s, after its time of %s.".formatted(event, Text.exact(earlier), Text.exact(age));
            throw fault(row, field, problem, "Both are ages, counted from new; correct one of them.");
        }
        return earlier;
    }

    private List<String> readCandidates(Row row, LifeStatus state) {
        List<String> names =
                layout.candidateColumns().isEmpty() ? candidateNames.read(row) : candidateColumns.read(row);
        if (names.isEmpty()) {
            return names;
        }
        if (!state.isFailure()) {
            ignoredCandidates++;
            return List.of();
        }
        if (names.size() == 1 && meansUnknown(names.get(0))) {
            unknownCauses++;
            return List.of();
        }
        components.add(names, row, candidates);
        return names;
    }

    private boolean meansUnknown(String name) {
        return (name.equals("?") || name.equalsIgnoreCase("unknown"))
                && layout.declaredComponents().stream().noneMatch(name::equalsIgnoreCase);
    }

    /** A fault whose problem continues {@code system "16" }, or {@code the system } if the row names none. */
    public InputException fault(Row row, Field field, String problem, String remedy) {
        String subject = system.isMissing(row) ? "the system " : "system " + Text.quoted(system.text(row)) + " ";
        return field.fault(row, subject + problem, remedy);
    }

    /** The components that were declared or have been read so far. */
    public ComponentNames components() {
        return components;
    }

    /** What was assumed in reading the rows so far. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(layout.notes());
        notes.addAll(components.notes());
        if (unknownCauses > 0) {
            notes.add("In %s the cause is \"unknown\" or \"?\", which was taken as any component."
                    .formatted(Text.count(unknownCauses, "row")));
        }
        if (ignoredCandidates > 0) {
            notes.add("Candidates were ignored in %s whose system survived."
                    .formatted(Text.count(ignoredCandidates, "row")));
        }
        return notes;
    }

    /** Signs in the rows so far that the table means something else than was read. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (ignoredInspections > 0) {
            warnings.add(("Column %s was ignored in %s with the status failed, which means failed at exactly that age."
                            + " For a system that was found dead, write failed-before.")
                    .formatted(Text.quoted(lastOk.column()), Text.count(ignoredInspections, "row")));
        }
        if (!layout.fields().get(LifeRoles.STATUS).isPresent()) {
            layout.fields().unused().stream()
                    .filter(column -> Text.key(column.name()).matches(".*(cens|susp|surviv|status).*"))
                    .findFirst()
                    .map(column ->
                            "Every system was taken as failed. If column %s says otherwise, choose it as %s and set %s."
                                    .formatted(
                                            Text.quoted(column.name()),
                                            LifeRoles.STATUS.setting(),
                                            LifeSettings.STATUS_WORDS))
                    .ifPresent(warnings::add);
        }
        return warnings;
    }
}
