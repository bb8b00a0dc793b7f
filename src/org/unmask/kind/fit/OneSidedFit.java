package org.unmask.kind.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unmask.data.life.ObservedLives;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Model;
import org.unmask.inference.Resampling;
import org.unmask.inference.Uncertainty;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.table.Rows;

/** A group in which nothing failed. It has no estimates, but one-sided limits or a posterior. */
public abstract class OneSidedFit<M extends Model> implements ModelFit<M> {
    private final String noun;
    private final ReliabilityCurve<M> headline;

    /**
     * @param noun what fails, in the singular
     * @param headline the reliability of one of those
     */
    protected OneSidedFit(String noun, ReliabilityCurve<M> headline) {
        this.noun = noun;
        this.headline = headline;
    }

    /** The rows of the parameters table, among them the headline's {@code mttf}. */
    protected abstract List<NamedQuantity<M>> quantities();

    /** The curves of the reliability table, before the headline's. */
    protected List<ReliabilityCurve<M>> otherCurves() {
        return List.of();
    }

    /** Whether the headline's mean life is one over a constant rate. */
    protected abstract boolean hasConstantRate();

    /** How far the data reach, which with covariates is not their oldest age. */
    protected LifeWording wording(Estimation<M> estimation) {
        return new LifeWording(estimation.settings(), oldestAge());
    }

    /** The likelihood approaches 1 as lives grow. */
    protected final Summary summary(String model, String method, long systems) {
        return new Summary(model, method, systems, 0, maximum().dimension(), 0, 0, Double.NaN, true, 0);
    }

    /** The start of a sentence. */
    protected final String noFailures() {
        return "There are no failures among the " + Text.count(summary().systems(), "system");
    }

    @Override
    public final Optional<Resampling<M>> resampling() {
        throw new InputException(
                noFailures() + ", so a bootstrap has nothing to draw from.",
                FitSettings.PROFILE_LIMITS + " give the exact one-sided limit.");
    }

    @Override
    public GroupFit<M> describe(Estimation<M> estimation, Execution execution) {
        Uncertainty<M> limits = estimation.uncertainty();
        var group = new GroupFit<>(estimation, ParameterEstimates.of(quantities(), limits, execution), oldestAge());
        LifeWording wording = wording(estimation);
        Stream.concat(otherCurves().stream(), Stream.of(headline)).forEach(curve -> {
            Rows rows = curve.rows(limits, estimation.settings(), wording.oldestAge(), execution);
            group.rows(FitTables.RELIABILITY, estimation.isBayes() ? rows : withoutHazard(rows));
        });
        tell(estimation, wording, group);
        return group.figure(() -> figure(estimation, wording.oldestAge()));
    }

    /** The rows' hazard is that of the model at the limit, where the estimate is 0. */
    private static Rows withoutHazard(Rows reliability) {
        return sink -> reliability.writeTo(cells -> sink.add(cells[0], cells[1], cells[2], cells[3], cells[4], 0.0));
    }

    private void tell(Estimation<M> estimation, LifeWording wording, GroupFit<M> group) {
        String level = Text.percent(estimation.settings().confidence());
        Estimate lasting = estimation.uncertainty().estimate(headline.reliabilityAt(wording.oldestAge()));
        String none = "No " + noun + " failed. ";
        String last = " of %ss last to %s.".formatted(noun, wording.end());
        if (estimation.isBayes()) {
            group.finding(none + LifeWording.BY_THE_FIT + wording.share(lasting) + last);
            group.warning("With no failures, how long the lives may be rests on the priors alone.");
            return;
        }
        group.finding(none + "With " + level + " confidence, at least " + Text.percent(lasting.lower()) + last);
        if (hasConstantRate()) {
            group.finding("If the rate is constant, it is at most one failure in an operating time of %s."
                    .formatted(Text.number(
                            group.parameters().get(headline.component(), "mttf").lower())));
        }
        group.warning("With no failures there are no estimates, only one-sided " + level + " limits, which hold if the"
                + " distribution does. The saved model lies at those limits, so a forecast from it is an upper limit.");
    }

    private Figure figure(Estimation<M> estimation, double oldest) {
        Curve curve = Curve.of(Curve.grid(oldest), headline::reliabilityAt, estimation.uncertainty(), Execution.SERIAL);
        return new Figure(
                "Reliability of the " + noun,
                "No " + noun + " failed. The band holds the reliabilities that this allows.",
                Axis.AGE,
                ObservedLives.RELIABILITY,
                List.of(curve.band("With " + Text.percent(estimation.settings().confidence()) + " band", 0)));
    }
}
