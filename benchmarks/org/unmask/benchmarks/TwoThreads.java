package org.unmask.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Elapsed time with one thread and with two, once the compiler has warmed up. The files written must be identical. */
final class TwoThreads {
    private static final double WARM_UP_SECONDS = 10;
    private static final double MEASURED_SECONDS = 25;
    private static final int FEWEST_PAIRS = 3;
    private static final int GROUPS = 1000;
    private static final String TWO_COMPONENTS =
            "--component a=weibull(1.3,1000) --component b=weibull(2,900) --masking 0.2 --censor-quantile 0.8";

    private TwoThreads() {}

    static void run(Bench bench) throws IOException {
        bench.header("Run", "One thread, s", "Two threads, s", "Gain");
        bench.unmask("simulate masked " + Bench.FIVE_COMPONENTS + " --systems 1000 --no-report --out @one");
        measure(bench, "BCa bootstrap, 5,000 replicates", "masked @one/data.csv --interval bca --replicates 5000");
        measure(
                bench,
                "Study, 200 data sets",
                "simulate masked " + TWO_COMPONENTS + " --systems 200 --study --data-sets 200");
        bench.unmask("simulate masked " + TWO_COMPONENTS + " --systems 100000 --no-report --out @many");
        List<String> lines = Files.readAllLines(bench.path("many/data.csv"));
        Files.write(
                bench.path("groups.csv"),
                IntStream.range(0, lines.size())
                        .mapToObj(i -> (i == 0 ? "part" : "P" + i % GROUPS) + "," + lines.get(i))
                        .toList());
        measure(bench, "1,000 groups of 100 systems", "masked @groups.csv --group-column part");
    }

    private static void measure(Bench bench, String name, String command) throws IOException {
        List<Double> one = new ArrayList<>();
        List<Double> two = new ArrayList<>();
        // Each pair is timed back to back, since a shared machine's speed drifts.
        List<Double> gains = new ArrayList<>();
        for (double spent = 0; spent < WARM_UP_SECONDS; ) {
            spent += seconds(bench, command, 2);
        }
        for (double spent = 0; spent < MEASURED_SECONDS || gains.size() < FEWEST_PAIRS; ) {
            double alone = seconds(bench, command, 1);
            double together = seconds(bench, command, 2);
            one.add(alone);
            two.add(together);
            gains.add(alone / together);
            spent += alone + together;
        }
        try (Stream<Path> files = Files.list(bench.path("threads-1"))) {
            for (Path file : files.toList()) {
                if (Files.mismatch(file, bench.path("threads-2").resolve(file.getFileName())) >= 0) {
                    throw new IllegalStateException(name + ": " + file.getFileName() + " depends on the threads");
                }
            }
        }
        bench.row(name, Bench.median(one), Bench.median(two), Bench.median(gains));
    }

    private static double seconds(Bench bench, String command, int threads) {
        long start = System.nanoTime();
        bench.unmask(command + " --no-report --threads " + threads + " --out @threads-" + threads);
        return (System.nanoTime() - start) / 1e9;
    }
}
