package org.unmask.benchmarks;

import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.task.forecast.BackTest;

/** Prints the table of back-tests in docs/nodes/forecast.md. */
final class ForecastBackTest {
    private static final int FLEETS = 500;
    private static final long SEED = 1;

    private ForecastBackTest() {}

    static void run() {
        Execution execution = Execution.of(Runtime.getRuntime().availableProcessors());
        System.out.println(
                "| Model | Systems | Fleets fitted | Failures ahead | Total | First period | Component | Spares |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
        for (BackTest model : BackTest.values()) {

            List<Integer> sizes =
                    switch (model) {
                        case SERIES, PARALLEL -> List.of(100, 2000);
                        case WARRANTY -> List.of(3000);
                        case SRP, BATHTUB -> List.of(20, 300);
                    };
            for (int systems : sizes) {
                BackTest.Coverage found = model.run(systems, FLEETS, SEED, execution);
                System.out.printf(
                        "| %s | %s | %s | %s | %s | %s | %s | %s |%n",
                        Require.id(model),
                        systems,
                        found.fitted(),
                        Math.round(found.failures()),
                        Text.percent(found.total()),
                        Text.percent(found.firstPeriod()),
                        Text.percent(found.component()),
                        Text.percent(found.spares()));
            }
        }
    }
}
