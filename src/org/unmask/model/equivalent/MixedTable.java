package org.unmask.model.equivalent;

import java.util.Comparator;
import java.util.List;
import org.unmask.data.life.FailureRows;
import org.unmask.model.equivalent.estimation.SystemDesign;

/**
 * One group of a life table of mixed systems: its data, and what ties them to the input.
 *
 * @param failureRows for each design, the input rows that hold its failures
 * @param notes what was assumed in reading
 * @param warnings signs that the table means something else than was read
 */
public record MixedTable(
        List<String> components,
        List<SystemDesign> designs,
        List<FailureRows> failureRows,
        List<String> notes,
        List<String> warnings) {
    /** At most so many designs, those with the most systems first. */
    List<SystemDesign> commonest(int most) {
        return designs.stream()
                .sorted(Comparator.comparingLong(design -> -design.data().systems()))
                .limit(most)
                .toList();
    }
}
