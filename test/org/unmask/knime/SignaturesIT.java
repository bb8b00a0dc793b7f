package org.unmask.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar is compiled against knime-api; this shows that KNIME itself would have given the same. */
@NeedsKnime
class SignaturesIT {
    @Test
    void compilingAgainstTheInstallationGivesTheClassesOfTheJar(@TempDir Path classes) throws IOException {
        List<Path> classPath = new ArrayList<>(List.of(Knime.JAR));
        classPath.addAll(Installation.fromEnvironment().classPath());
        Javac.compile(Path.of("src/org/unmask/knime"), classPath, classes);

        List<Path> compiled = Javac.files(classes, ".class");
        List<String> different = new ArrayList<>();
        try (FileSystem jar = FileSystems.newFileSystem(Knime.JAR)) {
            for (Path file : compiled) {
                String name = classes.relativize(file).toString();
                if (!Arrays.equals(Files.readAllBytes(file), Files.readAllBytes(jar.getPath(name)))) {
                    different.add(name);
                }
            }
            assertThat(Javac.files(jar.getPath("org/unmask/knime"), ".class"))
                    .isNotEmpty()
                    .hasSameSizeAs(compiled);
        }
        assertThat(different)
                .as("classes that differ; compare them with javap -v")
                .isEmpty();
    }
}
