package org.unmask.cli.csv;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;

/**
 * A folder that takes a set of files all together or not at all. They are written to a hidden folder within it, and
 * renamed into place once the last is complete.
 */
public final class OutputFolder {
    private static final String STAGING_PREFIX = ".unmask-";
    private static final String REPLACED_PREFIX = "replaced-";
    private static final String REMEDY = "Choose another output folder (--out).";
    private static final int BUFFER_BYTES = 1 << 16;

    /** What one file holds. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private record Move(Path from, Path to) {}

    private final Path folder;
    private final List<Path> inputs;

    private OutputFolder(Path folder, List<Path> inputs) {
        this.folder = folder;
        this.inputs = inputs;
    }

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
            Files.delete(Files.createTempDirectory(existing, STAGING_PREFIX));
        } catch (IOException fault) {
            throw new InputException("Cannot write to %s: %s.".formatted(folder, FileFaults.reason(fault)), REMEDY);
        }
        return new OutputFolder(folder, List.copyOf(inputs));
    }

    /**
     * Writes the files by name: those of one set in turn, and the sets side by side.
     *
     * @param outdated files of an earlier run that would not match the new ones, and are removed
     */
    public void write(List<Map<String, Content>> sets, List<String> outdated, Execution execution) {
        List<String> names = sets.stream().flatMap(set -> set.keySet().stream()).toList();
        try {
            for (String name : names) {
                checkReplaceable(folder.resolve(name));
            }
            Path staging = Files.createTempDirectory(Files.createDirectories(folder), STAGING_PREFIX);
            var onInterrupt = new Thread(() -> discard(staging));
            Runtime.getRuntime().addShutdownHook(onInterrupt);
            try {
                execution.map(sets.size(), i -> {
                    sets.get(i).forEach((name, content) -> stage(staging.resolve(name), content));
                    return null;
                });
                publish(staging, names, outdated);
            } finally {
                discard(staging);
                Runtime.getRuntime().removeShutdownHook(onInterrupt);
            }
        } catch (UncheckedIOException fault) {
            throw unwritable(fault.getCause());
        } catch (IOException fault) {
            throw unwritable(fault);
        }
    }

    private static void stage(Path file, Content content) {
        try (var out = new BufferedOutputStream(Files.newOutputStream(file), BUFFER_BYTES)) {
            content.writeTo(out);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private UncheckedIOException unwritable(IOException fault) {
        return new UncheckedIOException(
                "Cannot write to %s: %s. No file there was changed.".formatted(folder, FileFaults.reason(fault)),
                fault);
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
    private synchronized void publish(Path staging, List<String> names, List<String> outdated) throws IOException {
        List<String> leaving = new ArrayList<>(names);
        leaving.addAll(outdated);
        Deque<Move> done = new ArrayDeque<>();
        try {
            for (String name : leaving) {
                Path old = folder.resolve(name);
                if (Files.isRegularFile(old) && !isInput(old)) {
                    done.push(move(old, staging.resolve(REPLACED_PREFIX + name)));
                }
            }
            for (String name : names) {
                done.push(move(staging.resolve(name), folder.resolve(name)));
            }
        } catch (IOException fault) {
            for (Move move : done) {
                move(move.to, move.from);
            }
            throw fault;
        }
    }

    private static Move move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        return new Move(from, to);
    }

    /** Removes what it can: a leftover hidden folder is no reason to fail a run. */
    private synchronized void discard(Path staging) {
        String[] names = staging.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            staging.resolve(name).toFile().delete();
        }
        staging.toFile().delete();
    }
}
