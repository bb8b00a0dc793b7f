package org.unmask.knime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Lets KNIME save the example workflows anew. They stand for users' old workflows, so this runs only on request. */
@NeedsKnime
@EnabledIfSystemProperty(named = "knime.examples", matches = "save")
class SaveExamplesIT {
    @Test
    void knimeBuildsRunsAndExportsThem(@TempDir Path folder) throws IOException, InterruptedException {
        TestBundle.run("examples", List.of(folder.resolve("workflows").toString()), folder)
                .assertSuccess();
    }
}
