package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unmask.data.life.LifeData;
import org.unmask.kind.fit.GroupFit;
import org.unmask.message.Text;
import org.unmask.model.masked.CauseRanges.Range;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** What a fit owes to the assumption that the candidates do not depend on the cause, and what holds without it. */
final class MaskingDoubts {
    /** The failures so far: those that the fit puts down to each component, and the range that needs no assumption. */
    static final TableSpec RANGES = TableSpec.grouped("cause_ranges")
            .text("component")
            .number("attributed")
            .integer("at_least", "at_most")
            .number("share", "least_share", "most_share");

    /** A component is often listed from this many failures on, if they are at least a tenth of all. */
    private static final int OFTEN = 10;

    /** Were it alone as often as the others are, so many such failures would fail to appear once in 55 tables. */
    private static final double MISSED_ALONE = 4;

    private final LifeData data;
    private final CauseRanges ranges;
    private final Map<String, Double> attributed;

    /** Every component of the data, and after them those of the fitted model that join several. */
    private final Map<String, Range> byName = new LinkedHashMap<>();

    /** The same, without the members of joined ones. */
    private final Map<String, Range> distinguishable = new LinkedHashMap<>();

    /**
     * @param joined the members of each fitted component that stands for several
     * @param attributed the failures that the fit puts down to each of its components
     */
    MaskingDoubts(LifeData data, Map<String, List<Integer>> joined, Map<String, Double> attributed) {
        this.data = data;
        this.attributed = attributed;
        ranges = new CauseRanges(data);
        for (int j = 0; j < data.components().size(); j++) {
            byName.put(data.components().get(j), ranges.of(j));
        }
        joined.forEach((name, members) -> byName.put(name, ranges.of(members)));
        distinguishable.putAll(byName);
        joined.values().stream()
                .flatMap(List::stream)
                .map(data.components()::get)
                .forEach(distinguishable::remove);
    }

    void addRanges(GroupFit<?> result) {
        double all = data.failures();
        List<Object[]> rows = new ArrayList<>();
        byName.forEach((name, range) -> {
            double caused = distinguishable.containsKey(name) ? attributed.getOrDefault(name, 0.0) : Double.NaN;
            rows.add(new Object[] {
                name, caused, range.least(), range.most(), caused / all, range.least() / all, range.most() / all
            });
        });
        result.rows(RANGES, Rows.of(rows));
        if (ranges.isAnyMasked()) {
            result.show(
                    "Failures so far, by the fit and without assuming anything of the masking", RANGES, Rows.of(rows));
        }
    }

    /** The component that could overtake this one furthest if the masked failures were shared out otherwise. */
    Optional<String> challenger(String leader) {
        return distinguishable.keySet().stream()
                .filter(other -> !other.equals(leader) && byName.get(leader).canBeOvertakenBy(byName.get(other)))
                .max(Comparator.comparingLong(other -> byName.get(other).most()));
    }

    /** Warns if the masking could overturn a leader whose limits make it certain. */
    void warnOfLeader(String leader, GroupFit<?> result) {
        challenger(leader)
                .ifPresent(other -> result.warning(
                        ("That %s leads rests on the assumption that the suspects listed do not depend on the true"
                                        + " cause. Without it, the data only show that it caused %s of the failures so"
                                        + " far, and %s %s. Ask how the diagnosis is made, or tear down some of the"
                                        + " masked failures.")
                                .formatted(Text.quoted(leader), shares(leader), Text.quoted(other), shares(other))));
    }

    /** A component's range as {@code 42% to 83%}. */
    String shares(String component) {
        Range range = byName.get(component);
        String least = Text.percent(range.least() / (double) data.failures());
        return range.isWide() ? least + " to " + Text.percent(range.most() / (double) data.failures()) : least;
    }

    /** Such a component may never fail, or may always be diagnosed with another: the data look the same. */
    void warnOfNeverAlone(GroupFit<?> result) {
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
        if (range.least() > 0 || range.most() < Math.max(OFTEN, data.failures() / 10.0)) {
            return false;
        }
        long alone = distinguishable.values().stream().mapToLong(Range::least).sum();
        long listed = distinguishable.values().stream().mapToLong(Range::most).sum() - range.most();
        return alone == 0 || range.most() * (double) alone / listed >= MISSED_ALONE;
    }

    void noteAssumptions(GroupFit<?> result) {
        if (ranges.isAnyMasked()) {
            result.note("The fit assumes that components fail independently, that the true cause is always among the"
                    + " candidates, and that the same candidates would have been listed whichever of them had failed."
                    + " The fit check compares ages only, and does not test this.");
        }
    }
}
