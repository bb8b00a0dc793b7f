package org.unmask.model.srp;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.unmask.data.history.History;
import org.unmask.inference.Model;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.FittedCandidate;
import org.unmask.kind.select.HistoryCandidates;
import org.unmask.kind.select.Nesting;
import org.unmask.kind.select.Overlay;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.life.Family;
import org.unmask.model.srp.estimation.RenewalFunction;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.SocketFleet;
import org.unmask.result.Figure;
import org.unmask.task.select.Candidates;

/** One candidate for each lifetime family of the parts. */
public final class SrpCandidates extends HistoryCandidates {
    /** Beyond this work for one evaluation of the likelihood, a fit takes more than some hundredths of a second. */
    private static final double CHEAP_WORK = 1e5;

    private final Candidates.Srp settings;
    private final RankingCriterion criterion;
    private final SocketFleet fleet;

    public SrpCandidates(Candidates.Srp settings, RankingCriterion criterion, List<History> systems) {
        super(systems);
        this.settings = settings;
        this.criterion = criterion;
        this.fleet = new SrpAnalysis(settings.base()).fleet(systems);
    }

    @Override
    public List<CandidateModel<List<History>>> candidates() {
        return settings.families().stream().map(this::candidate).toList();
    }

    private CandidateModel<List<History>> candidate(Family family) {
        SrpSettings own = settings.base().withFamily(family);
        var quick = new SrpAnalysis(own.withBayes(BayesSettings.DEFAULTS));
        var full = new SrpAnalysis(own.withBayes(criterion.method(own.bayes(), prior -> prior.suits(family))));
        return new CandidateModel<>(
                family.id(),
                (systems, execution) -> {
                    SrpAnalysis.Estimation found = quick.estimate(quick.fleet(systems), execution);
                    List<String> doubts = found.maximum().fit().isOnAnyBound()
                            ? List.of("A parameter lies on a bound of the model.")
                            : List.of();
                    return new CandidateModel.Peak(
                            found.summary(), found.maximum().fit().model(), doubts);
                },
                (systems, execution) -> full.fit(full.fleet(systems), execution));
    }

    @Override
    public List<Nesting> nestings() {
        return Nesting.OF_FAMILIES;
    }

    @Override
    public boolean isCostly() {
        return fleet.sampledSystems() > 0 || fleet.exactWork() > CHEAP_WORK;
    }

    @Override
    protected DoubleUnaryOperator expectedPerSocket(Model model) {
        return new RenewalFunction(((RenewalModel) model).life(), oldestAge())::at;
    }

    @Override
    protected History like(History system, Model model, RandomGenerator random) {
        return Renewals.like(system, ((RenewalModel) model).life(), random);
    }

    @Override
    public Figure overlay(List<FittedCandidate<List<History>>> entries) {
        int sockets = fleet.sockets().orElse(1);
        return Overlay.of(
                entries,
                model -> expectedPerSocket(model).andThen(failures -> sockets * failures),
                SrpFigures.observed(fleet),
                SrpFigures.failureAxis(fleet),
                oldestAge());
    }
}
