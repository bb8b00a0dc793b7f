package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.life.Family;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.SeriesPosteriorTerms;
import org.unmask.model.masked.sarhan.ExactMoments;
import org.unmask.system.ComponentModel;

/** What a Bayesian fit of series systems needs. It has every component, since a prior can speak where data do not. */
final class MaskedPosterior {
    private static final String EXACT = "The means and standard deviations of alpha, beta and reliability come from"
            + " Sarhan's closed form, without sampling error.";

    private MaskedPosterior() {}

    static BayesProblem<ComponentModel> problem(MaskedFit fit, Execution execution) {
        LifeData data = fit.data();
        Fit<ComponentModel> start = fit.series().withEveryComponent(execution);
        ComponentModel model = start.model();
        List<ReliabilityCurve<ComponentModel>> curves = new ArrayList<>();
        data.components().forEach(name -> curves.add(SeriesQuantities.curve(model, name)));
        if (curves.size() > 1) {
            curves.add(SeriesQuantities.SYSTEM_CURVE);
        }
        List<Family> families = fit.distributions().families(data);
        BayesProblem.ClosedFormSource<ComponentModel> closedForm =
                (sampled, priors, confidence) -> ExactMoments.of(data, families, priors, sampled, confidence, execution)
                        .map(exact -> new BayesProblem.ExactPosterior<>(exact, EXACT));
        var terms = new SeriesPosteriorTerms(data, start.likelihood());
        return new BayesProblem<>(
                start,
                terms,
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
            String suspects = Arrays.stream(data.candidates(row))
                    .mapToObj(data.components()::get)
                    .collect(Collectors.joining("|"));
            String cause = data.status(row).isFailure() ? " by " + suspects : "";
            String entry = data.entry(row) > 0 ? ", entered at " + Text.exact(data.entry(row)) : "";
            sink.add(what + cause + entry, data.count(row), row);
        }
    }
}
