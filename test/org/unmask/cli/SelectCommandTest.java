package org.unmask.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Tables;

/** The selector passes on its fits' messages, but has other settings than a fit. */
class SelectCommandTest {
    @Test
    void aCandidatesAdviceNamesTheSelectorsOwnOption(@TempDir Path folder) throws IOException {
        CommandRun run = CommandRun.of(
                "select",
                "srp",
                Tables.path("valve-seats.csv"),
                "--sockets",
                16,
                "--distributions",
                "gamma,exponential",
                "--criterion",
                "lpml",
                "--draws",
                50,
                "--replicates",
                0,
                "--no-report",
                "--out",
                folder);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.readString(folder.resolve("ranking.csv")))
                .contains("(--distributions)")
                .doesNotContain("(--distribution)");
    }
}
