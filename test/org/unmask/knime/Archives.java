package org.unmask.knime;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Workflows as KNIME exports them: a zip file that holds one folder of the same name. */
public final class Archives {
    private Archives() {}

    /** Returns the workflow's folder. */
    public static Path unpack(Path archive, Path into) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Stream<Path> entries = Files.walk(zip.getPath(""))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = into.resolve(entry.toString());
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
            }
        }
        return into.resolve(archive.getFileName().toString().replace(".knwf", ""));
    }
}
