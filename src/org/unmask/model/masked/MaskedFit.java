package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unmask.data.life.FailureRows;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.inference.CondensedProfile;
import org.unmask.inference.Fit;
import org.unmask.inference.Resampling;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.kind.fit.Summary;
import org.unmask.life.Family;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.RowProbabilities;
import org.unmask.model.masked.estimation.SeriesForm;
import org.unmask.model.masked.estimation.SeriesMaximum;
import org.unmask.model.masked.estimation.SeriesMaximum.FittedComponent;
import org.unmask.model.masked.sarhan.ClosedForm;
import org.unmask.model.masked.sarhan.ExactMoments;
import org.unmask.system.ComponentModel;

/** One group's {@link SeriesMaximum} as the tasks see it: with its table, its ways to find limits, and its report. */
record MaskedFit(LifeTable table, Distributions distributions, SeriesMaximum series)
        implements ModelFit<ComponentModel> {
    /** The cost of profiling every quantity grows with the cube of the number of components. */
    static final int MOST_PROFILED = 30;

    /** A bootstrap has too little to draw from when a component caused fewer failures. */
    private static final int FEWEST_TO_RESAMPLE = 5;

    private static final String EXACT = "The means and standard deviations of alpha, beta and reliability come from"
            + " Sarhan's closed form, without sampling error.";

    static MaskedFit of(LifeTable table, Distributions distributions, Execution execution) {
        table.requireFailures();
        var form = new SeriesForm(distributions.families(table.data()), distributions.commonShape());
        if (!form.allowsFailureAtZero()) {
            refuseFailureAtZero(table);
        }
        execution.progress(0, "Fitting");
        return new MaskedFit(table, distributions, SeriesMaximum.of(table.data(), form, execution));
    }

    private static void refuseFailureAtZero(LifeTable table) {
        FailureRows failures = table.failureRows();
        for (int i = 0; i < failures.size() && table.data().time(0) == 0; i++) {
            if (table.data().time(failures.dataRow(i)) == 0) {
                throw InputException.inCell(
                        failures.inputRow(i),
                        table.timeColumn(),
                        "a failure at age 0 has no likelihood unless the distribution is exponential or lfr.",
                        "If it failed on its first day, write failed-before with the time 1. If it was dead on"
                                + " arrival, leave it out and count such units separately.");
            }
        }
    }

    LifeData data() {
        return table.data();
    }

    @Override
    public Fit<ComponentModel> maximum() {
        return series.fit();
    }

    @Override
    public Summary summary() {
        String model = distributions.modelName(data().components());
        return Summary.of(model, "ml", data().systems(), data().failures(), maximum())
                .withParameters(series.parameters());
    }

    @Override
    public double oldestAge() {
        return data().oldestAge();
    }

    @Override
    public boolean isTooLargeToProfile() {
        return series.components().size() > MOST_PROFILED;
    }

    @Override
    public Uncertainty<ComponentModel> likelihoodLimits(IntervalMethod method, double confidence, Execution execution) {
        Optional<Fit<ComponentModel>> condensed =
                method == IntervalMethod.PROFILE ? series.condensed() : Optional.empty();
        return condensed.isPresent()
                ? new CondensedProfile<>(maximum(), condensed.get(), confidence)
                : method.limits(maximum(), confidence);
    }

    @Override
    public Optional<Resampling<ComponentModel>> resampling() {
        return Optional.of(series.resampling());
    }

    @Override
    public boolean isTooSparseToResample() {
        return series.components().stream().anyMatch(fitted -> fitted.failures() < FEWEST_TO_RESAMPLE);
    }

    /** It has every component, since a prior can speak where data do not. */
    @Override
    public Optional<BayesProblem<ComponentModel>> bayesProblem(long seed, Execution execution) {
        Fit<ComponentModel> start = series.withEveryComponent(execution);
        ComponentModel model = start.model();
        List<ReliabilityCurve<ComponentModel>> curves = new ArrayList<>();
        data().components().forEach(name -> curves.add(SeriesQuantities.curve(model, name)));
        if (curves.size() > 1) {
            curves.add(SeriesQuantities.SYSTEM_CURVE);
        }
        List<Family> families = distributions.families(data());
        BayesProblem.ClosedFormSource<ComponentModel> closedForm =
                (sampled, priors, confidence) -> ClosedForm.of(data(), families, priors)
                        .map(form -> new ExactMoments(sampled, confidence, form, execution))
                        .map(exact -> new BayesProblem.ExactPosterior<>(exact, EXACT));
        var terms = new RowProbabilities.PosteriorTerms(data(), start.likelihood());
        return Optional.of(
                new BayesProblem<>(start, terms, summary(), oldestAge(), curves, this::records, closedForm, List.of()));
    }

    /** Equal records are merged and have no one id, so each is named by its content. */
    private void records(BayesProblem.RecordSink sink) {
        LifeData data = data();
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

    @Override
    public Set<String> assumedComponents(Estimation<ComponentModel> estimation) {
        return series.components().stream()
                .filter(fitted -> !estimation.isBayes() && fitted.isSpike())
                .map(FittedComponent::name)
                .collect(Collectors.toSet());
    }

    @Override
    public List<ParameterEstimates.Entry> omittedComponents(
            Estimation<ComponentModel> estimation, Execution execution) {
        return UnestimatedComponent.all(this, estimation, execution).stream()
                .filter(component -> !component.joined())
                .flatMap(component -> component.entries().stream())
                .toList();
    }

    @Override
    public GroupFit<ComponentModel> describe(Estimation<ComponentModel> estimation, Execution execution) {
        var rows = new MaskedRows(this, estimation, UnestimatedComponent.all(this, estimation, execution));
        var group = new GroupFit<>(estimation, rows.parameters(execution.stage(0, 0.6)), oldestAge())
                .rows(FitTables.RELIABILITY, rows.reliability(execution.stage(0.6, 1)))
                .rows(FitTables.ATTRIBUTION, rows.attribution());
        table.warnings().forEach(group::warning);
        distributions.strayChoice(data().components()).ifPresent(group::note);
        List<ParameterEstimates.Entry> causes = SeriesQuantities.rankedCauses(group);
        new MaskedFindings(series, estimation, group).add(causes);
        new MaskedWarnings(data(), series, estimation, group).add();
        table.notes().forEach(group::note);
        if (distributions.commonShape()) {
            ShapeTest.addTo(group, series, estimation.settings().confidence(), execution);
        }
        new MaskedFigures(this, estimation, causes).addTo(group);
        return group;
    }
}
