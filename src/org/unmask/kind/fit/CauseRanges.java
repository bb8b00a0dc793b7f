package org.unmask.kind.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.message.Text;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** How many of the failures so far each component can have caused, whatever decided which candidates were listed. */
public final class CauseRanges {
    /** The failures so far: those that the fit puts down to each component, and the range that needs no assumption. */
    public static final TableSpec TABLE = TableSpec.grouped("cause_ranges")
            .text("component")
            .number("attributed")
            .integer("at_least", "at_most")
            .number("share", "least_share", "most_share");

    /** A component is often listed from this many failures on, if they are at least a tenth of all. */
    private static final int OFTEN = 10;

    /** Were it alone as often as the others are, so many such failures would fail to appear once in 55 tables. */
    private static final double MISSED_ALONE = 4;

    /**
     * The range of one component, or of several together.
     *
     * @param least the failures that nothing else can have caused
     * @param most those for which it is a candidate
     */
    public record Range(long least, long most) {
        boolean isWide() {
            return least < most;
        }

        /** Whether the masked failures decide if the other has caused more than this one. */
        boolean canBeOvertakenBy(Range other) {
            return other.most > least && other.least <= most && (isWide() || other.isWide());
        }
    }

    private record CandidateSet(int[] members, long failures) {}

    private final List<String> components;
    private final List<CandidateSet> sets = new ArrayList<>();
    private final double failures;

    /** Every component of the data, and after them those of the fitted model that join several. */
    private final Map<String, Range> byName = new LinkedHashMap<>();

    /** The same, without the members of joined ones. */
    private final Map<String, Range> distinguishable = new LinkedHashMap<>();

    /** The samples have the same components. */
    public CauseRanges(List<LifeData> samples) {
        components = samples.get(0).components();
        failures = samples.stream().mapToLong(LifeData::failures).sum();
        samples.forEach(this::addSets);
        for (int j = 0; j < components.size(); j++) {
            byName.put(components.get(j), of(List.of(j)));
        }
        distinguishable.putAll(byName);
    }

    private void addSets(LifeData data) {
        long[] counts = new long[data.candidateSets().size()];
        for (int row = 0; row < data.size(); row++) {
            counts[data.candidateSet(row)] += data.count(row);
        }
        IntStream.range(0, counts.length)
                .filter(set -> set != LifeData.NO_CANDIDATES && counts[set] > 0)
                .forEach(set -> sets.add(new CandidateSet(data.candidateSets().get(set), counts[set])));
    }

    private Range of(List<Integer> members) {
        long least = 0;
        long most = 0;
        for (CandidateSet set : sets) {
            long among = Arrays.stream(set.members).filter(members::contains).count();
            least += among == set.members.length ? set.failures : 0;
            most += among > 0 ? set.failures : 0;
        }
        return new Range(least, most);
    }

    /** Lets one name stand for components that the data cannot tell apart. */
    public void join(String name, List<Integer> members) {
        members.stream().map(components::get).forEach(distinguishable::remove);
        byName.put(name, of(members));
        distinguishable.put(name, byName.get(name));
    }

    public Range range(String component) {
        return byName.get(component);
    }

    public Set<String> distinguishable() {
        return Collections.unmodifiableSet(distinguishable.keySet());
    }

    private boolean isAnyMasked() {
        return sets.stream().anyMatch(set -> set.members.length > 1);
    }

    /** Adds the table, given the failures that the fit puts down to each component; NaN where it cannot tell. */
    public void addTo(GroupFit<?> result, ToDoubleFunction<String> attributed) {
        List<Object[]> rows = new ArrayList<>();
        byName.forEach((name, range) -> {
            double caused = distinguishable.containsKey(name) ? attributed.applyAsDouble(name) : Double.NaN;
            rows.add(new Object[] {
                name, caused, range.least, range.most, caused / failures, range.least / failures, range.most / failures
            });
        });
        result.rows(TABLE, Rows.of(rows));
        if (isAnyMasked()) {
            result.show(
                    "Failures so far, by the fit and without assuming anything of the masking", TABLE, Rows.of(rows));
        }
    }

    /** The component that could overtake this one furthest if the masked failures were shared out otherwise. */
    public Optional<String> challenger(String leader) {
        return distinguishable.keySet().stream()
                .filter(other -> !other.equals(leader) && byName.get(leader).canBeOvertakenBy(byName.get(other)))
                .max(Comparator.comparingLong(other -> byName.get(other).most()));
    }

    /** For a leader whose limits make it certain, but which the masking could overturn. */
    public void warnOfLeader(String leader, String challenger, GroupFit<?> result) {
        result.warning(
                ("That %s leads rests on the assumption that the suspects listed do not depend on the true cause."
                                + " Without it, the data only show that it caused %s of"
                                + " the failures so far, and %s %s. Ask how"
                                + " the diagnosis is made, or tear down some of the masked failures.")
                        .formatted(Text.quoted(leader), shares(leader), Text.quoted(challenger), shares(challenger)));
    }

    /** A component's range as {@code 42% to 83%}. */
    public String shares(String component) {
        Range range = byName.get(component);
        String least = Text.percent(range.least() / failures);
        return range.isWide() ? least + " to " + Text.percent(range.most() / failures) : least;
    }

    /** Such a component may never fail, or may always be diagnosed with another: the data look the same. */
    public void warnOfNeverAlone(GroupFit<?> result) {
        List<String> names = distinguishable.keySet().stream()
                .filter(name -> isOftenListedAndNeverAlone(byName.get(name)))
                .toList();
        if (!names.isEmpty()) {
            result.warning(("Often listed, but never the only suspect: %s. If the diagnosis cannot single out such a"
                            + " component, the fit gives its failures to the others. %s may have caused anything from"
                            + " %s of the failures so far; only teardowns can tell.")
                    .formatted(Text.quotedList(names), Text.quoted(names.get(0)), shares(names.get(0))));
        }
    }

    /** Where all components are seldom alone, one that never is says nothing, unless that holds for all of them. */
    private boolean isOftenListedAndNeverAlone(Range range) {
        if (range.least() > 0 || range.most() < Math.max(OFTEN, failures / 10)) {
            return false;
        }
        long alone = distinguishable.values().stream().mapToLong(Range::least).sum();
        long listed = distinguishable.values().stream().mapToLong(Range::most).sum() - range.most();
        return alone == 0 || range.most() * (double) alone / listed >= MISSED_ALONE;
    }

    /** Adds nothing if no failure has several candidates. */
    public void noteUsualAssumption(GroupFit<?> result) {
        if (isAnyMasked()) {
            noteAssumption("the same candidates would have been listed whichever of them had failed", result);
        }
    }

    /** Takes the clause on how candidates are listed. */
    public static void noteAssumption(String onListing, GroupFit<?> result) {
        result.note("The fit assumes that components fail independently, that the true cause is always among the"
                + " candidates, and that " + onListing + ". The fit check compares ages only, and does not test this.");
    }
}
