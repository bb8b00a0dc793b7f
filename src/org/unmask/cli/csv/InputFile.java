package org.unmask.cli.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.unmask.message.InputException;

/**
 * The bytes of an input file, which can be read any number of times.
 *
 * @param name the file as the user named it
 * @param path the file itself, or a temporary copy of a pipe
 */
record InputFile(String name, Path path) {
    private static final String STANDARD_INPUT = "-";

    static InputFile of(Path file) {
        boolean piped = file.toString().equals(STANDARD_INPUT);
        var input = new InputFile(piped ? "standard input" : file.toString(), file);
        if (!piped && Files.isDirectory(file)) {
            throw new InputException(file + " is a folder.", "Name a CSV file.");
        }
        if (!piped && Files.isRegularFile(file)) {
            return input;
        }
        try (InputStream pipe = piped ? System.in : Files.newInputStream(file)) {
            Path copy = Files.createTempFile("unmask-", ".csv");
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                pipe.transferTo(out);
            }
            return new InputFile(input.name, copy);
        } catch (IOException fault) {
            throw input.unreadable(fault);
        }
    }

    InputStream open() throws IOException {
        return Files.newInputStream(path);
    }

    InputException unreadable(IOException fault) {
        String problem = "Cannot read " + name + ": " + FileFaults.reason(fault) + ".";
        return fault instanceof NoSuchFileException
                ? new InputException("There is no file " + name + ".", "Check its name and folder.")
                : new InputException(problem, "Check the file and its permissions.");
    }

    /** A fault of the file as a whole; the problem continues a sentence that begins with its name. */
    InputException fault(String problem, String remedy) {
        return new InputException("The file " + name + " " + problem, remedy);
    }

    /** A fault in one line; the problem continues the sentence {@code Line 14 of claims.csv }. */
    InputException fault(long line, String problem, String remedy) {
        return new InputException("Line " + line + " of " + name + " " + problem, remedy);
    }
}
