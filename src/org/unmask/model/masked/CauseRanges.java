package org.unmask.model.masked;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;

/** How many of the failures so far each component can have caused, whatever decided which candidates were listed. */
final class CauseRanges {
    /**
     * The range of one component, or of several together.
     *
     * @param least the failures that nothing else can have caused
     * @param most those for which it is a candidate
     */
    record Range(long least, long most) {
        boolean isWide() {
            return least < most;
        }

        /** Whether the masked failures decide if the other has caused more than this one. */
        boolean canBeOvertakenBy(Range other) {
            return other.most > least && other.least <= most && (isWide() || other.isWide());
        }
    }

    private final List<int[]> sets;
    private final long[] failures;

    CauseRanges(LifeData data) {
        sets = data.candidateSets();
        failures = new long[sets.size()];
        for (int row = 0; row < data.size(); row++) {
            failures[data.candidateSet(row)] += data.status(row).isFailure() ? data.count(row) : 0;
        }
    }

    Range of(int component) {
        return of(List.of(component));
    }

    Range of(List<Integer> components) {
        long least = 0;
        long most = 0;
        for (int set = 0; set < failures.length; set++) {
            long among =
                    Arrays.stream(sets.get(set)).filter(components::contains).count();
            least += among == sets.get(set).length ? failures[set] : 0;
            most += among > 0 ? failures[set] : 0;
        }
        return new Range(least, most);
    }

    /** Whether any failure has several candidates. */
    boolean isAnyMasked() {
        return IntStream.range(0, failures.length).anyMatch(set -> failures[set] > 0 && sets.get(set).length > 1);
    }
}
