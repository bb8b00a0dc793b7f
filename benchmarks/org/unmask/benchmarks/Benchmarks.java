package org.unmask.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the parts named in the arguments, or all of them. Any other argument selects JMH benchmarks by name. */
public final class Benchmarks {
    /** One part, which prints its table in Markdown. */
    @FunctionalInterface
    private interface Part {
        void run(Bench bench) throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("warm", bench -> WarmFits.run(bench, "."));
        parts.put("survreg", AgainstSurvreg::run);
        parts.put("regression", AgainstSurvreg::runRegression);
        parts.put("scale", FleetScale::run);
        parts.put("claims", ClaimsScale::run);
        parts.put("threads", TwoThreads::run);
        List<String> names = args.length == 0 ? List.copyOf(parts.keySet()) : List.of(args);
        // The back-test measures coverage and not speed, so it runs only by name.
        parts.put("back-test", bench -> ForecastBackTest.run());
        System.setProperty("java.awt.headless", "true");
        for (String name : names) {
            try (var bench = new Bench()) {
                parts.getOrDefault(name, ignored -> WarmFits.run(bench, name)).run(bench);
            }
        }
    }
}
