package org.unmask.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NoFontsTest {
    @Test
    @EnabledOnOs(OS.LINUX)
    void aServerWithoutFontsStillGetsItsTables(@TempDir Path folder) throws IOException, InterruptedException {
        Path out = folder.resolve("results");
        var command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                "org.unmask.cli.Main",
                "srp",
                "examples/valve-seats.csv",
                "--sockets",
                "16",
                "--out",
                out.toString());
        command.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());
        Process process = command.redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(process.waitFor()).as(printed).isZero();
        assertThat(printed).contains("Java finds no fonts").doesNotContain("Exception");
        assertThat(out.resolve("parameters.csv")).isNotEmptyFile();
        assertThat(out.resolve("report.html")).content().contains("Java finds no fonts", "<table");
        assertThat(ImageIO.read(out.resolve("chart.png").toFile())).isNotNull();
    }
}
