package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unmask.data.life.LifeData;
import org.unmask.inference.Fit;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.kind.fit.Summary;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.RowProbabilities;
import org.unmask.system.ComponentModel;

/** What a Bayesian fit needs of a life table. */
final class MaskedPosterior {
    private MaskedPosterior() {}

    /** The start's likelihood is over every component of the data, in the families' own coordinates. */
    static BayesProblem<ComponentModel> problem(
            LifeData data,
            Fit<ComponentModel> start,
            Summary summary,
            BayesProblem.ClosedFormSource<ComponentModel> closedForm) {
        List<ReliabilityCurve<ComponentModel>> curves =
                new ArrayList<>(SeriesQuantities.componentCurves(start.model()));
        if (curves.size() > 1) {
            curves.add(SeriesQuantities.SYSTEM_CURVE);
        }
        var terms = new RowProbabilities.PosteriorTerms(data, start.likelihood());
        return new BayesProblem<>(
                start, terms, summary, data.oldestAge(), curves, sink -> records(data, sink), closedForm, List.of());
    }

    /** Equal records are merged and have no one id, so each is named by its content. */
    private static void records(LifeData data, BayesProblem.RecordSink sink) {
        for (int row = 0; row < data.size(); row++) {
            String time = Text.exact(data.time(row));
            String what =
                    switch (data.status(row)) {
                        case SURVIVED -> "survived to " + time;
                        case FAILED -> "failed at " + time;
                        case FAILED_BEFORE -> "failed between " + Text.exact(data.lastOk(row)) + " and " + time;
                    };
            Stream<String> suspects = Arrays.stream(data.candidates(row)).mapToObj(data.components()::get);
            String cause = data.status(row).isFailure() ? " by " + suspects.collect(Collectors.joining("|")) : "";
            String entry = data.entry(row) > 0 ? ", entered at " + Text.exact(data.entry(row)) : "";
            sink.add(what + cause + entry, data.count(row), row);
        }
    }
}
