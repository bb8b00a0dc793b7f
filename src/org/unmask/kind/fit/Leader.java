package org.unmask.kind.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.unmask.kind.fit.ParameterEstimates.Entry;

/**
 * The component that has the most of some quantity, such as a rate or a cause probability, and how sure that is.
 *
 * @param rivals the others whose limits reach the leader's, highest first
 */
public record Leader(Entry first, Entry next, List<Entry> rivals) {
    /** Takes every component's entry. Empty if there is only one, or if any is not identified and so might lead. */
    public static Optional<Leader> among(List<Entry> entries) {
        if (entries.size() < 2
                || entries.stream()
                        .anyMatch(entry -> Double.isNaN(entry.estimate().value()))) {
            return Optional.empty();
        }
        List<Entry> ranked = entries.stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.estimate().value()))
                .toList();
        Entry first = ranked.get(0);
        List<Entry> rivals = ranked.stream()
                .skip(1)
                .filter(other -> !(other.estimate().upper() < first.estimate().lower()))
                .toList();
        return Optional.of(new Leader(first, ranked.get(1), rivals));
    }

    /** Whether the leader's limits lie above those of every other component. */
    public boolean isCertain() {
        return rivals.isEmpty();
    }

    /** What ends a sentence that names the next component, before its full stop. It is empty for a certain leader. */
    public String hedge() {
        if (isCertain()) {
            return "";
        }
        return rivals.contains(next)
                ? "; their limits overlap, so the order is not certain"
                : "; the limits of a later one overlap the leader's, so the order is not certain";
    }
}
