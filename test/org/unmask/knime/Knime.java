package org.unmask.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * A KNIME process with the built jar installed. It gets a configuration and a workspace of its own, so the installation
 * stays as it is; it sends no usage statistics, and can resolve no name but localhost.
 */
final class Knime {
    static final Path JAR = Path.of("target", "unmask.jar").toAbsolutePath();

    private static final String PREFERENCES =
            ".metadata/.plugins/org.eclipse.core.runtime/.settings/org.knime.workbench.core.prefs";
    private static final long MOST_MINUTES = 30;

    /** How a process ended, and all that it printed. */
    record Exit(int status, String log) {
        void assertSuccess() {
            assertThat(status)
                    .withFailMessage("KNIME ended with status %d:%n%s", status, log)
                    .isZero();
        }
    }

    private final Installation installation = Installation.fromEnvironment();
    private final Path folder;
    private final List<String> bundles;

    /** Keeps all its files in the given folder. */
    Knime(Path folder) throws IOException {
        this.folder = folder.toAbsolutePath();
        bundles = new ArrayList<>(installation.bundles());
        try (var jar = new JarFile(JAR.toFile())) {
            install(jar.getManifest(), JAR);
        }
    }

    void install(Manifest manifest, Path bundle) {
        Attributes headers = manifest.getMainAttributes();
        String name = headers.getValue("Bundle-SymbolicName").split(";")[0];
        bundles.add(String.join(
                ",", name, headers.getValue("Bundle-Version"), bundle.toUri().toString(), "4", "false"));
    }

    /** Resets a workflow, runs it in the batch executor and leaves it unsaved. */
    Exit batch(Path workflow, List<String> options) throws IOException, InterruptedException {
        List<String> arguments =
                new ArrayList<>(List.of("-workflowDir=" + workflow, "-reset", "-nosave", "-failonloaderror"));
        arguments.addAll(options);
        return run("org.knime.product.KNIME_BATCH_APPLICATION", arguments);
    }

    Exit run(String application, List<String> arguments) throws IOException, InterruptedException {
        Path log = write("knime.out", List.of());
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(installation.javaOptions());
        command.addAll(List.of("-Xmx2g", "-Djava.awt.headless=true", "-Duser.name=Unmask"));
        command.add("-Djdk.net.hosts.file=" + write("hosts", List.of("127.0.0.1 localhost")));
        command.add("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
        command.addAll(List.of("-jar", installation.launcher().toString(), "-nosplash", "-consoleLog"));
        command.addAll(List.of(
                "-configuration",
                configuration().toString(),
                "-data",
                workspace().toString()));
        command.addAll(List.of("-application", application));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(MOST_MINUTES, TimeUnit.MINUTES))
                    .as("KNIME ends; see %s", log)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Exit(process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
    }

    private Path configuration() throws IOException {
        write("configuration/" + Installation.BUNDLE_LIST, bundles);
        Path ini = installation.configuration().resolve("config.ini");
        return write("configuration/config.ini", Files.readAllLines(ini)).getParent();
    }

    private Path workspace() throws IOException {
        write(
                "workspace/" + PREFERENCES,
                List.of(
                        "eclipse.preferences.version=1",
                        "knime.askedToSendStatistics=true",
                        "knime.sendAnonymousStatistics=false"));
        return folder.resolve("workspace");
    }

    private Path write(String name, List<String> lines) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, lines);
    }
}
