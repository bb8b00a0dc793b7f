package org.unmask.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.execution.Seeds;
import org.unmask.kind.check.CheckedCase;
import org.unmask.kind.check.HistoryCases;
import org.unmask.kind.check.LifeCases;
import org.unmask.message.EstimationException;

/** How often a fit's own check warns, on data from the fitted model and on data that are far from it. */
public final class OwnCheckStudy {
    /** Fits of more systems than this, and wrong fits, get a third of the data sets; costly fits a tenth. */
    private static final int LARGE = 150;

    private OwnCheckStudy() {}

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 600, 600_001);
        List<CheckedCase> cases = Stream.concat(LifeCases.all().stream(), HistoryCases.all().stream())
                .toList();
        for (boolean isTrue : List.of(true, false)) {
            MarkdownTable.header("Model", isTrue ? "Data from the model" : "Other data", "Systems: % warned");
            for (CheckedCase each : cases) {
                if (each.isTrue() == isTrue) {
                    List<String> rates = new ArrayList<>();
                    for (int size : each.sizes()) {
                        int divisor = each.isCostly() ? 10 : isTrue && size <= LARGE ? 1 : 3;
                        rates.add(size + ": " + warned(each, size, trials.fewer(divisor)));
                    }
                    MarkdownTable.row(each.kind().id(), each.name(), String.join("; ", rates));
                }
            }
        }
    }

    private static Proportion warned(CheckedCase each, int size, Trials trials) {
        var warned = new Proportion();
        for (long seed : trials.seeds()) {
            try {
                warned.add(!each.misfits(size, Seeds.stream(seed, each.name().hashCode(), size))
                        .isEmpty());
            } catch (EstimationException refused) {
                continue;
            }
        }
        return warned;
    }
}
