package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.unmask.data.life.FailureRows;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.inference.CondensedProfile;
import org.unmask.inference.Fit;
import org.unmask.inference.MatchingPrior;
import org.unmask.inference.Resampling;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.check.FittedLives;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FamilyFindings;
import org.unmask.kind.fit.FewFailures;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.FittedRecords;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.LifeWording;
import org.unmask.kind.fit.ModelFit;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.Summary;
import org.unmask.kind.select.LifeResiduals;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.message.InputException;
import org.unmask.model.masked.estimation.SeriesForm;
import org.unmask.model.masked.estimation.SeriesMaximum;
import org.unmask.model.masked.estimation.SeriesMaximum.FittedComponent;
import org.unmask.model.masked.sarhan.ClosedForm;
import org.unmask.model.masked.sarhan.ExactMoments;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.Masking;

/**
 * One group's {@link SeriesMaximum} as the tasks see it: with its table, its ways to find limits, and its report.
 *
 * @param undetermined the components whose failures the data cannot tell, under masking by cause
 */
record MaskedFit(
        LifeTable table,
        Distributions distributions,
        SeriesOptions options,
        SeriesMaximum series,
        Set<String> undetermined)
        implements ModelFit<ComponentModel> {
    /** The cost of profiling every quantity grows with the cube of the number of components. */
    static final int MOST_PROFILED = 30;

    /** A bootstrap has too little to draw from when a component caused fewer failures. */
    private static final int FEWEST_TO_RESAMPLE = 5;

    private static final String EXACT = "The means and standard deviations of alpha, beta and reliability come from"
            + " Sarhan's closed form, without sampling error.";

    static MaskedFit of(LifeTable table, Distributions distributions, SeriesOptions options, Execution execution) {
        table.requireFailures();
        SeriesForm form = options.form(table.data(), distributions);
        if (!form.allowsFailureAtZero()) {
            refuseFailureAtZero(table);
        }
        execution.progress(0, "Fitting");
        SeriesMaximum series = SeriesMaximum.of(table.data(), form, execution);
        Set<String> undetermined = form.listedSets()
                .map(sets -> new TeardownNeeds(table.data(), series, sets).undetermined(execution))
                .orElse(Set.of());
        return new MaskedFit(table, distributions, options, series, undetermined);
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
    public Optional<MatchingPrior<ComponentModel>> matchingPrior() {
        SeriesForm form = series.form();
        return form.listedSets().isPresent()
                ? Optional.empty()
                : FewFailures.prior(data(), maximum().model(), form.design()::condition);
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
        LifeResiduals fitted =
                new UseAges(series.data(), series.form(), maximum().model()).residuals();
        // The observed causes are those of the table's own candidates, from which no component is left out.
        var residuals = new LifeResiduals(data(), fitted.model(), fitted.byRow());
        return Optional.of(new FittedLives(List.of(residuals), remedy));
    }

    /** The rows and the form in terms of the estimation's components. A Bayesian one has all of the data's. */
    UseAges rowsOf(Estimation<ComponentModel> estimation) {
        return estimation.isBayes()
                ? new UseAges(data(), series.originalForm(), estimation.model())
                : new UseAges(series.data(), series.form(), estimation.model());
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
                        .filter(form -> series.originalForm().isPlain())
                        .map(form -> new ExactMoments(sampled, confidence, form, execution))
                        .map(exact -> new BayesProblem.ExactPosterior<>(exact, EXACT));
        return Optional.of(MaskedPosterior.problem(data(), series.originalForm(), start, summary(), closedForm));
    }

    @Override
    public Set<String> assumedComponents(Estimation<ComponentModel> estimation) {
        return series.components().stream()
                .filter(fitted -> !estimation.isBayes() && (fitted.isSpike() || undetermined.contains(fitted.name())))
                .map(FittedComponent::name)
                .collect(Collectors.toSet());
    }

    @Override
    public List<ParameterEstimates.Entry> omittedComponents(
            Estimation<ComponentModel> estimation, Execution execution) {
        return UnestimatedComponent.all(this, estimation, execution).stream()
                .filter(component -> !component.isUnknown())
                .flatMap(component -> component.entries().stream())
                .toList();
    }

    @Override
    public GroupFit<ComponentModel> describe(Estimation<ComponentModel> estimation, Execution execution) {
        LifeWording wording = rowsOf(estimation).wording(estimation.settings());
        double reach = wording.oldestAge();
        var rows = new MaskedRows(this, estimation, UnestimatedComponent.all(this, estimation, execution));
        var ofFamilies = new FamilyFindings(estimation, series.gains(), "units");
        var group = new GroupFit<>(
                        estimation, ofFamilies.withoutHeld(rows.parameters(execution.stage(0, 0.5))), oldestAge())
                .rows(FitTables.RELIABILITY, rows.reliability(reach, execution.stage(0.5, 0.7)))
                .rows(FitTables.ATTRIBUTION, rows.attribution());
        distributions.strayChoice(data().components()).ifPresent(group::note);
        options.strayValue(data().components()).ifPresent(group::note);
        List<ParameterEstimates.Entry> causes = SeriesQuantities.rankedCauses(group);
        var doubts = new MaskingDoubts(this, estimation, group, execution.quiet());
        ofFamilies.addTo(group);
        new MaskedFindings(series, estimation, group, wording).add(causes, doubts);
        new MaskedWarnings(this, estimation, group).add(wording);
        doubts.add();
        table.notes().forEach(group::note);
        if (distributions.commonShape()) {
            ShapeTest.addTo(group, series, estimation.settings().confidence(), execution);
        }
        new MaskedFigures(this, estimation, causes, reach).addTo(group);
        DesignMatrix design = series.form().design();
        if (design.isEmpty()) {
            design.warnings().forEach(group::warning);
        } else {
            series.regression(execution.quiet())
                    .addTo(group, estimation, assumedComponents(estimation), execution.stage(0.7, 1));
        }
        return group;
    }

    /**
     * The model at the maximum, in which joined components take the name of the first, since the candidate sets hold
     * all or none of them. Data like the table's can be drawn from it.
     */
    ComponentModel underOwnNames() {
        ComponentModel model = maximum().model();
        List<Component> components = new ArrayList<>();
        List<Masking.Entry> masking = new ArrayList<>();
        for (FittedComponent fitted : series.components()) {
            String name = data().components().get(fitted.members().get(0));
            components.add(
                    new Component(name, model.components().get(fitted.index()).life()));
            model.masking()
                    .of(fitted.name())
                    .forEach(entry -> masking.add(new Masking.Entry(name, entry.candidates(), entry.probability())));
            if (!name.equals(fitted.name()) && series.form().listedSets().isPresent()) {
                masking.add(new Masking.Entry(
                        name, fitted.name(), model.masking().probability(fitted.name(), fitted.name())));
            }
        }
        Effects effects = model.effects();
        List<String> names = components.stream().map(Component::name).toList();
        return new ComponentModel(
                components,
                components.size(),
                new Masking(masking),
                effects.isEmpty() ? effects : new Effects(effects.covariates(), names, effects.values()));
    }
}
