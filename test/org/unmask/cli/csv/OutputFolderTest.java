package org.unmask.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;

class OutputFolderTest {
    private static final OutputFolder.Content NEW = out -> out.write("new".getBytes(UTF_8));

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
        Map<String, OutputFolder.Content> files = new TreeMap<>(Map.of("a.csv", NEW, "b.csv", out -> {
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
        Map<String, OutputFolder.Content> files = new TreeMap<>(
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

    private void writeOld(String... names) throws IOException {
        for (String name : names) {
            Files.writeString(folder.resolve(name), "old");
        }
    }
}
