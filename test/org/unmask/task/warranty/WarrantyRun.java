package org.unmask.task.warranty;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unmask.message.Text;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Tables;

/** Runs a command on files made from text, in which a slash between spaces ends a line, and reads what it wrote. */
record WarrantyRun(Path out, CommandRun run) {
    static WarrantyRun of(Path folder, String units, String claims, String options) {
        return run(folder, "--as-of 2026-06-30 " + options, "--units", units, "--claims", claims);
    }

    static WarrantyRun nevada(Path folder, String chart, String options) {
        return run(folder, options, "--nevada", chart);
    }

    private static WarrantyRun run(Path folder, String options, String... flagsAndTexts) {
        Path out = folder.resolve("out");
        List<Object> args = new ArrayList<>(List.of("warranty", "--no-report", "--out", out));
        options.lines().flatMap(line -> Stream.of(line.split(" "))).forEach(args::add);
        try {
            for (int i = 0; i < flagsAndTexts.length; i += 2) {
                Path file = folder.resolve(flagsAndTexts[i].substring(2) + ".csv");
                args.add(flagsAndTexts[i]);
                args.add(Files.writeString(file, flagsAndTexts[i + 1].replace(" / ", "\n")));
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return new WarrantyRun(out, CommandRun.of(args.toArray()));
    }

    /** For each row of a table, the given cells with spaces between. */
    List<String> rows(String table, String... columns) {
        assertThat(run.status()).as(run.err()).isZero();
        return Tables.rows(Tables.read(out.resolve(table + ".csv"))).stream()
                .map(row -> Stream.of(columns)
                        .map(column -> row.get(column) instanceof Double value ? Text.number(value) : row.text(column))
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    List<String> life() {
        return rows("life", "system", "time", "status", "candidates");
    }

    List<String> history() {
        return rows("history", "system", "time", "event", "count");
    }

    /** What was printed, on one line. */
    String said() {
        return (run.out() + run.err()).replaceAll("\\s+", " ");
    }
}
