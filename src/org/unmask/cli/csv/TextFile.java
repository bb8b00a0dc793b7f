package org.unmask.cli.csv;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;

/** A file that Unmask wrote as UTF-8, and that an editor or a shell may have saved again with a byte-order mark. */
public final class TextFile {
    private TextFile() {}

    /** Reading fails at bytes that are not valid. */
    public static Reader open(Path file) throws IOException {
        InputFile input = InputFile.of(file);
        return Encoding.marked(input).open(input, "");
    }
}
