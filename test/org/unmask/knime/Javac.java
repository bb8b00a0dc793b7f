package org.unmask.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles a folder of sources against a KNIME installation, as strictly as the build does. */
final class Javac {
    private Javac() {}

    static void compile(Path sources, List<Path> classPath, Path classes) throws IOException {
        String path = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        // KNIME's own jars refer to annotations and to other jars that are not installed.
        List<String> arguments = new ArrayList<>(List.of("-Xlint:all,-classfile,-path", "-Werror", "-g", "-proc:none"));
        arguments.add("-XDstringConcat=inline");
        arguments.addAll(List.of("--release", "17", "-encoding", "UTF-8", "-sourcepath", sources.toString()));
        arguments.addAll(List.of("-classpath", path, "-d", classes.toString()));
        files(sources, ".java").forEach(file -> arguments.add(file.toString()));
        var messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).withFailMessage(messages::toString).isZero();
    }

    static List<Path> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }

    /** The class path of these tests. */
    static List<Path> ownClassPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
    }
}
