package org.unmask.model.equivalent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.unmask.data.life.FailureRows;
import org.unmask.data.life.LifeDataBuilder;
import org.unmask.data.life.LifeLayout;
import org.unmask.data.life.LifeReader;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.LifeStatus;
import org.unmask.data.life.NameList;
import org.unmask.data.life.Observation;
import org.unmask.data.life.ObservationReader;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.equivalent.estimation.KnownStates;
import org.unmask.model.equivalent.estimation.SystemDesign;
import org.unmask.system.Structure;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Row;

/**
 * Reads a life table whose rows may each name their components and structure, and sorts the rows by design and by what
 * they know of single components.
 */
final class MixedReader implements Group.Reader<MixedTable> {

    private final Fields fields;
    private final Structure usual;
    private final ObservationReader reader;
    private final Field components;
    private final Field structure;
    private final NameList componentNames;
    private final StateReader states;
    private final int mostListed;
    private long rowsRead;
    private final Map<List<Object>, DesignRows> byCells = new HashMap<>();
    private final Map<String, DesignRows> byContent = new TreeMap<>();

    /** The rows of one design. It holds the components with these keys, or all if there are none. */
    private static final class DesignRows {
        private final List<String> names;
        private final List<String> keys;
        private final Structure structure;
        private final long firstRow;
        private final SortedMap<String, KnownStates.State> known;
        private final LifeDataBuilder builder = new LifeDataBuilder();
        private final FailureRows failures = new FailureRows();
        private final FailureRows all = new FailureRows();

        /** For each outcome, the fault of its first row if the known states turn out to rule it out. */
        private final Map<Optional<List<String>>, InputException> ifContradicted = new LinkedHashMap<>();

        private InputException ifStranger;

        /** The fault of a failure at age 0, which is one only if the design turns out to have spares. */
        private InputException ifRedundant;

        DesignRows(List<String> names, Structure structure, SortedMap<String, KnownStates.State> known, long firstRow) {
            this.known = known;
            this.names = names;
            this.keys = names.stream().map(NameList::key).distinct().sorted().toList();
            this.structure = structure;
            this.firstRow = firstRow;
        }
    }

    /** @param mostListed the most rows that are kept track of one by one, survivors too */
    MixedReader(LifeLayout layout, Structure usual, int mostListed) {
        this.mostListed = mostListed;
        this.fields = layout.fields();
        this.usual = usual;
        this.reader = new ObservationReader(layout);
        this.components = fields.get(LifeRoles.COMPONENTS);
        this.structure = fields.get(LifeRoles.STRUCTURE);
        this.componentNames = new NameList(components);
        this.states = new StateReader(fields, reader);
    }

    @Override
    public void add(Row row) {
        Observation read = reader.read(row);
        List<String> held = componentNames.read(row);
        reader.components().add(held, row, components);
        if (read.count() == 0) {
            return;
        }
        StateReader.Inspection inspection = states.read(row, read);
        Observation observation = inspection.record();
        Object heldCell = held.isEmpty() ? "" : row.cell(components.index());
        DesignRows design = byCells.computeIfAbsent(
                List.of(heldCell, structure.text(row, ""), inspection.states()),
                cells -> design(row, held, inspection.states()));
        for (String candidate : observation.candidates()) {
            if (!held.isEmpty() && !held.contains(candidate) && !design.keys.contains(NameList.key(candidate))) {
                String fault = "has the candidate %s, but holds only %s."
                        .formatted(Text.quoted(candidate), Text.quotedList(held));
                String advice = "Add it to the system's components, or remove it from the candidates.";
                throw reader.fault(row, fields.get(LifeRoles.CANDIDATES), fault, advice);
            }
        }
        if (observation.status() == LifeStatus.FAILED && observation.time() == 0 && design.ifRedundant == null) {
            String fault = "fails at age 0, which takes several failures at one instant since it has spares.";
            String advice = "Enter it as failed-before the age at which it was first checked.";
            design.ifRedundant = reader.fault(row, fields.get(LifeRoles.TIME), fault, advice);
        }
        if (!design.known.isEmpty()) {
            Optional<List<String>> outcome = Optional.of(observation.candidates())
                    .filter(any -> observation.status().isFailure());
            design.ifContradicted.computeIfAbsent(outcome, any -> states.contradiction(row, observation));
        }
        int record = design.builder.add(withinSystem(observation, held));
        boolean isListed = ++rowsRead <= mostListed;
        if (isListed || observation.status().isFailure()) {
            String system = fields.get(LifeRoles.SYSTEM).text(row, "");
            if (isListed) {
                design.all.add(row.number(), system, observation.count(), record);
            }
            if (observation.status().isFailure()) {
                design.failures.add(row.number(), system, observation.count(), record);
            }
        }
    }

