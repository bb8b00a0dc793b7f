package org.unmask.cli.csv;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;

/**
 * A folder that takes a set of files all together or not at all. They are written to a {@link StagingFolder}, and
 * renamed into place once the last is complete.
 */
public record OutputFolder(Path folder, List<Path> inputs, Renaming renaming) {
    private static final String REMEDY = "Choose another output folder (--out).";
    private static final String UNCHANGED = "No file there was changed.";
    private static final int BUFFER_BYTES = 1 << 16;

    /** What one file holds. */
    @FunctionalInterface
    public interface FileContent {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Renames a file in one step. */
    @FunctionalInterface
    public interface Renaming {
        void rename(Path from, Path to) throws IOException;
    }

    private record Move(Path from, Path to) {}

    /**
     * Checks that the folder can be made and written to, and leaves nothing behind.
     *
     * @param inputs files that must never be replaced
     */
    public static OutputFolder check(Path folder, List<Path> inputs) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new InputException("Cannot write to %s: %s is not a folder.".formatted(folder, existing), REMEDY);
        }
        try {
            StagingFolder.createIn(existing).discard();
        } catch (IOException fault) {
            throw new InputException("Cannot write to %s: %s.".formatted(folder, FileFaults.reason(fault)), REMEDY);
        }
        return new OutputFolder(folder, List.copyOf(inputs), (from, to) -> Files.move(from, to, ATOMIC_MOVE));
    }

    /** Clears what killed runs left in the folder, except old results, of which it warns. */
    public void clearAbandoned(Consumer<String> warnings) {
        StagingFolder.clearAbandoned(folder, warnings);
    }

    /**
     * Writes the files by name: those of one set in turn, and the sets side by side.
     *
     * @param outdated files of an earlier run that would not match the new ones, and are removed
     */
    public void write(List<Map<String, FileContent>> sets, List<String> outdated, Execution execution) {
        List<String> names = sets.stream().flatMap(set -> set.keySet().stream()).toList();
        try {
            for (String name : names) {
                checkReplaceable(folder.resolve(name));
            }
            StagingFolder staging = StagingFolder.createIn(Files.createDirectories(folder));
            var onInterrupt = new Thread(() -> discard(staging));
            Runtime.getRuntime().addShutdownHook(onInterrupt);
            try {
                execution.map(sets.size(), i -> {
                    sets.get(i).forEach((name, content) -> stage(staging.newFile(name), content));
                    return null;
                });
                publish(staging, names, outdated);
            } finally {
                discard(staging);
                Runtime.getRuntime().removeShutdownHook(onInterrupt);
            }
        } catch (IOException fault) {
            throw unwritable(fault, UNCHANGED);
        }
    }

    private void stage(Path file, FileContent content) {
        try (var out = new BufferedOutputStream(Files.newOutputStream(file), BUFFER_BYTES)) {
            content.writeTo(out);
        } catch (UncheckedIOException fault) {
            throw unwritable(fault.getCause(), UNCHANGED);
        } catch (IOException fault) {
            throw unwritable(fault, UNCHANGED);
        }
    }

    private UncheckedIOException unwritable(IOException fault, String outcome) {
        return new UncheckedIOException(
                "Cannot write to %s: %s. %s".formatted(folder, FileFaults.reason(fault), outcome), fault);
    }

    private void checkReplaceable(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw new InputException("Cannot write " + target + ": it is a folder.", REMEDY);
        }
        if (isInput(target)) {
            throw new InputException("The result would overwrite the input file " + target + ".", REMEDY);
        }
    }

    private boolean isInput(Path target) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                return true;
            }
        }
        return false;
    }

    /** Moves every old file aside before any new one arrives, and undoes all moves if one fails. */
    private synchronized void publish(StagingFolder staging, List<String> names, List<String> outdated)
            throws IOException {
        List<String> leaving = Stream.concat(names.stream(), outdated.stream()).toList();
        Deque<Move> done = new ArrayDeque<>();
        try {
            for (String name : leaving) {
                Path old = folder.resolve(name);
                if (Files.isRegularFile(old) && !isInput(old)) {
                    done.push(move(old, staging.oldFile(name)));
                }
            }
            for (String name : names) {
                done.push(move(staging.newFile(name), folder.resolve(name)));
            }
        } catch (IOException fault) {
            if (undo(done)) {
                throw fault;
            }
            String mixed = "The folder could not be put back as it was, so its results are incomplete or mixed.";
            throw unwritable(fault, staging.holdsOldFiles() ? mixed + " " + staging.whereOldFilesAre() : mixed);
        }
        staging.deleteOldFiles();
    }

    /** Undoes as many of the moves as it can, and tells whether that was all of them. */
    private boolean undo(Deque<Move> moves) {
        boolean all = true;
        for (Move move : moves) {
            try {
                move(move.to, move.from);
            } catch (IOException stuck) {
                all = false;
            }
        }
        return all;
    }

    private Move move(Path from, Path to) throws IOException {
        renaming.rename(from, to);
        return new Move(from, to);
    }

    /** Synchronized, so that an interrupt waits until the files are all in place or all back. */
    private synchronized void discard(StagingFolder staging) {
        staging.discard();
    }
}
