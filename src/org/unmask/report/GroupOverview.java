package org.unmask.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.message.Text;
import org.unmask.result.Section;
import org.unmask.task.Result;

/**
 * What to show of a result that may have any number of groups.
 *
 * @param general the sections without a heading
 * @param groups the others
 */
public record GroupOverview(List<Section> general, List<Section> groups) {
    public static GroupOverview of(Result result) {
        return new GroupOverview(
                result.sections().stream().filter(s -> s.heading().isEmpty()).toList(),
                result.sections().stream().filter(s -> !s.heading().isEmpty()).toList());
    }

    /** Whether the section has nothing to show but the reason. */
    static boolean failed(Section section) {
        return !section.warnings().isEmpty()
                && section.findings().isEmpty()
                && section.tables().isEmpty()
                && section.figures().isEmpty();
    }

    /** The first few groups that have a result. */
    List<Section> detailed(int most) {
        return groups.stream().filter(group -> !failed(group)).limit(most).toList();
    }

    /** Groups that failed, then those with warnings, then the rest. */
    public List<Section> worstFirst(int most) {
        Comparator<Section> worstFirst = Comparator.comparing((Section group) -> !failed(group))
                .thenComparing(group -> group.warnings().isEmpty());
        return groups.stream().sorted(worstFirst).limit(most).toList();
    }

    /** "1,000 groups: 3 without a result and 40 with warnings." */
    public String tally() {
        long failed = groups.stream().filter(GroupOverview::failed).count();
        long warned = groups.stream().filter(s -> !s.warnings().isEmpty()).count() - failed;
        List<String> counts = Stream.of(failed + " without a result", warned + " with warnings")
                .filter(count -> !count.startsWith("0"))
                .toList();
        return Text.count(groups.size(), "group")
                + (counts.isEmpty() ? ", none with a warning" : ": " + Text.list(counts)) + ".";
    }
}
