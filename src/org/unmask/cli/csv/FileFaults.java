package org.unmask.cli.csv;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;

/** Words the operating system's refusals, for which Java often gives a path alone. */
final class FileFaults {
    private FileFaults() {}

    static String reason(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (fault instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = fault instanceof FileSystemException refusal ? refusal.getReason() : fault.getMessage();
        return Objects.requireNonNullElse(reason, "input or output error").toLowerCase(Locale.ROOT);
    }
}
