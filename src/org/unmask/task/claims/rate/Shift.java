package org.unmask.task.claims.rate;

import java.util.Arrays;
import java.util.stream.Stream;
import org.unmask.task.claims.fleet.Dimension;

/**
 * A stretch of lots, or of calendar months, whose rate differs from the others'.
 *
 * @param last {@link #LASTING} if it has not ended
 * @param yearly whether it comes back in the same months of every year
 */
public record Shift(Dimension dimension, int first, int last, boolean yearly) {
    public static final int LASTING = Short.MAX_VALUE;

    Shift(Dimension dimension, int first, int last) {
        this(dimension, first, last, false);
    }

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

    /** Tells its term from those of other shifts. */
    Term.Key key() {
        int index = first << Short.SIZE | last;
        return new Term.Key(Term.Source.SHIFT, yearly ? ~index : index, dimension);
    }

    Term term(int levels) {
        int from = yearly ? 0 : first;
        double[] values = new double[(yearly ? levels : Math.min(last + 1, levels)) - from];
        Arrays.setAll(values, i -> !yearly || Math.floorMod(i - first, 12) <= last - first ? 1 : 0);
        return new Term(
                Term.Source.SHIFT,
                key().index(),
                dimension,
                from,
                values,
                isLasting() ? 0 : 0.5,
                isLasting() ? 0.7 : 1);
    }

    /** The shifts that begin or end one level away, or that differ only after so many levels that were seen. */
    Stream<Shift> neighbours(int seen) {
        Stream.Builder<Shift> near = Stream.builder();
        near.add(between(first - 1, last)).add(between(first + 1, last));
        if (isLasting()) {
            return near.add(between(first, seen - 1)).build();
        }
        near.add(between(first, last - 1)).add(between(first, last + 1)).add(new Shift(dimension, first, LASTING));
        return (dimension == Dimension.MONTH ? near.add(new Shift(dimension, first, last, !yearly)) : near).build();
    }

    private Shift between(int from, int to) {
        return new Shift(dimension, from, to, yearly);
    }
}
