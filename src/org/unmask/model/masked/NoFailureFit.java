package org.unmask.model.masked;

import static org.unmask.kind.fit.FitTables.SYSTEM;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeTable;
import org.unmask.data.life.ObservedLives;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.FixedValues;
import org.unmask.inference.Quantity;
import org.unmask.inference.Resampling;
import org.unmask.inference.Scale;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.check.FittedLives;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.Curve;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.FittedRecords;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.LifeWording;
import org.unmask.kind.fit.ModelFit;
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
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.system.ComponentModel;
import org.unmask.table.Rows;

/** A group in which nothing failed. It has no estimates, but one-sided limits or a posterior. */
record NoFailureFit(LifeTable table, Distributions distributions, SeriesForm form, ZeroFailures survivors)
        implements ModelFit<ComponentModel> {
    static NoFailureFit of(LifeTable table, Distributions distributions, SeriesOptions options, Execution execution) {
        LifeData data = table.data();
        if (IntStream.range(0, data.size()).allMatch(row -> data.entry(row) == data.time(row))) {
            table.requireFailures();
        }
        SeriesForm form = options.form(data, distributions);
        return new NoFailureFit(table, distributions, form, new ZeroFailures(data, form, execution));
    }

    private LifeData data() {
        return table.data();
    }

    /** Where a posterior's search starts: half a failure is expected of each component. */
    @Override
    public Fit<ComponentModel> maximum() {
        return survivors.at(OneSidedLimits.each(data().components().size(), 0.5));
    }

    /** The likelihood approaches 1 as lives grow. */
    @Override
    public Summary summary() {
        String model = distributions.modelName(data().components());
        return new Summary(model, "ml", data().systems(), 0, maximum().dimension(), 0, 0, Double.NaN, true, 0);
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

    private String noFailures() {
        return "There are no failures among the " + Text.count(data().systems(), "system");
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

    @Override
    public Optional<Resampling<ComponentModel>> resampling() {
        throw new InputException(
                noFailures() + ", so a bootstrap has nothing to draw from.",
                FitSettings.PROFILE_LIMITS + " give the exact one-sided limit.");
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
        ComponentModel model = estimation.model();
        Uncertainty<ComponentModel> limits = estimation.uncertainty();
        var parameters = ParameterEstimates.of(SeriesQuantities.of(model), limits, execution);
        double reach = new UseAges(data(), form, model).oldest();
        var group = new GroupFit<>(estimation, parameters, oldestAge());
        List<ReliabilityCurve<ComponentModel>> curves = new ArrayList<>(SeriesQuantities.componentCurves(model));
        curves.add(SeriesQuantities.SYSTEM_CURVE);
        for (ReliabilityCurve<ComponentModel> curve : curves) {
            Rows rows = curve.rows(limits, estimation.settings(), reach, execution);
            group.rows(FitTables.RELIABILITY, estimation.isBayes() ? rows : withoutHazard(rows));
        }
        table.notes().forEach(group::note);
        tell(estimation, reach, group);
        addEffects(estimation, group);
        return group.figure(() -> figure(estimation, reach));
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

    /** The rows' hazard is that of the model at the limit, where the estimate is 0. */
    private static Rows withoutHazard(Rows reliability) {
        return sink -> reliability.writeTo(cells -> sink.add(cells[0], cells[1], cells[2], cells[3], cells[4], 0.0));
    }

    private void tell(Estimation<ComponentModel> estimation, double reach, GroupFit<ComponentModel> group) {
        String level = Text.percent(estimation.settings().confidence());
        Estimate lasting = estimation.uncertainty().estimate(SeriesQuantities.SYSTEM_CURVE.reliabilityAt(reach));
        String where = "last to age " + Text.number(reach) + ", where the data end.";
        if (estimation.isBayes()) {
            String share = new LifeWording(estimation.settings(), reach).share(lasting);
            group.finding("No system failed. " + LifeWording.BY_THE_FIT + share + " of systems " + where);
            group.warning("With no failures, how long the lives may be rests on the priors alone.");
            return;
        }
        group.finding("No system failed. With %s confidence, at least %s of systems %s"
                .formatted(level, Text.percent(lasting.lower()), where));
        if (distributions.families(data()).stream().allMatch(Families.EXPONENTIAL::equals)) {
            group.finding("If the rate is constant, it is at most one failure in an operating time of %s."
                    .formatted(
                            Text.number(group.parameters().get(SYSTEM, "mttf").lower())));
        }
        group.warning("With no failures there are no estimates, only one-sided " + level + " limits, which hold if the"
                + " distribution does. The saved model lies at those limits, so a forecast from it is an upper limit.");
    }

    private Figure figure(Estimation<ComponentModel> estimation, double reach) {
        ReliabilityCurve<ComponentModel> system = SeriesQuantities.SYSTEM_CURVE;
        Curve curve = Curve.of(Curve.grid(reach), system::reliabilityAt, estimation.uncertainty(), Execution.SERIAL);
        String band = "With " + Text.percent(estimation.settings().confidence()) + " band";
        return new Figure(
                "Reliability of the system",
                "No system failed. The band holds the reliabilities that this allows.",
                Axis.AGE,
                ObservedLives.RELIABILITY,
                List.of(curve.band(band, 0)));
    }
}
