package org.unmask.cli.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unmask.message.InputException;

/**
 * The bytes of an input file, which can be read any number of times.
 *
 * @param name the file as the user named it
 * @param path the file itself, or a temporary copy of a pipe or a sheet
 * @param sheet the name that follows the {@code #} of {@code claims.xlsx#2025}; empty if there is none
 */
record InputFile(String name, Path path, String sheet) {
    private static final String STANDARD_INPUT = "-";
    private static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};
    private static final Pattern WITH_SHEET = Pattern.compile("(?is)(.*\\.xls[xm])#(.+)");

    static InputFile of(Path file) {
        Matcher parts = WITH_SHEET.matcher(file.toString());
        if (parts.matches() && !Files.exists(file)) {
            return new InputFile(file.toString(), of(Path.of(parts.group(1))).path, parts.group(2));
        }
        boolean piped = file.toString().equals(STANDARD_INPUT);
        var input = new InputFile(piped ? "standard input" : file.toString(), file, "");
        if (!piped && Files.isDirectory(file)) {
            throw new InputException(file + " is a folder.", "Name a CSV file or a workbook.");
        }
        if (!piped && Files.isRegularFile(file)) {
            return input;
        }
        try (InputStream pipe = piped ? System.in : Files.newInputStream(file)) {
            InputFile copy = input.temporaryCopy();
            try (OutputStream out = Files.newOutputStream(copy.path)) {
                pipe.transferTo(out);
            }
            return copy;
        } catch (IOException fault) {
            throw input.unreadable(fault);
        }
    }

    /** An empty file under the same name, which lasts as long as the program runs. */
    InputFile temporaryCopy() throws IOException {
        Path copy = Files.createTempFile("unmask-", ".csv");
        copy.toFile().deleteOnExit();
        return new InputFile(name, copy, sheet);
    }

    /** Its name without its folder, which a shared report should not give away. */
    String shortName() {
        return String.valueOf(Path.of(name).getFileName());
    }

    /** Whether it begins as an .xlsx workbook does. */
    boolean isZipArchive() throws IOException {
        try (InputStream in = open()) {
            return Arrays.equals(in.readNBytes(ZIP_SIGNATURE.length), ZIP_SIGNATURE);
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
