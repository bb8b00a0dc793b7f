package org.unmask.model.srp;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.unmask.data.history.History;
import org.unmask.data.history.HistoryReader;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.kind.select.CandidateFit;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateOverlay;
import org.unmask.kind.select.FamilyCandidate;
import org.unmask.kind.select.HistoryCandidates;
import org.unmask.kind.select.Nesting;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.model.srp.estimation.RenewalFunction;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.SocketFleet;
import org.unmask.result.Figure;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Settings;

/** One candidate for each lifetime family of the parts. */
final class SrpCandidates extends HistoryCandidates<RenewalModel> {
    /** Beyond this work for one evaluation of the likelihood, a fit takes more than some hundredths of a second. */
    private static final double CHEAP_WORK = 1e5;

    private final Settings settings;
    private final SocketFleet fleet;

    SrpCandidates(Settings settings, List<History> systems) {
        super(systems);
        this.settings = settings;
        HistoryReader.requireFailures(systems);
        this.fleet = SrpFitter.of(settings, FamilySettings.DISTRIBUTION.defaultValue())
                .fleet(systems);
    }

    @Override
    public List<CandidateModel<List<History>, RenewalModel>> candidates() {
        List<Family> families = settings.get(FamilySettings.DISTRIBUTIONS);
        return families.stream().map(this::candidate).toList();
    }

    private CandidateModel<List<History>, RenewalModel> candidate(Family family) {
        SrpFitter fitter = SrpFitter.of(FamilyCandidate.settings(settings, family), family);
        return new CandidateModel<>(
                family.id(),
                fitter,
                (data, execution) -> fit(fitter, data, execution),
                prior -> prior.suits(family),
                family.extension().isPresent());
    }

    private CandidateFit<RenewalModel> fit(SrpFitter fitter, List<History> data, Execution execution) {
        SrpFit fit = fitter.withFailures(data, settings.get(CommonSettings.SEED), execution);
        List<String> lacks =
                CandidateFit.lacksOfMaximum(fit.maximum().model(), fit.renewal().gains());
        if (!lacks.isEmpty()) {
            return new CandidateFit<>(fit.summary(), fit.maximum().model(), lacks);
        }
        String doubt = "A parameter lies on a bound of the model.";
        boolean isOnBound = fit.maximum().isOnAnyBound();
        return CandidateFit.of(fit.summary(), fit.maximum().model(), isOnBound, doubt);
    }

    @Override
    public List<Nesting> nestings() {
        return Nesting.ofFamilies(Families.all(), settings.get(FixedValues.FIX));
    }

    @Override
    public boolean isCostly() {
        return fleet.sampledSystems() > 0 || fleet.exactWork() > CHEAP_WORK;
    }

    @Override
    protected DoubleUnaryOperator expectedPerSocket(RenewalModel model) {
        return new RenewalFunction(model.life(), oldestAge())::at;
    }

    @Override
    protected History like(History system, RenewalModel model, RandomGenerator random) {
        return Renewals.like(system, model.life(), random);
    }

    @Override
    public Figure overlay(List<CandidateFit<RenewalModel>> ranked) {
        int sockets = fleet.sockets().orElse(1);
        Function<RenewalModel, DoubleUnaryOperator> expected =
                model -> expectedPerSocket(model).andThen(failures -> sockets * failures);
        return CandidateOverlay.of(
                ranked, expected, SrpFigures.observed(fleet), SrpFigures.failureAxis(fleet), oldestAge());
    }
}