    /** A failure without candidates may be due to any component, but only to one that its system holds. */
    private static Observation withinSystem(Observation record, List<String> held) {
        return held.isEmpty()
                        || !record.status().isFailure()
                        || !record.candidates().isEmpty()
                ? record
                : new Observation(record.status(), record.time(), record.lastOk(), record.entry(), record.count(), held)
                        .withCovariates(record.covariates());
    }

    private DesignRows design(Row row, List<String> held, SortedMap<String, KnownStates.State> known) {
        var design = new DesignRows(held, structure(row), known, row.number());
        design.ifStranger = known.isEmpty() ? null : states.stranger(row);
        if (!held.isEmpty() && Math.max(held.size(), mentions(row, design.keys)) > design.keys.size()) {
            String advice = "Give like parts names of their own, as in pump1|pump2, and list them among "
                    + EquivalentSettings.SHARED_RATES + ".";
            throw reader.fault(row, components, "lists a component twice.", advice);
        }
        if (!held.isEmpty() && !design.structure.suits(held.size())) {
            String fault = "is %s, but holds %s.".formatted(design.structure, Text.count(held.size(), "component"));
            throw reader.fault(row, components, fault, "Correct its structure or its components.");
        }
        return byContent.computeIfAbsent(
                design.structure + "\n" + String.join("\n", design.keys) + (known.isEmpty() ? "" : "\t" + known),
                key -> design);
    }

    /** How often the cell names any of the components, since a list of names forgets its repeats. */
    private long mentions(Row row, List<String> keys) {
        return Arrays.stream(components.text(row).split("[|;,{}\\[\\]\"']|(?<=\\d)\\s+(?=\\d)"))
                .filter(item -> keys.contains(NameList.key(item)))
                .count();
    }

    private Structure structure(Row row) {
        if (structure.isMissing(row)) {
            return usual;
        }
        String text = structure.text(row);
        String advice = "Write series, parallel, or like 2-of-3 if two of three must work.";
        return Structure.read(text)
                .orElseThrow(() -> structure.fault(row, Text.quoted(text) + " is not a structure.", advice));
    }

    @Override
    public MixedTable finish() {
        List<String> named = reader.components().names();
        List<String> names = named.isEmpty() ? List.of(LifeReader.ONLY_COMPONENT) : named;
        ToIntFunction<String> places = reader.components().places();
        List<SystemDesign> designs = new ArrayList<>();
        List<FailureRows> failures = new ArrayList<>();
        List<FailureRows> all = new ArrayList<>();
        byContent.values().stream()
                .sorted(Comparator.comparingLong(rows -> rows.firstRow))
                .forEach(rows -> check(rows, named));
        for (DesignRows rows : byContent.values()) {
            int[] members = rows.names.isEmpty()
                    ? IntStream.range(0, names.size()).toArray()
                    : rows.names.stream().mapToInt(places).toArray();
            Arrays.sort(members);
            int required = rows.structure.required(members.length);
            List<String> held = IntStream.of(members)
                    .mapToObj(j -> NameList.key(names.get(j)))
                    .toList();
            KnownStates known = knownStates(rows, held, required);
            designs.add(new SystemDesign(members, required, rows.builder.build(names, places), known));
            rows.failures.renumber(rows.builder::rowOf);
            rows.all.renumber(rows.builder::rowOf);
            failures.add(rows.failures);
            all.add(rows.all);
        }
        return new MixedTable(names, designs, failures, rowsRead <= mostListed ? all : List.of(), reader.notes());
    }

    /** @param held the keys of the design's members */
    private static KnownStates knownStates(DesignRows rows, List<String> held, int required) {
        if (!held.containsAll(rows.known.keySet())) {
            throw rows.ifStranger;
        }
        Map<Integer, KnownStates.State> byMember = new HashMap<>();
        rows.known.forEach((key, state) -> byMember.put(held.indexOf(key), state));
        var known = new KnownStates(byMember);
        rows.ifContradicted.forEach((outcome, fault) -> {
            boolean isPossible = outcome.map(listed -> listed.isEmpty() ? held : listed)
                    .map(listed -> listed.stream()
                            .anyMatch(name ->
                                    known.allowsStopBy(held.indexOf(NameList.key(name)), held.size(), required)))
                    .orElse(known.allowsWorking(held.size() - required));
            if (!isPossible) {
                throw fault;
            }
        });
        return known;
    }

    /** Checks what depends on the number of all components, which is known only now. */
    private void check(DesignRows rows, List<String> all) {
        int held = rows.names.isEmpty() ? all.size() : rows.names.size();
        if (!rows.structure.suits(held) || rows.names.isEmpty() && held < 2 && rows.structure == Structure.PARALLEL) {
            throw new InputException(
                    "The system of row %d is %s, but the table names %s."
                            .formatted(rows.firstRow, rows.structure, Text.count(held, "component")),
                    "List what it holds in the components column, or name all as " + LifeSettings.COMPONENTS + ".");
        }
        if (rows.ifRedundant != null && rows.structure.required(held) < held) {
            throw rows.ifRedundant;
        }
    }
}
