package org.unmask.calibration;

import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.task.forecast.BackTest;

/** The back-test of a small bathtub fleet, whose wear-out is often too faint to be kept. */
public final class BathtubForecastStudy {
    private BathtubForecastStudy() {}

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 400, 710_001);
        MarkdownTable.header("Systems", "Fleets fitted", "Failures ahead", "Total", "First period", "Spares");
        BackTest.Coverage found = BackTest.BATHTUB.run(20, trials.dataSets(), trials.firstSeed(), Execution.SERIAL);
        MarkdownTable.row(
                20,
                found.fitted(),
                found.failures(),
                Text.percent(found.total()),
                Text.percent(found.firstPeriod()),
                Text.percent(found.spares()));
    }
}
