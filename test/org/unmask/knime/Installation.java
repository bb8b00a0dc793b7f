package org.unmask.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The KNIME installation that {@code KNIME_HOME} names. It is only ever read. */
record Installation(Path home) {
    static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    static Installation fromEnvironment() {
        var installation = new Installation(Path.of(System.getenv("KNIME_HOME")).toAbsolutePath());
        assertThat(installation.configuration().resolve(BUNDLE_LIST))
                .as("KNIME_HOME must be the folder that holds plugins and configuration")
                .exists();
        return installation;
    }

    Path configuration() {
        return home.resolve("configuration");
    }

    /** The lines of the list of bundles, without any Unmask that is installed already. */
    List<String> bundles() throws IOException {
        return Files.readAllLines(configuration().resolve(BUNDLE_LIST)).stream()
                .filter(line -> !line.startsWith("org.unmask"))
                .toList();
    }

    Path launcher() throws IOException {
        return home.resolve(ini().get(ini().indexOf("-startup") + 1));
    }

    /** The options that KNIME starts Java with, except for the size of the heap. */
    List<String> javaOptions() throws IOException {
        return ini().stream()
                .dropWhile(line -> !line.equals("-vmargs"))
                .skip(1)
                .filter(line -> line.startsWith("-") && !line.startsWith("-Xmx"))
                .toList();
    }

    private List<String> ini() throws IOException {
        return Files.readAllLines(home.resolve("knime.ini")).stream()
                .map(String::strip)
                .toList();
    }

    /** The jars of all bundles; a bundle is either a jar or a folder with jars in it. */
    List<Path> classPath() throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String line : bundles()) {
            if (!line.startsWith("#")) {
                Path bundle = home.resolve(line.split(",")[2]);
                entries.add(bundle);
                try (Stream<Path> files = Files.walk(bundle, 2)) {
                    files.skip(1)
                            .filter(file -> file.toString().endsWith(".jar"))
                            .forEach(entries::add);
                }
            }
        }
        return entries;
    }
}
