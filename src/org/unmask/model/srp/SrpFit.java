package org.unmask.model.srp;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.Resampling;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.check.FittedHistories;
import org.unmask.kind.covariate.CovariateFit;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.kind.covariate.ObservedUnits;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FamilyFindings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.FittedRecords;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.kind.fit.Summary;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.srp.estimation.CompletedHistory;
import org.unmask.model.srp.estimation.PivotedDraws;
import org.unmask.model.srp.estimation.RenewalFunction;
import org.unmask.model.srp.estimation.RenewalMaximum;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.RenewalPosteriorTerms;
import org.unmask.model.srp.estimation.SocketFleet;

/** The life of one fleet's parts at its maximum likelihood. */
record SrpFit(SrpFitter fitter, SocketFleet fleet, RenewalMaximum renewal) implements ModelFit<RenewalModel> {
    static final ReliabilityCurve<RenewalModel> PART =
            ReliabilityCurve.ofLifetime(FitTables.NO_COMPONENT, RenewalModel::life);

    /** With more failures than this, profile limits take ten times as long as Wald's and are the same. */
    private static final int MOST_PROFILED = 100_000;

    /** Resamples of fewer systems are too much alike to show the spread of the estimates. */
    private static final int FEWEST_TO_RESAMPLE = 10;

    private static final int FEWEST_FAILED_TO_RESAMPLE = 20;

    private static final String IF_NOT_RENEWED = " If a repair does not renew a part, try Bathtub EM.";
    private static final FittedHistories.Remedies REMEDIES = new FittedHistories.Remedies(
            "Try another distribution (" + FamilySettings.DISTRIBUTION.option() + ")." + IF_NOT_RENEWED,
            "Check the number of sockets, and add what sets the systems apart as a covariate ("
                    + CovariateSettings.COVARIATE.option() + ").",
            "Check the number of sockets, and whether one fault is recorded twice." + IF_NOT_RENEWED);

    /** The rows of the parameters table. */
    static List<NamedQuantity<RenewalModel>> quantities(Family family) {
        return NamedQuantity.ofLifetime(FitTables.NO_COMPONENT, family, RenewalModel::life);
    }

    @Override
    public Fit<RenewalModel> maximum() {
        return renewal.fit();
    }

    @Override
    public Summary summary() {
        String method = fleet.sampledSystems() == 0 ? "ml" : "mcem";
        return Summary.of(fitter.modelName(), method, fleet.size(), fleet.failures(), maximum())
                .withError(renewal.errors().ofLogLikelihood());
    }

    @Override
    public double oldestAge() {
        return fleet.oldestAge();
    }

    @Override
    public boolean isTooLargeToProfile() {
        return fleet.failures() > MOST_PROFILED
                || fleet.sampledSystems() > 0 && fitter.family().extension().isPresent();
    }

    @Override
    public Uncertainty<RenewalModel> likelihoodLimits(IntervalMethod method, double confidence, Execution execution) {
        Uncertainty<RenewalModel> limits = method.limits(maximum(), confidence);
        History typical = Collections.max(fleet.systems(), Comparator.comparingInt(History::failureCount));
        return renewal.form().hasFreeTimeScale() ? PivotedDraws.of(limits, model -> model.lifeOf(typical)) : limits;
    }

    @Override
    public Optional<Resampling<RenewalModel>> resampling() {
        if (fleet.size() < FEWEST_TO_RESAMPLE) {
            throw new InputException(
                    "A bootstrap draws whole systems, so it needs at least %d, and these data have %d."
                            .formatted(FEWEST_TO_RESAMPLE, fleet.size()),
                    FitSettings.PROFILE_LIMITS + " hold for any number.");
        }
        return Optional.of(renewal.resampling());
    }

    @Override
    public boolean isTooSparseToResample() {
        return fleet.systems().stream()
                        .filter(system -> system.failureCount() > 0)
                        .count()
                < FEWEST_FAILED_TO_RESAMPLE;
    }

    @Override
    public Optional<FittedRecords> fittedRecords() {
        return Optional.of(records(fleet, maximum().model()));
    }

    static FittedRecords records(SocketFleet fleet, RenewalModel model) {
        return new FittedHistories(fleet.systems(), CompletedHistory.expectedFailures(fleet, model), REMEDIES);
    }

    @Override
    public Optional<BayesProblem<RenewalModel>> bayesProblem(long seed, Execution execution) {
        return Optional.of(posterior(fitter, fleet, renewal.unguarded(), summary(), seed, execution));
    }

    /** The sockets are summed out of the likelihood, so only the lifetime is sampled. */
    static BayesProblem<RenewalModel> posterior(
            SrpFitter fitter,
            SocketFleet fleet,
            Fit<RenewalModel> start,
            Summary summary,
            long seed,
            Execution execution) {
        var terms = new RenewalPosteriorTerms(fleet, fitter.likelihood(), start, seed, execution);
        List<String> notes = terms.isNoisy()
                ? List.of(("At each step the sockets of %s were sampled, with %s each. That slows the chains, but does"
                                + " not change the posterior.")
                        .formatted(Text.count(terms.sampledSystems(), "system"), Text.count(terms.particles(), "draw")))
                : List.of();
        Consumer<BayesProblem.RecordSink> records = sink -> SrpRows.byName(fleet, 0)
                .forEach(i -> sink.add(fleet.systems().get(i).system(), 1, terms.term(i)));
        return new BayesProblem<>(
                start, terms, summary, fleet.oldestAge(), List.of(PART), records, BayesProblem.noClosedForm(), notes);
    }

    @Override
    public GroupFit<RenewalModel> describe(Estimation<RenewalModel> estimation, Execution execution) {
        Uncertainty<RenewalModel> uncertainty = estimation.uncertainty();
        var ofFamily = new FamilyFindings(estimation, renewal.gains(), "parts");
        var parameters = ofFamily.withoutHeld(
                ParameterEstimates.of(quantities(fitter.family()), uncertainty, execution.stage(0, 0.6)));
        List<double[]> repeats = renewal.repeatProbabilities(estimation.model(), execution);
        Estimate meanLife = parameters.get(FitTables.NO_COMPONENT, "mttf");
        var rows = new SrpRows(fleet, renewal);
        var group = new GroupFit<>(estimation, parameters, oldestAge())
                .rows(FitTables.RELIABILITY, PART.rows(uncertainty, estimation.settings(), oldestAge(), execution))
                .rows(FitTables.ATTRIBUTION, rows.attribution(repeats))
                .rows(SrpRows.RENEWALS, SrpRows.renewals(meanLife, fitter.renewals()))
                .rows(SrpRows.TRACE, rows.trace());
        ofFamily.addTo(group);
        new SrpFindings(fleet, estimation, group).add(renewal, repeats);
        new SrpFigures(fleet, estimation).addTo(group);
        new SearchFigure(fleet, renewal, estimation).addTo(group);
        covariateFit().addTo(group, estimation, execution.stage(0.6, 1));
        return group;
    }

    private CovariateFit<RenewalModel> covariateFit() {
        DesignMatrix design = renewal.form().design();
        ObservedUnits<RenewalModel> observed = ObservedUnits.ofHistories(
                design,
                fleet.systems(),
                "Life of a part",
                PART,
                (model, oldest) -> new RenewalFunction(model.life(), oldest)::at);
        CovariateFit<RenewalModel> fit =
                CovariateFit.of(design, maximum(), observed).withLikelihoodOfRows(renewal::ofSystems);
        return fleet.sampledSystems() > 0 ? fit.withRefit(renewal::highestSampled) : fit;
    }
}
