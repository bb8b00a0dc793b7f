package org.unmask.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.calibration.MarkdownTable;
import org.unmask.testing.CommandRun;

/** A scratch folder, ways to run commands in it, and the table that a part prints. */
final class Bench implements AutoCloseable {
    /** Towell's system of five components. */
    static final String FIVE_COMPONENTS = "--component 1=weibull(1.2576,994.37) --component 2=weibull(1.1635,908.95)"
            + " --component 3=weibull(1.1308,840.11) --component 4=weibull(1.1802,940.13)"
            + " --component 5=weibull(1.2034,923.16) --masking 0.215 --censor-quantile 0.825";

    /** What a whole process took, in seconds, and what it printed. */
    record Cost(double wall, double cpu, String out) {}

    private final Path folder = Files.createTempDirectory("unmask-benchmark");

    Bench() throws IOException {}

    Path path(String name) {
        return folder.resolve(name);
    }

    /** Splits a command at its spaces, and puts the folder in place of each leading {@code @}. */
    private List<String> words(String command) {
        return Arrays.stream(command.split(" "))
                .map(word -> word.startsWith("@") ? path(word.substring(1)).toString() : word)
                .toList();
    }

    /** Runs Unmask in this process. */
    void unmask(String command) {
        CommandRun run = CommandRun.of(words(command).toArray());
        if (run.status() != 0) {
            throw new IllegalStateException(command + ": " + run.err());
        }
    }

    /** Runs a program and waits for it. */
    Cost process(String command) throws IOException, InterruptedException {
        List<String> timed = new ArrayList<>(List.of("bash", "-c", "TIMEFORMAT='%R %U %S'; time \"$@\"", "bash"));
        timed.addAll(words(command));
        Path out = path("out.txt");
        Path err = path("err.txt");
        var builder = new ProcessBuilder(timed).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        int status = builder.start().waitFor();
        List<String> errors = Files.readAllLines(err);
        if (status != 0) {
            throw new IOException(command + ": " + errors);
        }
        double[] seconds = Arrays.stream(errors.get(errors.size() - 1).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Cost(seconds[0], seconds[1] + seconds[2], Files.readString(out));
    }

    void header(String... columns) {
        MarkdownTable.header(columns);
    }

    void row(Object... cells) {
        MarkdownTable.row(cells);
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
