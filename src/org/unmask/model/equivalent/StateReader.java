package org.unmask.model.equivalent;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.LifeStatus;
import org.unmask.data.life.NameList;
import org.unmask.data.life.Observation;
import org.unmask.data.life.ObservationReader;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.equivalent.estimation.KnownStates;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Role;
import org.unmask.table.Row;

/** Reads which components of a system are known to work or to have failed, and checks that this can be so. */
public final class StateReader {
    static final Role WORKING =
            Role.optional("known_working", Role.Content.NAMES, "the components that are known to work");
    static final Role FAILED =
            Role.optional("known_failed", Role.Content.NAMES, "the components that are known to have failed");

    /** The columns of Equivalent-Failure EM. */
    public static final List<Role> ROLES = Stream.concat(LifeRoles.WITH_STRUCTURE.stream(), Stream.of(WORKING, FAILED))
            .toList();

    private static final Pattern DATED = Pattern.compile("(.*?)\\s*@\\s*(\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)");

    private final ObservationReader reader;
    private final Field working;
    private final Field failed;
    private final NameList workingNames;
    private final NameList failedNames;

    /** One row's states by the keys of their components, and the record with the cause that a date gives away. */
    record Inspection(SortedMap<String, KnownStates.State> states, Observation record) {}

    StateReader(Fields fields, ObservationReader reader) {
        this.reader = reader;
        working = fields.get(WORKING);
        failed = fields.get(FAILED);
        workingNames = new NameList(working);
        failedNames = new NameList(failed);
    }

    Inspection read(Row row, Observation record) {
        List<String> good = workingNames.read(row);
        List<String> bad = failedNames.read(row);
        if (good.isEmpty() && bad.isEmpty()) {
            return new Inspection(Collections.emptySortedMap(), record);
        }
        SortedMap<String, KnownStates.State> states = new TreeMap<>();
        good.forEach(name -> states.put(NameList.key(name), KnownStates.State.WORKING));
        Observation known = record;
        for (String item : bad) {
            Matcher dated = DATED.matcher(item);
            String name = dated.matches() ? dated.group(1) : item;
            double age = dated.matches() ? Double.parseDouble(dated.group(2)) : Double.NaN;
            boolean isCause = age == record.time() && record.status().isFailure();
            if (age > record.time() || record.time() == 0 && !record.status().isFailure()) {
                throw reader.fault(
                        row,
                        failed,
                        "has %s failed after its own time of %s."
                                .formatted(Text.quoted(name), Text.exact(record.time())),
                        "Both are ages, counted from new; correct one of them.");
            }
            known = isCause ? stoppedBy(name, known, row) : known;
            if (states.put(NameList.key(name), new KnownStates.State(false, isCause ? Double.NaN : age)) != null) {
                throw reader.fault(
                        row, failed, "has two states of " + Text.quoted(name) + ".", "Keep the one at its time.");
            }
        }
        return new Inspection(states, known);
    }

    /** A component that failed at the very age of the system's failure stopped it. */
    private Observation stoppedBy(String name, Observation record, Row row) {
        List<String> listed = record.candidates();
        if (!listed.isEmpty() && listed.stream().map(NameList::key).noneMatch(NameList.key(name)::equals)) {
            throw reader.fault(
                    row,
                    failed,
                    "failed together with %s, which is not one of its candidates.".formatted(Text.quoted(name)),
                    "Give that component an earlier age, or list it as the candidate.");
        }
        return new Observation(
                LifeStatus.FAILED,
                record.time(),
                record.time(),
                record.entry(),
                record.count(),
                List.of(name),
                Optional.empty(),
                record.covariates());
    }

    /** What to throw if a row's states turn out to name a component that its system does not hold. */
    InputException stranger(Row row) {
        return reader.fault(
                row,
                failed.isMissing(row) ? working : failed,
                "has the state of a component that it does not hold.",
                "Check the names, and list all that it holds in the components column or as " + LifeSettings.COMPONENTS
                        + ". Write the age of a failure as in pump@120.5.");
    }

    /** What to throw if they turn out to contradict the rest of the row. */
    InputException contradiction(Row row, Observation record) {
        String problem = record.status().isFailure()
                ? "failed, but with the known states none of its candidates can have stopped it."
                : "survived, but too many of its components have failed for that.";
        return reader.fault(
                row,
                failed.isMissing(row) ? working : failed,
                problem,
                "Check its structure. A system stops with the failure that leaves"
                        + " too few components, and the rest stop with it.");
    }
}
