package org.unmask.data.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.unmask.kind.fit.FitTables;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Covariates;
import org.unmask.table.Field;
import org.unmask.table.Row;
import org.unmask.table.SizeLimits;

/** Reads and checks the rows of one group of a life table, one at a time, and learns its components on the way. */
public final class ObservationReader {
    private final LifeLayout layout;
    private final OutcomeReader outcomes;
    private final Field candidates;
    private final Field cause;
    private final NameList candidateNames;
    private final NameList causeNames;
    private final CandidateColumns candidateColumns;
    private final ComponentNames components;
    private long unknownCauses;
    private long ignoredCandidates;

    public ObservationReader(LifeLayout layout) {
        this.layout = layout;
        outcomes = layout.outcomes();
        candidates = layout.fields().get(LifeRoles.CANDIDATES);
        cause = layout.fields().get(LifeRoles.CAUSE);
        candidateNames = new NameList(candidates);
        causeNames = new NameList(cause);
        candidateColumns = new CandidateColumns(layout.candidateColumns());
        components = new ComponentNames(layout.declaredComponents());
    }

    /** The row's record, whose count may be zero. */
    public Observation read(Row row) {
        Observation outcome = outcomes.read(row);
        Covariates values = layout.covariates().read(row);
        if (row instanceof OutcomeReader.Survivors) {
            return outcome.withCovariates(values);
        }
        Observation record = outcome.with(readCandidates(row, outcome.status()), values);
        return cause.isMissing(row) ? record : afterTeardown(record, row);
    }

    private Observation afterTeardown(Observation record, Row row) {
        List<String> found = causeNames.read(row);
        if (found.isEmpty() || found.size() == 1 && meansUnknown(found.get(0))) {
            return record;
        }
        if (!record.status().isFailure()) {
            ignoredCandidates += candidates.isMissing(row) ? 1 : 0;
            return record;
        }
        List<String> listed = record.candidates();
        String key = NameList.key(found.get(0));
        if (found.size() > 1
                || !listed.isEmpty() && listed.stream().map(NameList::key).noneMatch(key::equals)) {
            String problem = "has the cause %s, which is not one of its candidates%s."
                    .formatted(Text.quoted(cause.text(row)), listed.isEmpty() ? "" : ", " + Text.quotedList(listed));
            String remedy = "Name the one component that the teardown found, and list it among the candidates too. If"
                    + " the column holds something else, choose none as " + LifeRoles.CAUSE.setting() + ".";
            throw fault(row, cause, problem, remedy);
        }
        components.add(found, row, cause);
        return record.tornDown(found.get(0));
    }

    private List<String> readCandidates(Row row, LifeStatus state) {
        List<String> names =
                layout.candidateColumns().isEmpty() ? candidateNames.read(row) : candidateColumns.read(row);
        if (names.isEmpty()) {
            return names;
        }
        if (!state.isFailure()) {
            ignoredCandidates += outcomes.namesSurvivor(row) ? 0 : 1;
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
        return outcomes.fault(row, field, problem, remedy);
    }

    /** The components that were declared or have been read so far. */
    public ComponentNames components() {
        return components;
    }

    /** What was assumed in reading the rows so far. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<String> varied = components.index.varied();
        if (!varied.isEmpty()) {
            notes.add("Upper and lower case were taken as the same in " + Text.quotedList(varied) + ".");
        }
        if (unknownCauses > 0) {
            notes.add("In %s the cause is \"unknown\" or \"?\", which was taken as any component."
                    .formatted(Text.count(unknownCauses, "row")));
        }
        if (ignoredCandidates > 0) {
            notes.add("Candidates were ignored in " + Text.count(ignoredCandidates, "row") + " whose system survived.");
        }
        return notes;
    }

    /** The components of one group. Names that differ only in letter case are one, under the commonest spelling. */
    public static final class ComponentNames {
        /** A declared spelling counts as so many uses that it wins over those in the table. */
        private static final long DECLARED = Long.MAX_VALUE / 2;

        private final NameIndex index = new NameIndex(Comparator.reverseOrder());

        private ComponentNames(List<String> declared) {
            declared.stream().distinct().forEach(name -> index.add(name, DECLARED));
        }

        /** Takes note of names that were read from a cell. */
        public void add(List<String> names, Row row, Field field) {
            for (String name : names) {
                int known = index.spellingCount();
                index.add(name, 1);
                if (index.spellingCount() > known) {
                    check(name, row, field);
                }
            }
        }

        private void check(String name, Row row, Field field) {
            if (NameList.key(name).equals(FitTables.SYSTEM)) {
                throw field.fault(row, Text.quoted(name) + " stands for the whole system.", "Rename the component.");
            }
            if (index.size() > SizeLimits.COMPONENTS) {
                String problem = "there are more than " + Text.count(SizeLimits.COMPONENTS, "component") + ".";
                String remedy = "Check that the column holds " + field.role().meaning() + ", or merge the rare ones.";
                throw field.fault(row, problem, remedy);
            }
        }

        /** One name for each component, in natural order. */
        public List<String> names() {
            return IntStream.range(0, index.size())
                    .mapToObj(index::name)
                    .sorted(Text.NATURAL_ORDER)
                    .toList();
        }

        /** The place in {@link #names()} of any spelling that was added. */
        public ToIntFunction<String> places() {
            Map<Integer, Integer> byNumber = new HashMap<>();
            names().forEach(name -> byNumber.put(index.find(name), byNumber.size()));
            return name -> byNumber.get(index.find(name));
        }
    }
}
