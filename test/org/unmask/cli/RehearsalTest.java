package org.unmask.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher hides a failed rehearsal, which would only make every start slower. */
class RehearsalTest {
    @Test
    void everyCommandSucceeds(@TempDir Path folder) throws IOException {
        assertThat(Rehearsal.run(folder)).isZero();
        assertThat(folder.resolve("claims/report.html")).exists();
    }
}
