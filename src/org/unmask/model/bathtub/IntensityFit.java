package org.unmask.model.bathtub;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.data.history.PeriodCount;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.FixedValues;
import org.unmask.inference.MatchingPrior;
import org.unmask.inference.Resampling;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.check.FittedHistories;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.kind.covariate.ObservedUnits;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.FittedRecords;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.kind.fit.Summary;
import org.unmask.message.EstimationException;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.ChangePoint;
import org.unmask.model.bathtub.estimation.FleetFit;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.model.bathtub.estimation.MeanIntensity;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.model.bathtub.estimation.SelectedPhases;
import org.unmask.model.bathtub.estimation.SystemState;
import org.unmask.setting.Require;
import org.unmask.table.Rows;

/** One fleet's intensity at its maximum likelihood, and the tables that show it. */
record IntensityFit(IntensityFitter fitter, List<History> fleet, DesignMatrix design, FleetFit fit)
        implements ModelFit<IntensityModel> {
    /** With fewer systems a bootstrap is refused, and with fewer than the next number it is warned of. */
    private static final int FEWEST_RESAMPLED = 5;

    private static final int ENOUGH_RESAMPLED = 20;

    /** Up to so many failures, a test that stopped at one gets corrected limits. */
    private static final int FEW_FAILURES = 30;

    SelectedPhases phases() {
        return fit.phases();
    }

    @Override
    public Fit<IntensityModel> maximum() {
        return phases().fit();
    }

    /** How many effects of covariates were estimated. */
    int freeEffects() {
        FixedValues fixed = phases().selector().assumptions().fixed();
        return (int) design.effectNames().stream()
                .filter(name -> !fixed.holds(FitTables.NO_COMPONENT, name))
                .count();
    }

    @Override
    public Summary summary() {
        String method = Require.id(phases().selector().algorithm());
        long failures = fleet.stream().mapToLong(History::failureCount).sum();
        return Summary.of(fitter.modelName(), method, fleet.size(), failures, maximum())
                .withParameters(phases().parameters() + freeEffects());
    }

    @Override
    public double oldestAge() {
        return fleet.stream().mapToDouble(History::end).max().orElseThrow();
    }

    @Override
    public Uncertainty<IntensityModel> likelihoodLimits(IntervalMethod method, double confidence, Execution execution) {
        return fit.uncertainty(method == IntervalMethod.PROFILE, confidence, execution);
    }

    /** One system that is observed up to its last failure has exact pivots, which a flat prior reproduces. */
    @Override
    public Optional<MatchingPrior<IntensityModel>> matchingPrior() {
        History first = fleet.get(0);
        int failures = first.failures().length;
        boolean applies = maximum().model() instanceof PowerLawModel
                && phases().selector().assumptions().isPlain()
                && fleet.size() == 1
                && SystemState.isComplete(first)
                && failures <= FEW_FAILURES
                && first.failures()[failures - 1] == first.end();
        var coordinates = List.of(IntensityParameter.SCALE.quantity(), IntensityParameter.SHAPE.quantity());
        return applies ? Optional.of(new MatchingPrior<>(coordinates, model -> 0)) : Optional.empty();
    }

    @Override
    public Optional<Resampling<IntensityModel>> resampling() {

        fitter.requireSmooth();
        if (fleet.size() < FEWEST_RESAMPLED) {
            throw new EstimationException("A bootstrap draws whole systems, and cannot work with %s. %s need none."
                    .formatted(Text.count(fleet.size(), "system"), FitSettings.PROFILE_LIMITS));
        }
        return Optional.of(new Resampling<>(
                DoubleStream.generate(() -> 1).limit(fleet.size()).toArray(), fit::refit));
    }

    @Override
    public Optional<FittedRecords> fittedRecords() {
        IntensityModel model = maximum().model();
        var remedies = new FittedHistories.Remedies(
                "Try another model (" + BathtubSettings.MODEL.option() + "), or let Model Selector compare them.",
                "If a column tells them apart, make it a covariate (%s)%s."
                        .formatted(
                                CovariateSettings.COVARIATE.option(),
                                model.frailty().isPresent()
                                        ? ""
                                        : "; otherwise let them differ at random (" + BathtubSettings.FRAILTY.option()
                                                + ")"),
                "A repair may do something else to a system's age (" + BathtubSettings.REPAIR.option()
                        + "), or one fault may be recorded twice. If parts are replaced by new ones, try SRP Fit.");
        var records = new FittedHistories(
                fleet, system -> expectedOf(system, UnitCovariates.modelOf(model, system.covariates())), remedies);
        return Optional.of(
                model.frailty().isPresent()
                        ? records.withFrailty(model.frailty().getAsDouble())
                        : records);
    }

    /** The integral of one system's intensity along its virtual ages, without frailty. The ages must ascend. */
    private static DoubleUnaryOperator expectedOf(History system, IntensityModel model) {
        if (model.repair() == RepairEffect.MINIMAL) {
            return model::expected;
        }
        var state = new SystemState(model);
        double[] failures = system.failures();
        return age -> {
            while (state.failures() < failures.length && failures[state.failures()] < age) {
                state.advanceTo(failures[state.failures()]);
                state.fail();
            }
            state.advanceTo(age);
            return state.expected();
        };
    }

    @Override
    public GroupFit<IntensityModel> describe(Estimation<IntensityModel> estimation, Execution execution) {
        Uncertainty<IntensityModel> uncertainty = estimation.uncertainty();
        List<IntensityParameter> rows =
                phases().selector().rows(phases().selector().form());
        List<Entry> entries = execution.stage(0, 0.5).map("Intervals", rows.size(), i -> {
            IntensityParameter parameter = rows.get(i);
            return new Entry(FitTables.NO_COMPONENT, parameter.id(), phases().estimate(parameter, uncertainty));
        });
        var group = new GroupFit<>(estimation, new ParameterEstimates(entries), oldestAge());
        fit.doubts().forEach(group::warning);
        Execution curves = execution.stage(0.5, 0.7);
        group.rows(
                FitTables.RELIABILITY,
                IntensityTables.FROM_NEW.rows(uncertainty, estimation.settings(), oldestAge(), curves));
        if (estimation.model().repair() == RepairEffect.MINIMAL) {
            addCurves(group, estimation, uncertainty, curves);
        } else {
            double reach = IntensityTables.reach(fitter.settings(), oldestAge());
            addCurves(group, estimation, AverageUncertainty.of(estimation, reach, curves), curves);
        }
        if (phases().kept() != IntensityForm.POWER_LAW) {
            group.rows(
                    FitTables.ATTRIBUTION,
                    sink -> IntStream.range(0, fleet.size())
                            .forEach(row -> attribute(fleet.get(row), design.modelOf(row, estimation.model()), sink)));
        }
        if (estimation.settings().interval().isBootstrap() && fleet.size() < ENOUGH_RESAMPLED) {
            group.warning("A bootstrap of only %s gives limits that are too narrow. %s are safer here."
                    .formatted(Text.count(fleet.size(), "system"), FitSettings.PROFILE_LIMITS));
        }
        ObservedUnits<IntensityModel> observed = ObservedUnits.ofHistories(
                design,
                fleet,
                "Age at the first failure",
                IntensityTables.FROM_NEW,
                (model, oldest) -> AverageSystem.of(model, oldest, AverageSystem.FINE)::expected);
        fit.covariates(observed, execution.quiet()).addTo(group, estimation, execution.stage(0.7, 1));
        return group;
    }

    private <M extends MeanIntensity> void addCurves(
            GroupFit<IntensityModel> group,
            Estimation<IntensityModel> estimation,
            Uncertainty<M> average,
            Execution execution) {
        new IntensityTables<>(average, fitter.settings(), execution).addTo(group);
        new BathtubFindings(estimation, phases(), group, fleet).tell(average);
        var figures = new IntensityFigures<>(fleet, estimation.model(), average, oldestAge());
        group.figure(figures::intensity).figure(figures::cumulative);
    }

    /** For each of a system's failures, the probability of each phase that can have caused it. */
    private static void attribute(History history, IntensityModel model, Rows.Sink sink) {
        double[] ages = history.failures();
        int next = 0;
        while (next < ages.length) {
            double age = ages[next];
            int count = 0;
            for (; next < ages.length && ages[next] == age; next++) {
                count++;
            }
            attribute(
                    history.system(),
                    age,
                    count,
                    model.early().intensity(age),
                    model.rate(),
                    model.wearOut().intensity(age),
                    sink);
        }
        for (PeriodCount period : history.periods()) {
            double early = ChangePoint.GAMMA0.expected(model, period.since(), period.until());
            double wearOut = ChangePoint.GAMMA1.expected(model, period.since(), period.until());
            double random = model.rate() * (period.until() - period.since());
            attribute(history.system(), period.until(), period.count(), early, random, wearOut, sink);
        }
    }

    private static void attribute(
            String system, double age, int count, double early, double random, double wearOut, Rows.Sink sink) {
        double all = early + random + wearOut;
        if (early > 0) {
            sink.add(system, age, count, "early", early / all);
        }
        sink.add(system, age, count, "random", random / all);
        if (wearOut > 0) {
            sink.add(system, age, count, "wear-out", wearOut / all);
        }
    }
}
