package org.unmask.model.bathtub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.unmask.data.history.History;
import org.unmask.data.history.PeriodCount;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.check.FittedHistories;
import org.unmask.kind.fit.Curve;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.FittedRecords;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.kind.fit.Summary;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.ChangePoint;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.model.bathtub.estimation.SelectedPhases;
import org.unmask.numerics.Vectors;
import org.unmask.setting.Require;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** One fleet's intensity at its maximum likelihood, and the tables that show it. */
record IntensityFit(IntensityFitter fitter, List<History> fleet, SelectedPhases phases)
        implements ModelFit<IntensityModel> {
    /** The intensity, and the failures expected of one system since it was new, each with its limits. */
    static final TableSpec INTENSITY = TableSpec.grouped("intensity")
            .number("time", "intensity", "intensity_lower", "intensity_upper")
            .number("expected", "expected_lower", "expected_upper");
    /** The chance that a system of some age runs for some length of time without a failure. */
    static final TableSpec MISSION =
            TableSpec.grouped("mission").number("age", "length", "reliability", "lower", "upper", "expected");

    /** Reliability is the chance of no failure since new, and the hazard is the intensity. */
    static final ReliabilityCurve<IntensityModel> FROM_NEW =
            new ReliabilityCurve<>(FitTables.NO_COMPONENT, IntensityModel::expected, IntensityModel::intensity);

    private static final int MISSIONS = 20;

    /** The grid of missions ends where this many failures are expected, and 5% of missions succeed. */
    private static final double HOPELESS = 3;

    @Override
    public Fit<IntensityModel> maximum() {
        return phases.fit();
    }

    @Override
    public Summary summary() {
        String method = Require.id(phases.selector().algorithm());
        long failures = fleet.stream().mapToLong(History::failureCount).sum();
        return Summary.of(fitter.modelName(), method, fleet.size(), failures, maximum())
                .withParameters(phases.parameters());
    }

    @Override
    public double oldestAge() {
        return fleet.stream().mapToDouble(History::end).max().orElseThrow();
    }

    @Override
    public Uncertainty<IntensityModel> likelihoodLimits(IntervalMethod method, double confidence, Execution execution) {
        return phases.uncertainty(method == IntervalMethod.PROFILE, confidence, execution);
    }

    @Override
    public Optional<FittedRecords> fittedRecords() {
        IntensityModel model = maximum().model();
        var remedies = new FittedHistories.Remedies(
                "Try another model (" + BathtubSettings.MODEL.option() + "), or let Model Selector compare them.",
                "Fit unlike systems as separate groups.",
                "A repair may not leave a system as it was, or one fault may be recorded twice."
                        + " If parts are replaced by new ones, try SRP Fit.");
        return Optional.of(new FittedHistories(fleet, system -> model::expected, remedies));
    }

    @Override
    public GroupFit<IntensityModel> describe(Estimation<IntensityModel> estimation, Execution execution) {
        Uncertainty<IntensityModel> uncertainty = estimation.uncertainty();
        double oldest = oldestAge();
        List<IntensityParameter> rows = IntensityParameter.of(phases.selector().form());
        List<Entry> entries = execution.stage(0, 0.7).map("Intervals", rows.size(), i -> {
            IntensityParameter parameter = rows.get(i);
            return new Entry(FitTables.NO_COMPONENT, parameter.id(), phases.estimate(parameter, uncertainty));
        });
        var group = new GroupFit<>(estimation, new ParameterEstimates(entries), oldest);
        group.rows(FitTables.RELIABILITY, FROM_NEW.rows(uncertainty, estimation.settings(), oldest, execution));
        group.rows(INTENSITY, intensities(uncertainty, estimation.settings().ages(), execution));
        addMissions(group, uncertainty, execution);
        if (phases.kept() != IntensityForm.POWER_LAW) {
            group.rows(FitTables.ATTRIBUTION, sink -> fleet.forEach(each -> attribute(each, estimation.model(), sink)));
        }
        new BathtubFindings(estimation, phases, group, fleet).tell();
        var figures = new IntensityFigures(fleet, uncertainty, oldest);
        return group.figure(figures::intensity).figure(figures::cumulative);
    }

    static DoubleFunction<Quantity<IntensityModel>> expectedSince(double start) {
        return age -> Quantity.positive(model -> model.expected(start, age));
    }

    private Rows intensities(Uncertainty<IntensityModel> uncertainty, List<Double> ages, Execution execution) {
        Curve intensity = Curve.forTable(ages, oldestAge(), FROM_NEW::hazardAt, uncertainty, execution);
        Curve expected = Curve.forTable(ages, oldestAge(), expectedSince(0), uncertainty, execution);
        return sink -> {
            for (int i = 0; i < intensity.ages().length; i++) {
                double age = intensity.ages()[i];
                Estimate rate = intensity.estimates().get(i);
                Estimate count = expected.estimates().get(i);
                sink.add(age, rate.value(), rate.lower(), rate.upper(), count.value(), count.lower(), count.upper());
            }
        };
    }

    private void addMissions(GroupFit<?> group, Uncertainty<IntensityModel> uncertainty, Execution execution) {
        double oldest = group.oldestAge();
        double age = fitter.settings().get(BathtubSettings.MISSION_AGE).orElse(oldest);
        List<Double> chosen = fitter.settings().get(BathtubSettings.MISSION_LENGTH);
        DoubleFunction<Quantity<IntensityModel>> success =
                length -> Quantity.reliability(model -> model.expected(age, age + length));
        Curve curve = chosen.isEmpty()
                ? Curve.of(lengths(uncertainty.model(), age, oldest), success, uncertainty, execution)
                : Curve.forTable(chosen, oldest, success, uncertainty, execution);
        List<Object[]> rows = new ArrayList<>();
        for (int i = 0; i < curve.ages().length; i++) {
            double length = curve.ages()[i];
            Estimate e = curve.estimates().get(i);
            double expected = uncertainty.model().expected(age, age + length);
            rows.add(new Object[] {age, length, e.value(), e.lower(), e.upper(), expected});
        }
        group.rows(MISSION, Rows.of(rows));
        if (!chosen.isEmpty()) {
            group.show("Missions", MISSION, Rows.of(rows));
            if (chosen.stream().anyMatch(length -> age + length > oldest)) {
                group.note("Missions that run past age %s, the greatest in the data, extrapolate the fit."
                        .formatted(Text.number(oldest)));
            }
        }
    }

    private static double[] lengths(IntensityModel model, double age, double oldest) {
        double longest = model.ageAt(model.expected(age) + HOPELESS) - age;
        double[] grid = Vectors.grid(0, longest > 0 ? Math.min(longest, oldest) : oldest, MISSIONS + 1);
        return Arrays.copyOfRange(grid, 1, grid.length);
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
