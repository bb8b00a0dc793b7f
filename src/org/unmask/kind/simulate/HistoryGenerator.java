package org.unmask.kind.simulate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.unmask.inference.Model;
import org.unmask.message.InputException;
import org.unmask.model.bathtub.Repairs;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.srp.Renewals;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.table.Rows;
import org.unmask.task.simulate.Scenario;

/** Makes a history table: a row for each failure of a system, then one for its end. */
public final class HistoryGenerator implements SystemGenerator {
    /** By {@link SimulatedFailure#source()}. */
    private static final List<String> PHASES = List.of("early", "random", "wear-out");

    private final Model model;
    private final ObservationWindow window;
    private final int sockets;

    public HistoryGenerator(Model model, SimulationDesign design) {
        boolean socketed = model instanceof RenewalModel;
        if (design.window().end().isEmpty()) {
            throw new InputException(
                    "Repaired systems would be observed for ever.", "Set " + ObservationWindow.END + ".");
        }
        if (socketed && design.sockets().isEmpty()) {
            throw new InputException(
                    "It is not known how many parts a system holds.", "Set the number of sockets (--sockets).");
        }
        this.model = model;
        this.window = new ObservationWindow(
                socketed ? Optional.empty() : design.window().entry(),
                design.window().end(),
                OptionalDouble.empty());
        this.sockets = design.sockets().orElse(1);
    }

    @Override
    public int write(long system, RandomGenerator random, Rows.Sink sink) {
        ObservationWindow.Span span = window.draw(Double.MAX_VALUE, random);
        List<SimulatedFailure> failures = model instanceof RenewalModel renewal
                ? Renewals.draw(renewal.life(), sockets, span.end(), random)
                : Repairs.draw((IntensityModel) model, span.entry(), span.end(), random);
        for (SimulatedFailure failure : failures) {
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
