package org.unmask.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;

class OutputFolderTest {
    private static final OutputFolder.FileContent NEW = out -> out.write("new".getBytes(UTF_8));

    private static final Map<String, OutputFolder.FileContent> BOTH = new TreeMap<>(Map.of("a.csv", NEW, "b.csv", NEW));

    @TempDir
    private Path folder;

    @Test
    void replacesItsOwnFilesAndLeavesOthers() throws IOException {
        writeOld("a.csv", "report.html", "notes.txt");
        OutputFolder.check(folder, List.of())
                .write(List.of(Map.of("a.csv", NEW)), List.of("report.html"), Execution.SERIAL);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "notes.txt");
        assertThat(folder.resolve("a.csv")).hasContent("new");
    }

    @Test
    void aFailedWriteChangesNothing() throws IOException {
        writeOld("a.csv", "report.html");
        Map<String, OutputFolder.FileContent> files = new TreeMap<>(Map.of("a.csv", NEW, "b.csv", out -> {
            throw new IOException("No space left on device");
        }));
        assertThatThrownBy(() -> OutputFolder.check(folder, List.of())
                        .write(List.of(files), List.of("report.html"), Execution.SERIAL))
                .hasMessageContaining("no space left");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "report.html");
        assertThat(folder.resolve("a.csv")).hasContent("old");
    }

    @Test
    void aFailedRenameBringsTheOldFilesBack() throws IOException {
        writeOld("a.csv");
        Map<String, OutputFolder.FileContent> files = new TreeMap<>(
                Map.of("a.csv", NEW, "b.csv", out -> Files.createDirectories(folder.resolve("b.csv/in-the-way"))));
        assertThatThrownBy(
                        () -> OutputFolder.check(folder, List.of()).write(List.of(files), List.of(), Execution.SERIAL))
                .hasMessageContaining("No file there was changed");
        assertThat(folder.resolve("a.csv")).hasContent("old");
    }

    @Test
    void neverOverwritesAnInputUnderAnyName() throws IOException {
        writeOld("a.csv");
        OutputFolder target =
                OutputFolder.check(folder, List.of(folder.resolve(".").resolve("a.csv")));
        assertThatThrownBy(() -> target.write(List.of(Map.of("a.csv", NEW)), List.of(), Execution.SERIAL))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("overwrite the input", "--out");
        assertThat(folder.resolve("a.csv")).hasContent("old");
    }

    @Test
    void checksTheFolderWithoutMakingIt() throws IOException {
        writeOld("file");
        OutputFolder.check(folder.resolve("new/deeper"), List.of());
        assertThat(folder.toFile().list()).containsExactly("file");
        assertThatThrownBy(() -> OutputFolder.check(folder.resolve("file/results"), List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is not a folder");
    }

    @Test
    void aFailedRollbackKeepsTheOldFilesAndSaysWhere() throws IOException {
        writeOld("a.csv", "b.csv");
        int[] moves = {0};
        var failing = new OutputFolder(folder, List.of(), (from, to) -> {
            if (++moves[0] > 3) {
                throw new IOException("Stale file handle");
            }
            Files.move(from, to);
        });
        Throwable fault = catchThrowable(() -> failing.write(List.of(BOTH), List.of(), Execution.SERIAL));
        Path hidden = hiddenFolders().get(0);
        assertThat(fault)
                .hasMessageContainingAll("stale file handle", "could not be put back", hidden.toString(), "replaced-")
                .hasMessageNotContaining("No file there was changed");
        assertNextRunKeepsOldFilesIn(hidden);
    }

    @Test
    void oneStuckFileDoesNotStopTheRestOfTheRollback() throws IOException {
        writeOld("a.csv", "b.csv");
        var failing = new OutputFolder(folder, List.of(), (from, to) -> {
            if (to.equals(folder.resolve("b.csv"))) {
                throw new IOException("In use");
            }
            Files.move(from, to);
        });
        assertThatThrownBy(() -> failing.write(List.of(BOTH), List.of(), Execution.SERIAL))
                .hasMessageContaining("could not be put back");
        assertThat(folder.resolve("a.csv")).hasContent("old");
        assertThat(hiddenFolders().get(0).resolve("replaced-b.csv")).hasContent("old");
    }

    @Test
    void clearsTheFolderOfAnotherProcessOnlyOnceThatIsKilled() throws IOException, InterruptedException {
        Process other = startOtherRun("writing");
        try {
            assertThat(clearAbandoned()).isEmpty();
            assertThat(hiddenFolders().get(0).resolve("a.csv")).exists();
        } finally {
            other.destroyForcibly().waitFor();
        }
        assertThat(clearAbandoned()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void keepsTheOldFilesOfARunThatWasKilledWhileReplacingThem() throws IOException, InterruptedException {
        writeOld("a.csv", "b.csv");
        Process other = startOtherRun("replacing");
        try {
            assertThat(clearAbandoned()).isEmpty();
        } finally {
            other.destroyForcibly().waitFor();
        }
        assertNextRunKeepsOldFilesIn(hiddenFolders().get(0));
    }

    @Test
    void leavesARunInTheSameProcessAndFoldersThatAreNotItsOwn() throws IOException {
        Path backup = Files.createDirectory(folder.resolve(".unmask-backup"));
        Files.writeString(Files.createDirectory(folder.resolve(".unmask-123")).resolve("a.csv"), "half");
        OutputFolder.check(folder, List.of())
                .write(List.of(Map.of("a.csv", out -> clearAbandoned())), List.of(), Execution.SERIAL);
        assertThat(folder.resolve("a.csv")).exists();
        assertThat(hiddenFolders()).containsExactly(backup);
    }

    private void assertNextRunKeepsOldFilesIn(Path hidden) throws IOException {
        assertThat(clearAbandoned()).singleElement().asString().contains(hidden.toString());
        OutputFolder.check(folder, List.of()).write(List.of(BOTH), List.of(), Execution.SERIAL);
        assertThat(hidden.toFile().list()).containsExactlyInAnyOrder("replaced-a.csv", "replaced-b.csv");
        assertThat(hidden.resolve("replaced-a.csv")).hasContent("old");
        assertThat(folder.resolve("b.csv")).hasContent("new");
    }

    private List<String> clearAbandoned() {
        List<String> warnings = new ArrayList<>();
        OutputFolder.check(folder, List.of()).clearAbandoned(warnings::add);
        return warnings;
    }

    private List<Path> hiddenFolders() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> entry.getFileName().toString().startsWith("."))
                    .toList();
        }
    }

    /** Returns once the run has stalled at the given stage. */
    private Process startOtherRun(String stage) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        StallingRun.class.getName(),
                        folder.toString(),
                        stage)
                .start();
        assertThat(process.inputReader().readLine()).isEqualTo("stalled");
        return process;
    }

    /** A run that stalls while writing its first file, or after putting that one in place. */
    static final class StallingRun {
        private StallingRun() {}

        public static void main(String[] args) {
            Path out = Path.of(args[0]);
            var target = new OutputFolder(out, List.of(), (from, to) -> {
                Files.move(from, to);
                if (to.equals(out.resolve("a.csv"))) {
                    stall();
                }
            });
            target.write(
                    List.of(args[1].equals("writing") ? Map.of("a.csv", file -> stall()) : BOTH),
                    List.of(),
                    Execution.SERIAL);
        }

        private static void stall() throws IOException {
            new PrintWriter(System.out, true).println("stalled");
            System.in.read();
        }
    }

    private void writeOld(String... names) throws IOException {
        for (String name : names) {
            Files.writeString(folder.resolve(name), "old");
        }
    }
}
