package org.unmask.model.bathtub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Curve;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.MeanIntensity;
import org.unmask.numerics.Roots;
import org.unmask.numerics.Vectors;
import org.unmask.setting.Settings;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The tables of how often an average system fails at each age, and of how likely it is to last through a mission. */
record IntensityTables<M extends MeanIntensity>(Uncertainty<M> average, Settings settings, Execution execution) {
    /** The intensity, and the failures expected of one system since it was new, each with its limits. */
    static final TableSpec INTENSITY = TableSpec.grouped("intensity")
            .number("time", "intensity", "intensity_lower", "intensity_upper")
            .number("expected", "expected_lower", "expected_upper");
    /** The chance that a system of some age runs for some length of time without a failure. */
    static final TableSpec MISSION =
            TableSpec.grouped("mission").number("age", "length", "reliability", "lower", "upper", "expected");

    /** Reliability is the chance of no failure since new. With frailty, the systems that have none are the better. */
    static final ReliabilityCurve<IntensityModel> FROM_NEW = new ReliabilityCurve<>(
            FitTables.NO_COMPONENT,
            (model, age) -> model.missionHazard(0, age),
            (model, age) -> model.intensity(age) / (1 + model.frailty().orElse(0) * model.expected(age)));

    private static final int MISSIONS = 20;

    /** The grid of missions ends where this many failures are expected, and 5% of missions succeed. */
    private static final double HOPELESS = 3;

    static <M extends MeanIntensity> Quantity<M> intensityAt(double age) {
        return Quantity.positive(model -> model.intensity(age));
    }

    static <M extends MeanIntensity> DoubleFunction<Quantity<M>> expectedSince(double start) {
        return age -> Quantity.positive(model -> model.expected(start, age));
    }

    /** The greatest age that the tables speak of, short of the ends of a grid of missions. */
    static double reach(Settings settings, double oldest) {
        double mission = settings.get(BathtubSettings.MISSION_AGE).orElse(oldest)
                + settings.get(BathtubSettings.MISSION_LENGTH).stream().reduce(0.0, Math::max);
        return settings.get(FitSettings.AGES).stream().reduce(Math.max(oldest, mission), Math::max);
    }

    void addTo(GroupFit<?> group) {
        group.rows(INTENSITY, intensities(settings.get(FitSettings.AGES), group.oldestAge()));
        addMissions(group, group.oldestAge());
    }

    private Rows intensities(List<Double> ages, double oldest) {
        Curve intensity = Curve.forTable(ages, oldest, IntensityTables::intensityAt, average, execution);
        Curve expected = Curve.forTable(ages, oldest, expectedSince(0), average, execution);
        return sink -> {
            for (int i = 0; i < intensity.ages().length; i++) {
                double age = intensity.ages()[i];
                Estimate rate = intensity.estimates().get(i);
                Estimate count = expected.estimates().get(i);
                sink.add(age, rate.value(), rate.lower(), rate.upper(), count.value(), count.lower(), count.upper());
            }
        };
    }

    private void addMissions(GroupFit<?> group, double oldest) {
        double age = settings.get(BathtubSettings.MISSION_AGE).orElse(oldest);
        List<Double> chosen = settings.get(BathtubSettings.MISSION_LENGTH);
        DoubleFunction<Quantity<M>> success =
                length -> Quantity.reliability(model -> model.missionHazard(age, age + length));
        Curve curve = chosen.isEmpty()
                ? Curve.of(lengths(age, oldest), success, average, execution)
                : Curve.forTable(chosen, oldest, success, average, execution);
        List<Object[]> rows = new ArrayList<>();
        for (int i = 0; i < curve.ages().length; i++) {
            double length = curve.ages()[i];
            Estimate e = curve.estimates().get(i);
            // Without failures the estimate is that none will come, but the model lies at the limit.
            double expected = e.value() == 1 ? 0 : average.model().expected(age, age + length);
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

    private double[] lengths(double age, double oldest) {
        M model = average.model();
        double longest = Roots.invert(model::expected, model.expected(age) + HOPELESS, 1) - age;
        double[] grid = Vectors.grid(0, longest > 0 ? Math.min(longest, oldest) : oldest, MISSIONS + 1);
        return Arrays.copyOfRange(grid, 1, grid.length);
    }
}
