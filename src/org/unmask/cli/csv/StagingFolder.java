package org.unmask.cli.csv;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A hidden folder within the output folder. A run writes its new files there, and moves the old ones there while it
 * replaces them. The run holds a lock on it, which the operating system releases however the run ends.
 */
final class StagingFolder {
    private static final String PREFIX = ".unmask-";
    private static final Pattern NAME = Pattern.compile(Pattern.quote(PREFIX) + "\\d+");
    private static final String OLD_PREFIX = "replaced-";
    private static final String LOCK = ".lock";

    /** The names of this process's own folders. Closing any channel to a file would release its lock on that file. */
    private static final Set<Path> OWN = new HashSet<>();

    private final Path path;
    private final FileChannel lock;

    private StagingFolder(Path path) throws IOException {
        this.path = path;
        this.lock = FileChannel.open(path.resolve(LOCK), CREATE, WRITE, NOFOLLOW_LINKS);
    }

    /** A new folder, locked. It tries again if another run clears the folder in the moment before it is locked. */
    static synchronized StagingFolder createIn(Path parent) throws IOException {
        Path path = Files.createTempDirectory(parent, PREFIX);
        try {
            var staging = new StagingFolder(path);
            staging.lockIfSupported();
            if (Files.exists(path.resolve(LOCK))) {
                OWN.add(path.getFileName());
                return staging;
            }
            staging.lock.close();
            return createIn(parent);
        } catch (NoSuchFileException cleared) {
            return createIn(parent);
        }
    }

    private void lockIfSupported() {
        try {
            lock.lock();
        } catch (IOException noLocks) {
            // On such a file system no other run gets the lock either, so none clears this folder.
        }
    }

    /** Clears the folders of runs that were killed. Old results in one are kept, with a warning. */
    static synchronized void clearAbandoned(Path parent, Consumer<String> warnings) {
        for (String name : namesIn(parent)) {
            Path path = parent.resolve(name);
            if (NAME.matcher(name).matches()
                    && Files.isDirectory(path, NOFOLLOW_LINKS)
                    && !OWN.contains(path.getFileName())) {
                clearIfAbandoned(path, warnings);
            }
        }
    }

    private static void clearIfAbandoned(Path path, Consumer<String> warnings) {
        try {
            var staging = new StagingFolder(path);
            try (FileChannel channel = staging.lock) {
                if (channel.tryLock() != null) {
                    staging.discard();
                    if (staging.holdsOldFiles()) {
                        warnings.accept("An earlier run stopped while it was replacing the results in "
                                + path.getParent() + ". " + staging.whereOldFilesAre()
                                + " Delete that folder when you no longer need them.");
                    }
                }
            }
        } catch (IOException unknown) {
            // Without the lock there is no telling whether its run is alive, so the folder stays.
        }
    }

    /** Where a new file is written. */
    Path newFile(String name) {
        return path.resolve(name);
    }

    /** Where an old file waits until all the new ones are in place. */
    Path oldFile(String name) {
        return path.resolve(OLD_PREFIX + name);
    }

    boolean holdsOldFiles() {
        return namesIn(path).stream().anyMatch(name -> name.startsWith(OLD_PREFIX));
    }

    /** A sentence that leads the user to them. */
    String whereOldFilesAre() {
        return "The old files that were moved aside are in %s, each with \"%s\" before its name."
                .formatted(path, OLD_PREFIX);
    }

    void deleteOldFiles() {
        namesIn(path).stream().filter(name -> name.startsWith(OLD_PREFIX)).forEach(this::delete);
    }

    /** Deletes all but old files, and the folder if it is then empty. What resists is no reason to fail a run. */
    void discard() {
        namesIn(path).stream()
                .filter(name -> !name.startsWith(OLD_PREFIX) && !name.equals(LOCK))
                .forEach(this::delete);
        delete(LOCK);
        try {
            lock.close();
        } catch (IOException ignored) {
            // The lock ends with the process.
        }
        synchronized (StagingFolder.class) {
            path.toFile().delete();
            OWN.remove(path.getFileName());
        }
    }

    private void delete(String name) {
        path.resolve(name).toFile().delete();
    }

    private static List<String> namesIn(Path folder) {
        return Stream.ofNullable(folder.toFile().list()).flatMap(Stream::of).toList();
    }
}
