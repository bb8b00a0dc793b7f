package org.unmask.model.masked;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.Summary;
import org.unmask.message.InputException;
import org.unmask.model.masked.estimation.SeriesFit;
import org.unmask.model.masked.estimation.SeriesForm;
import org.unmask.system.ComponentModel;

/** One group's series systems at their maximum likelihood. */
record MaskedFit(LifeTable table, Distributions distributions, SeriesForm form, SeriesFit series)
        implements ModelFit<ComponentModel> {
    /** The cost of profiling every quantity grows with the cube of the number of components. */
    static final int MOST_PROFILED = 30;

    /** A bootstrap has too little to draw from when a component caused fewer failures. */
    private static final int FEWEST_TO_RESAMPLE = 5;

    static MaskedFit of(LifeTable table, Distributions distributions, Execution execution) {
        table.requireFailures();
        var form = new SeriesForm(
                table.data().components().stream().map(distributions::of).toList(), distributions.commonShape());
        if (!form.allowsFailureAtZero()) {
            refuseFailureAtZero(table);
        }
        execution.progress(0, "Fitting");
        return new MaskedFit(table, distributions, form, SeriesFit.of(table.data(), form, execution));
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
        return Summary.of(
                        distributions.modelName(data().components()),
                        "ml",
                        data().systems(),
                        data().failures(),
                        maximum())
                .withParameters(series.parameters());
    }

    @Override
    public double oldestAge() {
        return data().oldestAge();
    }

    @Override
    public boolean isTooLargeToProfile() {
        return parts().count() > MOST_PROFILED;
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
        return Optional.of(series.sample());
    }

    @Override
    public boolean isTooSparseToResample() {
        return parts().anyMatch(part -> series.failuresCausedBy(part) < FEWEST_TO_RESAMPLE);
    }

    private IntStream parts() {
        return IntStream.range(0, series.data().components().size());
    }

    @Override
    public Optional<BayesProblem<ComponentModel>> bayesProblem(long seed, Execution execution) {
        return Optional.of(MaskedPosterior.problem(this, execution));
    }

    @Override
    public Set<String> assumedComponents(Estimation<ComponentModel> estimation) {
        return parts().filter(part -> !estimation.isBayes() && series.isSpike(part))
                .mapToObj(series.data().components()::get)
                .collect(Collectors.toSet());
    }

    @Override
    public List<ParameterEstimates.Entry> omittedComponents(
            Estimation<ComponentModel> estimation, Execution execution) {
        return IntStream.range(0, data().components().size())
                .filter(component -> !estimation.isBayes() && series.partOf(component) < 0)
                .mapToObj(component -> UnestimatedComponent.of(
                        this, component, estimation.settings().confidence(), execution))
                .flatMap(component -> component.entries().stream())
                .toList();
    }

    @Override
    public GroupFit<ComponentModel> describe(Estimation<ComponentModel> estimation, Execution execution) {
        FitSettings settings = estimation.settings();
        var components = new SeriesEstimation(this, estimation);
        var rows = MaskedRows.of(components, settings, execution);
        var group = new GroupFit<>(estimation, rows.parameters(execution.stage(0, 0.6)), oldestAge())
                .rows(FitTables.RELIABILITY, rows.reliability(execution.stage(0.6, 1)))
                .rows(FitTables.ATTRIBUTION, rows.attribution(table.failureRows()));
        table.warnings().forEach(group::warning);
        distributions.strayChoice(data().components()).ifPresent(group::note);
        new MaskedFindings(settings, components, group).add();
        new MaskedWarnings(settings.interval(), components, group).add();
        table.notes().forEach(group::note);
        if (distributions.commonShape()) {
            ShapeTest.of(series, execution)
                    .ifPresentOrElse(
                            test -> test.addTo(group, settings.confidence()),
                            () -> group.note("There are no two Weibull components whose shapes could be compared."));
        }
        new MaskedFigures(settings, components, group.parameters()).addTo(group);
        return group;
    }
}
