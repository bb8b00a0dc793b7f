package org.unmask.calibration;

import java.util.stream.LongStream;

/** How many data sets a study draws for each of its rows, and from which seeds. */
record Trials(int dataSets, long firstSeed) {
    /** Reads {@code [data sets] [first seed]}; the defaults are those behind the figures in docs/calibration.md. */
    static Trials of(String[] args, int dataSets, long firstSeed) {
        return new Trials(
                args.length > 0 ? Integer.parseInt(args[0]) : dataSets,
                args.length > 1 ? Long.parseLong(args[1]) : firstSeed);
    }

    /** One seed for each data set. */
    long[] seeds() {
        return LongStream.range(firstSeed, firstSeed + dataSets).toArray();
    }

    /** A part of these trials, for a row that is costly. */
    Trials fewer(int divisor) {
        return new Trials(Math.max(1, dataSets / divisor), firstSeed);
    }
}
