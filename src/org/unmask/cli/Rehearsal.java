package org.unmask.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs a few small commands in a given folder, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "simulate srp --life weibull(2,7) --sockets 4 --end 5 --systems 20 --out @histories --no-report",
            "srp @histories/data.csv --sockets 4 --out @srp",
            "simulate masked --component a=weibull(2,7) --component"
                    + " b=weibull(1,9) --systems 50 --out @lives --no-report",
            "masked @lives/data.csv --out @masked",
            "forecast --model @srp/model.json --fleet @histories/data.csv --period 1 --out @forecast --no-report",
            "claims --units @units.csv --claims @claims.csv --as-of 2025-12-31 --warranty-months 24 --out @claims");

    private Rehearsal() {}

    /** Ends with the status of the first command that fails. */
    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(Path.of(args[0])));
    }

    static int run(Path folder) throws IOException {
        Files.writeString(folder.resolve("units.csv"), "system,in_service,count\na,2025-01-10,500\nb,2025-03-10,500\n");
        Files.writeString(
                folder.resolve("claims.csv"), "system,date,part,cost\na,2025-06-01,x,10\nb,2025-11-20,y,20\n");
        var silent = new PrintWriter(Writer.nullWriter());
        for (String command : COMMANDS) {
            String[] words = Stream.of(command.split(" "))
                    .map(word -> word.startsWith("@")
                            ? folder.resolve(word.substring(1)).toString()
                            : word)
                    .toArray(String[]::new);
            int status = Main.run(silent, silent, words);
            if (status != 0) {
                return status;
            }
        }
        return 0;
    }
}
