package org.unmask.cli;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.unmask.cli.csv.TextFile;
import org.unmask.kind.FittedModel;
import org.unmask.message.InputException;
import org.unmask.task.storage.ModelJson;

/** Reads the model that a fit wrote. */
final class ModelFile {
    static final String NAME = "model.json";

    private ModelFile() {}

    /** The path is that of the file, or of the folder of results that holds it. */
    static List<FittedModel<?>> read(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve(NAME) : path;
        try (Reader reader = TextFile.open(file)) {
            return ModelJson.read(reader);
        } catch (IOException fault) {
            throw new InputException(
                    "Cannot read the model " + file + ".", "Check the file's name (--model) and its permissions.");
        }
    }
}
