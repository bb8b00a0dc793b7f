package org.unmask.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;

/** What can be checked of the packaged bundle without KNIME. */
class BundleIT {
    private static String text(String file) throws IOException {
        return Files.readString(Path.of(file));
    }

    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> entries() throws IOException {
        try (var jar = new JarFile(Knime.JAR.toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }

    @Test
    void isASingletonOfTheProjectsVersionThatExportsNothing() throws IOException {
        try (var jar = new JarFile(Knime.JAR.toFile())) {
            Attributes headers = jar.getManifest().getMainAttributes();
            assertThat(headers.getValue("Bundle-SymbolicName")).isEqualTo("org.unmask;singleton:=true");
            assertThat(headers.getValue("Bundle-Version")).isEqualTo(headers.getValue("Implementation-Version"));
            assertThat(headers.getValue("Bundle-ClassPath")).isEqualTo(".");
            assertThat(headers.getValue("Export-Package")).isNull();
        }
    }

    @Test
    void holdsItsLibrariesAndIconsButNoneOfKnimesSignatures() throws IOException {
        assertThat(entries())
                .contains("plugin.xml", "org/jfree/chart/JFreeChart.class", "icons/unmask.png")
                .noneMatch(name -> name.startsWith("org/knime"));
    }

    @Test
    void registersEveryNodeAndNothingThatIsMissing() throws IOException {
        List<String> classes = entries().stream()
                .filter(name -> name.endsWith(".class"))
                .map(name -> name.replace(".class", "").replace('/', '.'))
                .toList();
        String plugin = text("plugin.xml");
        assertThat(classes).containsAll(all("\"(org\\.unmask\\.[^\"]+)\"", plugin));
        assertThat(classes)
                .filteredOn(name -> name.matches("org\\.unmask\\.knime\\.\\w+NodeFactory"))
                .containsExactlyInAnyOrderElementsOf(all("factory-class=\"([^\"]+)\"", plugin));
    }

    @Test
    void theSdkCompilesAndRunsWithTheSameLibraries() throws IOException {
        String library = "(lib/[\\w-]+\\.jar)";
        assertThat(all(library, text(".classpath"))).isNotEmpty().isEqualTo(all(library, text(JarFile.MANIFEST_NAME)));
    }
}
