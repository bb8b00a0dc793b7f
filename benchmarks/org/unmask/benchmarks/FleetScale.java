package org.unmask.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import org.unmask.benchmarks.Bench.Cost;
import org.unmask.message.Text;
import org.unmask.testing.WarrantyExport;

/** Whole runs with default settings in a 2 GB heap, at full size and at a tenth, with every output file written. */
final class FleetScale {
    /** Writes an input of the given size into the folder "in". */
    @FunctionalInterface
    private interface Input {
        void write(int size) throws IOException;
    }

    private FleetScale() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        bench.header("Run", "Size", "Seconds", "CPU s", "A tenth: seconds", "CPU s", "Growth in seconds");
        measure(
                bench,
                "Masked rows, five components",
                10_000_000,
                size -> bench.unmask(
                        "simulate masked " + Bench.FIVE_COMPONENTS + " --no-report --out @in --systems " + size),
                "masked @in/data.csv");
        measure(
                bench,
                "Weibull rows, five covariates",
                10_000_000,
                size -> bench.unmask(AgainstSurvreg.ONE_PART + AgainstSurvreg.UNLIKE_UNITS
                        + " --no-report --out @in --systems " + size),
                "masked @in/data.csv" + AgainstSurvreg.options(AgainstSurvreg.COVARIATES));
        measure(
                bench,
                "SRP systems, 16 sockets",
                1_000_000,
                size -> bench.unmask("simulate srp --life weibull(3.9,7.7) --sockets 16 --end uniform(2,7)"
                        + " --no-report --out @in --systems " + size),
                "srp @in/data.csv --sockets 16");
        measure(
                bench,
                "Warranty units",
                5_000_000,
                size -> new WarrantyExport(size, 1).write(Files.createDirectories(bench.path("in"))),
                "warranty --units @in/units.csv --claims @in/claims.csv --as-of " + WarrantyExport.AS_OF);
    }

    private static void measure(Bench bench, String name, int size, Input input, String command)
            throws IOException, InterruptedException {
        String limited = "java -Xmx2g -jar target/unmask.jar " + command + " --out @out";
        input.write(size / 10);
        Cost tenth = bench.process(limited);
        input.write(size);
        Cost full = bench.process(limited);
        bench.row(
                name,
                Text.number(size),
                full.wall(),
                full.cpu(),
                tenth.wall(),
                tenth.cpu(),
                full.wall() / tenth.wall());
    }
}
