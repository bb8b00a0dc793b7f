package org.unmask.knime.inside;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Runs this package's tests inside KNIME. Its arguments are a file for the outcomes, and a pattern for the classes'
 * names. A test's outcome is its stack trace, or empty if it passed.
 */
public final class TestApplication implements IApplication, TestExecutionListener {
    private static final String PACKAGE = TestApplication.class.getPackageName();

    private final Properties outcomes = new Properties();

    @Override
    public Object start(IApplicationContext context) throws IOException {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
        var request = LauncherDiscoveryRequestBuilder.request();
        try (Stream<Path> sources = Files.list(Path.of("test-knime", PACKAGE.split("\\.")))) {
            sources.map(file -> file.getFileName().toString().replace(".java", ""))
                    .filter(name -> name.matches(".*(" + arguments[1] + ")"))
                    .forEach(name -> request.selectors(DiscoverySelectors.selectClass(PACKAGE + "." + name)));
        }
        LauncherFactory.create().execute(request.build(), this);
        try (Writer out = Files.newBufferedWriter(Path.of(arguments[0]))) {
            outcomes.store(out, null);
        }
        return EXIT_OK;
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        var trace = new StringWriter();
        result.getThrowable().ifPresent(fault -> fault.printStackTrace(new PrintWriter(trace)));
        if (test.isTest() || result.getThrowable().isPresent()) {
            String path = test.getUniqueIdObject().getSegments().stream()
                    .skip(1)
                    .map(segment ->
                            segment.getValue().replace(PACKAGE + ".", "").replaceAll("\\(.*", ""))
                    .collect(Collectors.joining("."));
            String name = test.getDisplayName();
            outcomes.setProperty(name.startsWith("[") ? path + " " + name : path, trace.toString());
        }
    }

    @Override
    public void stop() {}
}
