package org.unmask.model.srp;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.check.FittedHistories;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.Estimation;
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
import org.unmask.life.Lifetime;
import org.unmask.message.Text;
import org.unmask.model.srp.estimation.ExpectedRenewals;
import org.unmask.model.srp.estimation.PivotedDraws;
import org.unmask.model.srp.estimation.RenewalMaximum;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.RenewalPosteriorTerms;
import org.unmask.model.srp.estimation.SocketFleet;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The life of one fleet's parts at its maximum likelihood. */
record SrpFit(SrpFitter fitter, SocketFleet fleet, RenewalMaximum renewal) implements ModelFit<RenewalModel> {
    static final ReliabilityCurve<RenewalModel> PART =
            ReliabilityCurve.ofLifetime(FitTables.NO_COMPONENT, RenewalModel::life);

    /** The system's expected age at the k-th failure in one socket. */
    static final TableSpec RENEWALS =
            TableSpec.grouped("renewals").integer("failure").number("expected_time", "std_error", "lower", "upper");

    /** With more failures than this, profile limits take ten times as long as Wald's and are the same. */
    private static final int MOST_PROFILED = 100_000;

    private static final String IF_NOT_RENEWED = " If a repair does not renew a part, try Bathtub EM.";
    private static final FittedHistories.Remedies REMEDIES = new FittedHistories.Remedies(
            "Try another distribution (" + FamilySettings.DISTRIBUTION.option() + ")." + IF_NOT_RENEWED,
            "Check the number of sockets, or fit unlike systems as separate groups.",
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
                .withError(renewal.logLikelihoodError());
    }

    @Override
    public double oldestAge() {
        return fleet.oldestAge();
    }

    @Override
    public boolean isTooLargeToProfile() {
        return fleet.failures() > MOST_PROFILED;
    }

    @Override
    public Uncertainty<RenewalModel> likelihoodLimits(IntervalMethod method, double confidence, Execution execution) {
        return PivotedDraws.of(method.limits(maximum(), confidence));
    }

    @Override
    public Optional<FittedRecords> fittedRecords() {
        Lifetime life = maximum().model().life();
        return Optional.of(
                new FittedHistories(fleet.systems(), system -> new ExpectedRenewals(system, life), REMEDIES));
    }

    /** The sockets are summed out of the likelihood, so only the lifetime is sampled. */
    @Override
    public Optional<BayesProblem<RenewalModel>> bayesProblem(long seed, Execution execution) {
        var terms = new RenewalPosteriorTerms(fleet, fitter.likelihood(), maximum(), seed, execution);
        List<String> notes = terms.isNoisy()
                ? List.of(("At each step the sockets of %s were sampled, with %s each. That slows the chains, but does"
                                + " not change the posterior.")
                        .formatted(Text.count(terms.sampledSystems(), "system"), Text.count(terms.particles(), "draw")))
                : List.of();
        Consumer<BayesProblem.RecordSink> records =
                sink -> byName(0).forEach(i -> sink.add(fleet.systems().get(i).system(), 1, terms.term(i)));
        return Optional.of(new BayesProblem<>(
                maximum(), terms, summary(), oldestAge(), List.of(PART), records, BayesProblem.noClosedForm(), notes));
    }

    @Override
    public GroupFit<RenewalModel> describe(Estimation<RenewalModel> estimation, Execution execution) {
        Uncertainty<RenewalModel> uncertainty = estimation.uncertainty();
        var parameters = ParameterEstimates.of(quantities(fitter.family()), uncertainty, execution.stage(0, 0.9));
        List<double[]> repeats = fleet.repeatProbabilities(estimation.model().life(), renewal.sampling(), execution);
        Estimate meanLife = parameters.get(FitTables.NO_COMPONENT, "mttf");
        var group = new GroupFit<>(estimation, parameters, oldestAge())
                .rows(FitTables.RELIABILITY, PART.rows(uncertainty, estimation.settings(), oldestAge(), execution))
                .rows(FitTables.ATTRIBUTION, attribution(repeats))
                .rows(RENEWALS, renewals(meanLife));
        new SrpFindings(fleet, estimation, group).add(renewal, repeats);
        new SrpFigures(fleet, estimation).addTo(group);
        return group;
    }

    /** A socket's k-th failure comes after k independent lives. */
    private Rows renewals(Estimate meanLife) {
        int count = fitter.renewals();
        return sink -> {
            for (int failure = 1; failure <= count; failure++) {
                Estimate age = meanLife.times(failure);
                sink.add(failure, age.value(), age.stdError(), age.lower(), age.upper());
            }
        };
    }

    /** One row for each age at which a system had failures. Tied failures cannot be told apart, so they share a row. */
    private Rows attribution(List<double[]> repeatProbabilities) {
        List<History> systems = fleet.systems();
        List<Integer> order = byName(1);
        return sink -> order.forEach(index -> {
            double[] ages = systems.get(index).failures();
            int first = 0;
            double repeats = 0;
            for (int k = 0; k < ages.length; k++) {
                repeats += repeatProbabilities.get(index)[k];
                if (k == ages.length - 1 || ages[k + 1] > ages[k]) {
                    int tied = k + 1 - first;
                    sink.add(systems.get(index).system(), ages[k], tied, "repeat failure", repeats / tied);
                    first = k + 1;
                    repeats = 0;
                }
            }
        });
    }

    /** The indices of the systems with at least so many failures, in the order of their names. */
    private List<Integer> byName(int leastFailures) {
        List<History> systems = fleet.systems();
        return IntStream.range(0, systems.size())
                .filter(i -> systems.get(i).failureCount() >= leastFailures)
                .boxed()
                .sorted(Comparator.comparing(i -> systems.get(i).system(), Text.NATURAL_ORDER))
                .toList();
    }
}
