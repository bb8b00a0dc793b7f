package org.unmask.analysis.equivalent;

import java.util.List;
import org.unmask.analysis.life.FailureRows;
import org.unmask.core.equivalent.Design;

/**
 * One group of a life table of mixed systems: its data, and what ties them to the input.
 *
 * @param failureRows for each design, the input rows that hold its failures
 * @param notes what was assumed in reading
 * @param warnings signs that the table means something else than was read
 */
public record MixedTable(
        List<String> components,
        List<Design> designs,
        List<FailureRows> failureRows,
        List<String> notes,
        List<String> warnings) {}
