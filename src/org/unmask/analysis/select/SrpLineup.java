package org.unmask.analysis.select;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.unmask.analysis.bayes.BayesSettings;
import org.unmask.analysis.result.Figure;
import org.unmask.analysis.srp.SrpAnalysis;
import org.unmask.analysis.srp.SrpFigures;
import org.unmask.analysis.srp.SrpSettings;
import org.unmask.core.History;
import org.unmask.core.lifetime.Family;
import org.unmask.core.model.Model;
import org.unmask.core.model.RenewalModel;
import org.unmask.core.simulate.Renewals;
import org.unmask.core.srp.Fleet;
import org.unmask.core.srp.RenewalFunction;

/** One candidate for each lifetime family of the parts. */
final class SrpLineup extends HistoryLineup {
    /** Beyond this work for one evaluation of the likelihood, a fit takes more than some hundredths of a second. */
    private static final double CHEAP_WORK = 1e5;

    private final Candidates.Srp settings;
    private final Measure criterion;
    private final Fleet fleet;

    SrpLineup(Candidates.Srp settings, Measure criterion, List<History> systems) {
        super(systems);
        this.settings = settings;
        this.criterion = criterion;
        this.fleet = new SrpAnalysis(settings.base()).fleet(systems);
    }

    @Override
    public List<Candidate<List<History>>> candidates() {
        return settings.families().stream().map(this::candidate).toList();
    }

    private Candidate<List<History>> candidate(Family family) {
        SrpSettings own = settings.base().withFamily(family);
        var quick = new SrpAnalysis(own.withBayes(BayesSettings.DEFAULTS));
        var full = new SrpAnalysis(own.withBayes(criterion.method(own.bayes(), prior -> prior.suits(family))));
        return new Candidate<>(
                family.id(),
                (systems, execution) -> {
                    SrpAnalysis.Estimation found = quick.estimate(quick.fleet(systems), execution);
                    List<String> doubts = found.maximum().fit().isOnAnyBound()
                            ? List.of("A parameter lies on a bound of the model.")
                            : List.of();
                    return new Candidate.Peak(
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
    DoubleUnaryOperator expectedPerSocket(Model model) {
        return new RenewalFunction(((RenewalModel) model).life(), oldestAge())::at;
    }

    @Override
    History like(History system, Model model, RandomGenerator random) {
        return Renewals.like(system, ((RenewalModel) model).life(), random);
    }

    @Override
    public Figure overlay(List<Entry<List<History>>> entries) {
        int sockets = fleet.sockets().orElse(1);
        return Overlay.of(
                entries,
                model -> expectedPerSocket(model).andThen(failures -> sockets * failures),
                SrpFigures.observed(fleet),
                SrpFigures.failureAxis(fleet),
                oldestAge());
    }
}
