package org.unmask.model.masked;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.unmask.data.life.FailureRows;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.inference.CondensedProfile;
import org.unmask.inference.Fit;
import org.unmask.inference.Resampling;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.check.FittedLives;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.FittedRecords;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.Summary;
import org.unmask.kind.select.LifeResiduals;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.message.InputException;
import org.unmask.model.masked.estimation.FailureShares;
import org.unmask.model.masked.estimation.SeriesForm;
import org.unmask.model.masked.estimation.SeriesMaximum;
import org.unmask.model.masked.estimation.SeriesMaximum.FittedComponent;
import org.unmask.model.masked.sarhan.ClosedForm;
import org.unmask.model.masked.sarhan.ExactMoments;
import org.unmask.system.Component;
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
    public Optional<FittedRecords> fittedRecords() {
        String remedy = "Do not rely on figures for other ages. Try another distribution ("
                + FamilySettings.DISTRIBUTION.option()
                + "), such as a mixture or a defective share, or let Model Selector compare them.";
        return Optional.of(
                new FittedLives(List.of(new LifeResiduals(data(), maximum().model())), remedy));
    }

    @Override
    public boolean isTooSparseToResample() {
        return series.components().stream().anyMatch(fitted -> fitted.failures() < FEWEST_TO_RESAMPLE);
    }

    /** It has every component, since a prior can speak where data do not. */
    @Override
    public Optional<BayesProblem<ComponentModel>> bayesProblem(long seed, Execution execution) {
        Fit<ComponentModel> start = series.withEveryComponent(execution);
        List<Family> families = distributions.families(data());
        BayesProblem.ClosedFormSource<ComponentModel> closedForm =
                (sampled, priors, confidence) -> ClosedForm.of(data(), families, priors)
                        .map(form -> new ExactMoments(sampled, confidence, form, execution))
                        .map(exact -> new BayesProblem.ExactPosterior<>(exact, EXACT));
        return Optional.of(MaskedPosterior.problem(data(), start, summary(), closedForm));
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
        Map<String, Double> attributed = attributed(estimation);
        var doubts = new MaskingDoubts(data(), joined(estimation), attributed);
        doubts.addRanges(group);
        new MaskedFindings(series, estimation, group).add(causes, attributed, doubts);
        new MaskedWarnings(data(), series, estimation, group).add();
        doubts.warnOfNeverAlone(group);
        doubts.noteAssumptions(group);
        table.notes().forEach(group::note);
        if (distributions.commonShape()) {
            ShapeTest.addTo(group, series, estimation.settings().confidence(), execution);
        }
        new MaskedFigures(this, estimation, causes).addTo(group);
        return group;
    }

    /** How many of the failures so far each component of the estimation's model caused. */
    private Map<String, Double> attributed(Estimation<ComponentModel> estimation) {
        List<Component> components = estimation.model().components();
        double[] failures = estimation.isBayes()
                ? FailureShares.under(estimation.model(), data()).failures()
                : series.components().stream()
                        .mapToDouble(FittedComponent::failures)
                        .toArray();
        Map<String, Double> attributed = new LinkedHashMap<>();
        for (int j = 0; j < failures.length; j++) {
            attributed.put(components.get(j).name(), failures[j]);
        }
        return attributed;
    }

    /** The members of each component of the estimation's model that stands for several. */
    private Map<String, List<Integer>> joined(Estimation<ComponentModel> estimation) {
        Map<String, List<Integer>> joined = new LinkedHashMap<>();
        series.components().stream()
                .filter(fitted -> !estimation.isBayes() && fitted.members().size() > 1)
                .forEach(fitted -> joined.put(fitted.name(), fitted.members()));
        return joined;
    }
}
