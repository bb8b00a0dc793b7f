package org.unmask.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tests of test-knime inside KNIME, and reports each as a test of this build. */
@NeedsKnime
class NodesIT {
    /** A pattern for the ends of the names of the classes to run there. */
    private static final String CLASSES = System.getProperty("knime.tests", "Test");

    @TestFactory
    Stream<DynamicTest> insideKnime(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = folder.resolve("outcomes.properties");
        Knime.Exit exit = TestBundle.run("run", List.of(file.toString(), CLASSES), folder);
        Files.writeString(Path.of("target", "knime.log"), exit.log());
        exit.assertSuccess();

        var outcomes = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            outcomes.load(in);
        }
        assertThat(outcomes).isNotEmpty();
        return outcomes.stringPropertyNames().stream()
                .sorted()
                .map(name -> DynamicTest.dynamicTest(name, () -> {
                    String fault = outcomes.getProperty(name);
                    assertThat(fault).withFailMessage("%s:%n%s", name, fault).isEmpty();
                }));
    }
}
