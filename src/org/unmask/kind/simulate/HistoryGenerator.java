package org.unmask.kind.simulate;

import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.unmask.data.history.HistorySettings;
import org.unmask.message.InputException;
import org.unmask.result.Figure;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** Makes a history table: a row for each failure of a system, then one for its end. */
public final class HistoryGenerator implements SystemGenerator {
    private final FailureProcess process;
    private final ObservationWindow window;
    private final int sockets;

    public HistoryGenerator(FailureProcess process, Settings settings) {
        this.process = process;
        window = ObservationWindow.of(settings);
        sockets = settings.get(HistorySettings.SOCKETS).orElse(1);
        if (window.end().isEmpty()) {
            throw new InputException(
                    "Repaired systems would be observed for ever.", "Set " + ObservationWindow.END + ".");
        }
    }

    /** The last column is the given one, for {@link FailureProcess#nameOfSource}. */
    public static DataColumns columns(Settings settings, String source, Column.Type type) {
        TableSpec all = TableSpec.of("data")
                .integer("system")
                .number("time")
                .text("event")
                .integer("sockets")
                .number("entry")
                .and(type, source);
        return new DataColumns(all.columns(), all.columns())
                .onlyIf(settings.get(ObservationWindow.ENTRY).isPresent(), "entry");
    }

    @Override
    public int write(long system, RandomGenerator random, Rows.Sink sink) {
        ObservationWindow.Span span = window.draw(Double.MAX_VALUE, random);
        List<SimulatedFailure> failures = process.draw(span.entry(), span.end(), random);
        for (SimulatedFailure failure : failures) {
            sink.add(system, failure.age(), "failure", sockets, span.entry(), process.nameOfSource(failure.source()));
        }
        sink.add(system, span.end(), "end", sockets, span.entry(), null);
        return failures.size();
    }

    @Override
    public double horizon() {
        return window.end().orElseThrow().greatest();
    }

    @Override
    public List<Supplier<Figure>> figures(OutputTable table, long systems) {
        return List.of(() -> PreviewFigures.cumulativeFailures(table, process));
    }
}
