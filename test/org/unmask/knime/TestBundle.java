package org.unmask.knime;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;

/** Builds the bundle in test-knime, whose code needs KNIME even to compile, and runs its applications in KNIME. */
final class TestBundle {
    private static final Path SOURCES = Path.of("test-knime");

    private TestBundle() {}

    static Knime.Exit run(String application, List<String> arguments, Path folder)
            throws IOException, InterruptedException {
        Path bundle = Files.createDirectories(folder.resolve("bundle/META-INF")).getParent();
        List<Path> classPath = new ArrayList<>(Javac.ownClassPath());
        classPath.addAll(Installation.fromEnvironment().classPath());
        Javac.compile(SOURCES, classPath, bundle);
        Files.copy(SOURCES.resolve("plugin.xml"), bundle.resolve("plugin.xml"));
        Manifest manifest = manifest();
        try (OutputStream out = Files.newOutputStream(bundle.resolve(JarFile.MANIFEST_NAME))) {
            manifest.write(out);
        }
        var knime = new Knime(folder);
        knime.install(manifest, bundle);
        return knime.run("org.unmask.tests." + application, arguments);
    }

    /** The bundle sees this JVM's class path: JUnit, and a command line of its own to compare the nodes with. */
    private static Manifest manifest() throws IOException {
        try (InputStream in = Files.newInputStream(SOURCES.resolve(JarFile.MANIFEST_NAME))) {
            var manifest = new Manifest(in);
            String libraries = Javac.ownClassPath().stream()
                    .map(entry -> ",\"external:" + entry + "\"")
                    .collect(Collectors.joining());
            manifest.getMainAttributes().putValue("Bundle-ClassPath", "." + libraries);
            return manifest;
        }
    }
}
