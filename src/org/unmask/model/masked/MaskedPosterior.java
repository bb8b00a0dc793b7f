package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.unmask.data.life.LifeData;
import org.unmask.inference.Fit;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.kind.fit.Summary;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.RowProbabilities;
import org.unmask.model.masked.estimation.SeriesForm;
import org.unmask.system.ComponentModel;

/** What a Bayesian fit needs of a life table. */
final class MaskedPosterior {
    private MaskedPosterior() {}

    /** The start's likelihood is over every component of the data, in the families' own coordinates. */
    static BayesProblem<ComponentModel> problem(
            LifeData data,
            SeriesForm form,
            Fit<ComponentModel> start,
            Summary summary,
            BayesProblem.ClosedFormSource<ComponentModel> closedForm) {
        List<ReliabilityCurve<ComponentModel>> curves =
                new ArrayList<>(SeriesQuantities.componentCurves(start.model()));
        if (curves.size() > 1) {
            curves.add(SeriesQuantities.SYSTEM_CURVE);
        }
        var terms = new RowProbabilities.PosteriorTerms(data, form, start.likelihood());
        return new BayesProblem<>(
                start,
                terms,
                summary,
                new UseAges(data, form, start.model()).oldest(),
                curves,
                sink -> records(data, form, sink),
                closedForm,
                List.of());
    }

    /** Equal records are merged and have no one id, so each is named by its content. */
    private static void records(LifeData data, SeriesForm form, BayesProblem.RecordSink sink) {
        var covariates = new Effects(form.design().covariates(), List.of(), new double[0]);
        for (int row = 0; row < data.size(); row++) {
            String time = Text.exact(data.time(row));
            String what =
                    switch (data.status(row)) {
                        case SURVIVED -> "survived to " + time;
                        case FAILED -> "failed at " + time;
                        case FAILED_BEFORE -> "failed between " + Text.exact(data.lastOk(row)) + " and " + time;
                    };
            String cause = data.status(row).isFailure() ? " by " + names(data, data.candidates(row)) : "";
            String entry = data.entry(row) > 0 ? ", entered at " + Text.exact(data.entry(row)) : "";
            String listed = data.isTornDown(row) ? ", listed as " + names(data, data.listed(row)) : "";
            String unit = form.design().isEmpty()
                    ? ""
                    : ", with " + covariates.describe(form.design().condition(row));
            sink.add(what + cause + listed + entry + unit, data.count(row), row);
        }
    }

    private static String names(LifeData data, int[] components) {
        return Arrays.stream(components).mapToObj(data.components()::get).collect(Collectors.joining("|"));
    }
}
