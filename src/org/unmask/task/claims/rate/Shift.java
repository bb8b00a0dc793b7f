package org.unmask.task.claims.rate;

import java.util.Arrays;
import java.util.stream.Stream;
import org.unmask.task.claims.fleet.Dimension;

/**
 * A stretch of lots, or of calendar months, whose rate differs from the others'.
 *
 * @param last {@link #LASTING} if it has not ended
 */
public record Shift(Dimension dimension, int first, int last) {
    public static final int LASTING = Short.MAX_VALUE;

    public boolean isLasting() {
        return last == LASTING;
    }

    /** The log of the odds for it before the claims are seen, among so many levels. */
    double logPrior(int levels) {
        if (dimension == Dimension.MONTH) {
            // Of the changes that have held for longer, more will last.
            return Math.log(0.05 / levels) - (isLasting() ? 0 : (last - first) * Math.log(2));
        }
        return Math.log(0.25 / levels / (isLasting() || first == last ? 1 : levels));
    }

    Term term(int levels) {
        double[] ones = new double[Math.min(last + 1, levels) - first];
        Arrays.fill(ones, 1);
        return new Term(
                Term.Source.SHIFT,
                first << Short.SIZE | last,
                dimension,
                first,
                ones,
                isLasting() ? 0 : 0.5,
                isLasting() ? 0.7 : 1);
    }

    /** The shifts that begin or end one level away, or that differ only after so many levels that were seen. */
    Stream<Shift> neighbours(int seen) {
        Stream<Shift> ends = isLasting()
                ? Stream.of(new Shift(dimension, first, seen - 1))
                : Stream.of(
                        new Shift(dimension, first, last - 1),
                        new Shift(dimension, first, last + 1),
                        new Shift(dimension, first, LASTING));
        return Stream.concat(
                Stream.of(new Shift(dimension, first - 1, last), new Shift(dimension, first + 1, last)), ends);
    }
}
