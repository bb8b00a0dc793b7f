package org.unmask.testing;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.unmask.cli.Main;
import org.unmask.life.Family;

/** A second copy of the command line that has more families, which no other test can see. */
public final class IsolatedCommandLine implements AutoCloseable {
    private final URLClassLoader loader;

    /** Registers the families as a user would, in a services file under the given folder. */
    public IsolatedCommandLine(Path folder, List<Family> added) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(
                services.resolve(Family.class.getName()),
                added.stream().map(family -> family.getClass().getName()).toList());
        List<URL> places = new ArrayList<>(List.of(folder.toUri().toURL(), location(Main.class)));
        added.forEach(family -> places.add(location(family.getClass())));
        loader = new URLClassLoader(places.toArray(URL[]::new), new Libraries());
    }

    private static URL location(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    public CommandRun run(Object... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        try {
            Object status = loader.loadClass(Main.class.getName())
                    .getMethod("run", PrintWriter.class, PrintWriter.class, String[].class)
                    .invoke(null, new PrintWriter(out, true), new PrintWriter(err, true), words);
            return new CommandRun((Integer) status, out.toString(), err.toString());
        } catch (ReflectiveOperationException fault) {
            throw new IllegalStateException(fault);
        }
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }

    /** Shares the libraries of the running tests, and hides the product, so that it is loaded afresh. */
    private static final class Libraries extends ClassLoader {
        Libraries() {
            super(ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.startsWith("org.unmask.")) {
                throw new ClassNotFoundException(name);
            }
            return Main.class.getClassLoader().loadClass(name);
        }
    }
}
