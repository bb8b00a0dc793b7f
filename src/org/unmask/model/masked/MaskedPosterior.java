package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.SeriesTerms;
import org.unmask.model.masked.sarhan.ExactMoments;
import org.unmask.system.ComponentModel;

/** What a Bayesian fit of series systems needs. It has every component, since a prior can speak where data do not. */
final class MaskedPosterior {
    private static final String EXACT = "The means and standard deviations of alpha, beta and reliability come from"
            + " Sarhan's closed form, without sampling error.";

    private MaskedPosterior() {}

    static BayesProblem<ComponentModel> problem(MaskedFit fit, Execution execution) {
        LifeData data = fit.data();
        var whole = new SeriesTerms(data, fit.form(), fit.series(), execution);
        List<ReliabilityCurve<ComponentModel>> curves = new ArrayList<>();
        data.components().forEach(name -> curves.add(SeriesQuantities.curve(name, curves.size())));
        if (curves.size() > 1) {
            curves.add(SeriesQuantities.SYSTEM_CURVE);
        }
        BayesProblem.ClosedFormSource<ComponentModel> closedForm = (sampled, priors, confidence) -> whole.lfrPair()
                .flatMap(pair -> ExactMoments.of(sampled, confidence, pair, priors, execution))
                .map(exact -> new BayesProblem.ExactPosterior<>(exact, EXACT));
        return new BayesProblem<>(
                whole.fit(),
                whole,
                fit.summary(),
                fit.oldestAge(),
                curves,
                sink -> records(data, sink),
                closedForm,
                List.of());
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
            List<String> suspects = Arrays.stream(data.candidates(row))
                    .mapToObj(data.components()::get)
                    .toList();
            sink.add(
                    what
                            + (suspects.isEmpty() ? "" : " by " + String.join("|", suspects))
                            + (data.entry(row) > 0 ? ", entered at " + Text.exact(data.entry(row)) : ""),
                    data.count(row),
                    row);
        }
    }
}
