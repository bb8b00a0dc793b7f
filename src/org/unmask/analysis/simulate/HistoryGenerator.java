package org.unmask.analysis.simulate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.unmask.analysis.table.InputException;
import org.unmask.analysis.table.Rows;
import org.unmask.core.model.BathtubModel;
import org.unmask.core.model.IntensityModel;
import org.unmask.core.model.Model;
import org.unmask.core.model.RenewalModel;
import org.unmask.core.simulate.Failure;
import org.unmask.core.simulate.Renewals;
import org.unmask.core.simulate.Repairs;

/** Makes a history table: a row for each failure of a system, then one for its end. */
final class HistoryGenerator implements Generator {
    /** By {@link Failure#source()}. */
    private static final List<String> PHASES = List.of("early", "random", "wear-out");

    private final Model model;
    private final Window window;
    private final int sockets;

    HistoryGenerator(Model model, Design design) {
        boolean socketed = model instanceof RenewalModel;
        if (design.window().end().isEmpty()) {
            throw new InputException("Repaired systems would be observed for ever.", "Set " + Window.END + ".");
        }
        if (socketed && design.sockets().isEmpty()) {
            throw new InputException(
                    "It is not known how many parts a system holds.", "Set the number of sockets (--sockets).");
        }
        this.model = model;
        this.window = new Window(
                socketed ? Optional.empty() : design.window().entry(),
                design.window().end(),
                OptionalDouble.empty());
        this.sockets = design.sockets().orElse(1);
    }

    @Override
    public int write(long system, RandomGenerator random, Rows.Sink sink) {
        Window.Span span = window.draw(Double.MAX_VALUE, random);
        List<Failure> failures = model instanceof RenewalModel renewal
                ? Renewals.draw(renewal.life(), sockets, span.end(), random)
                : Repairs.draw((IntensityModel) model, span.entry(), span.end(), random);
        for (Failure failure : failures) {
            String phase = model instanceof BathtubModel ? PHASES.get(failure.source()) : null;
            sink.add(system, failure.age(), "failure", sockets, span.entry(), failure.source() + 1, phase);
        }
        sink.add(system, span.end(), "end", sockets, span.entry(), null, null);
        return failures.size();
    }

    @Override
    public double horizon() {
        return window.end().orElseThrow().quantile(Scenario.NEARLY_ALL);
    }
}
