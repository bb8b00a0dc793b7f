package org.unmask.model.masked;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.FixedValues;
import org.unmask.inference.Quantity;
import org.unmask.inference.Scale;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.check.FittedLives;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FittedRecords;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.LifeWording;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.OneSidedFit;
import org.unmask.kind.fit.OneSidedLimits;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.kind.fit.Summary;
import org.unmask.life.Families;
import org.unmask.life.FamilySettings;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.SeriesForm;
import org.unmask.model.masked.estimation.ZeroFailures;
import org.unmask.system.ComponentModel;

/** Series systems of which none failed. */
final class NoFailureFit extends OneSidedFit<ComponentModel> {
    private final LifeTable table;
    private final Distributions distributions;
    private final SeriesForm form;
    private final ZeroFailures survivors;

    /** Where a posterior's search starts: half a failure is expected of each component. */
    private final Fit<ComponentModel> start;

    private NoFailureFit(LifeTable table, Distributions distributions, SeriesForm form, Execution execution) {
        super("system", SeriesQuantities.SYSTEM_CURVE);
        this.table = table;
        this.distributions = distributions;
        this.form = form;
        survivors = new ZeroFailures(table.data(), form, execution);
        start = survivors.at(OneSidedLimits.each(table.data().components().size(), 0.5));
    }

    static NoFailureFit of(LifeTable table, Distributions distributions, SeriesOptions options, Execution execution) {
        LifeData data = table.data();
        if (IntStream.range(0, data.size()).allMatch(row -> data.entry(row) == data.time(row))) {
            table.requireFailures();
        }
        return new NoFailureFit(table, distributions, options.form(data, distributions), execution);
    }

    private LifeData data() {
        return table.data();
    }

    @Override
    public Fit<ComponentModel> maximum() {
        return start;
    }

    @Override
    public Summary summary() {
        return summary(distributions.modelName(data().components()), "ml", data().systems());
    }

    @Override
    protected List<NamedQuantity<ComponentModel>> quantities() {
        return SeriesQuantities.of(start.model());
    }

    @Override
    protected List<ReliabilityCurve<ComponentModel>> otherCurves() {
        return SeriesQuantities.componentCurves(start.model());
    }

    @Override
    protected boolean hasConstantRate() {
        return form.families().stream().allMatch(Families.EXPONENTIAL::equals);
    }

    @Override
    protected LifeWording wording(Estimation<ComponentModel> estimation) {
        return new UseAges(data(), form, estimation.model()).wording(estimation.settings());
    }

    @Override
    public double oldestAge() {
        return data().oldestAge();
    }

    @Override
    public Uncertainty<ComponentModel> likelihoodLimits(IntervalMethod method, double confidence, Execution execution) {
        if (!survivors.hasOnlyScales()) {
            boolean hasEffects = !form.design().isEmpty();
            throw new InputException(
                    noFailures() + ", so no shape " + (hasEffects ? "or effect " : "") + "can be estimated."
                            + (hasEffects ? "" : withoutDistribution(confidence)),
                    "For limits on life, fix all but the scale (%s), or choose the exponential distribution (%s)."
                                    .formatted(FixedValues.FIX.option("shape=2"), FamilySettings.DISTRIBUTION.option())
                            + " If there were failures, check the status column.");
        }
        return new OneSidedLimits<>(survivors::expecting, data().components().size(), confidence);
    }

    /** The binomial limit, at the greatest age that half of the systems seen from new have reached. */
    private String withoutDistribution(double confidence) {
        LifeData data = data();
        long fromNew = IntStream.range(0, data.size())
                .mapToLong(row -> data.entry(row) == 0 ? data.count(row) : 0)
                .sum();
        long reached = 0;
        for (int row = data.size() - 1; row >= 0; row--) {
            reached += data.entry(row) == 0 ? data.count(row) : 0;
            if (reached > 0 && 2 * reached >= fromNew) {
                return " Whatever the distribution, at least %s of systems last to age %s, with %s confidence."
                        .formatted(
                                Text.percent(Math.pow(1 - confidence, 1.0 / reached)),
                                Text.number(data.time(row)),
                                Text.percent(confidence));
            }
        }
        return "";
    }

    /** They only give the observed reliability, since no check can fail without failures. */
    @Override
    public Optional<FittedRecords> fittedRecords() {
        return Optional.of(
                new FittedLives(List.of(new UseAges(data(), form, maximum().model()).residuals()), ""));
    }

    @Override
    public Optional<BayesProblem<ComponentModel>> bayesProblem(long seed, Execution execution) {
        return Optional.of(MaskedPosterior.problem(data(), form, maximum(), summary(), BayesProblem.noClosedForm()));
    }

    @Override
    public GroupFit<ComponentModel> describe(Estimation<ComponentModel> estimation, Execution execution) {
        GroupFit<ComponentModel> group = super.describe(estimation, execution);
        table.notes().forEach(group::note);
        addEffects(estimation, group);
        return group;
    }

    /** The effects are fixed, or rest on their priors, so there is nothing to test. */
    private void addEffects(Estimation<ComponentModel> estimation, GroupFit<ComponentModel> group) {
        form.design().warnings().forEach(group::warning);
        form.design().notes().forEach(group::note);
        Effects effects = estimation.model().effects();
        List<String> names = effects.names();
        group.addEffects(IntStream.range(0, effects.values().length)
                .mapToObj(i -> new ParameterEstimates.Entry(
                        effects.components().get(i / names.size()),
                        names.get(i % names.size()),
                        estimation
                                .uncertainty()
                                .estimate(new Quantity<>(
                                        Scale.REAL, model -> model.effects().values()[i]))))
                .toList());
        if (!effects.isEmpty()) {
            group.finding("Ages are those of a unit with %s, the use condition."
                    .formatted(effects.describe(effects.useCondition())));
        }
    }
}
