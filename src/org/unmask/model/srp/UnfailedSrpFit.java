package org.unmask.model.srp;

import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.FixedValues;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FittedRecords;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.LifeWording;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.OneSidedFit;
import org.unmask.kind.fit.OneSidedLimits;
import org.unmask.kind.fit.Summary;
import org.unmask.life.FamilySettings;
import org.unmask.message.InputException;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.SocketFleet;
import org.unmask.model.srp.estimation.UnfailedFleet;

/** A fleet in which no part was seen to fail. */
final class UnfailedSrpFit extends OneSidedFit<RenewalModel> {
    private final SrpFitter fitter;
    private final SocketFleet fleet;
    private final UnfailedFleet survivors;
    private final Fit<RenewalModel> start;

    UnfailedSrpFit(SrpFitter fitter, SocketFleet fleet, UnfailedFleet survivors) {
        super("part", SrpFit.PART);
        this.fitter = fitter;
        this.fleet = fleet;
        this.survivors = survivors;
        start = survivors.expecting(0.5);
    }

    /** Where a posterior's search starts: half a failure is expected. */
    @Override
    public Fit<RenewalModel> maximum() {
        return start;
    }

    @Override
    public Summary summary() {
        return summary(fitter.modelName(), "ml", fleet.size());
    }

    @Override
    public double oldestAge() {
        return fleet.oldestAge();
    }

    @Override
    protected List<NamedQuantity<RenewalModel>> quantities() {
        return SrpFit.quantities(fitter.family());
    }

    @Override
    protected LifeWording wording(Estimation<RenewalModel> estimation) {
        return SrpFindings.wording(fleet, estimation);
    }

    @Override
    protected boolean hasConstantRate() {
        return SocketFleet.hasConstantHazard(fitter.family());
    }

    @Override
    public Uncertainty<RenewalModel> likelihoodLimits(IntervalMethod method, double confidence, Execution execution) {
        if (!survivors.hasOnlyScale()) {
            throw new InputException(
                    noFailures() + ", so nothing but a limit on the scale of life can be found.",
                    ("Choose the exponential distribution (%s), or fix all other parameters"
                                    + " (%s). If there were failures, check the event column.")
                            .formatted(FamilySettings.DISTRIBUTION.option(), FixedValues.FIX.option()));
        }
        return new OneSidedLimits<>(failures -> survivors.expecting(failures[0]).model(), 1, confidence);
    }

    @Override
    public Optional<FittedRecords> fittedRecords() {
        return Optional.of(SrpFit.records(fleet, start.model()));
    }

    @Override
    public Optional<BayesProblem<RenewalModel>> bayesProblem(long seed, Execution execution) {
        return Optional.of(SrpFit.posterior(fitter, fleet, start, summary(), seed, execution));
    }
}
