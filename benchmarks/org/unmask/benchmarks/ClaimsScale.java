package org.unmask.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.message.Text;
import org.unmask.testing.SimulatedDatabase;

/** Claims Forecast beside Warranty Data, on five million units with a million claims of 50 parts, in a 2 GB heap. */
final class ClaimsScale {
    private ClaimsScale() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        SimulatedDatabase database = SimulatedDatabase.ordinary(5_000_000 / 36 + 1);
        database.registered = 1;
        database.parts = IntStream.range(0, 50)
                .mapToObj(i -> SimulatedDatabase.Part.weibull("part " + i, 0.6 + i / 30.0, 0.0015 + i / 2250.0)
                        .costing(SimulatedDatabase.lognormal(20 + 10 * i, 0.5)))
                .toList();
        database.draw(1).write(Files.createDirectories(bench.path("in")));
        String claims;
        try (Stream<String> lines = Files.lines(bench.path("in").resolve("claims.csv"))) {
            claims = Text.number(lines.count() - 1.0);
        }
        bench.header("Command", "Claims", "Seconds", "CPU s");
        for (String command : List.of("warranty", "claims")) {
            Bench.Cost cost = bench.process("java -Xmx2g -jar target/unmask.jar " + command
                    + " --units @in/units.csv --claims @in/claims.csv --warranty-days 1096 --out @out --as-of "
                    + database.asOf);
            bench.row(command, claims, cost.wall(), cost.cpu());
        }
    }
}
