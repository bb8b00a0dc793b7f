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
import org.unmask.numerics.Vectors;
import org.unmask.table.Rows;

/** The tables over age: reliability from new, the intensity with the expected failures, and missions. */
record IntensityCurves(
        Uncertainty<IntensityModel> uncertainty, FitSettings settings, double oldest, Execution execution) {

    /** Reliability is the chance of no failure since new, and the hazard is the intensity. */
    static final ReliabilityCurve<IntensityModel> FROM_NEW =
            new ReliabilityCurve<>(FitTables.NO_COMPONENT, IntensityModel::expected, IntensityModel::intensity);

    private static final int MISSIONS = 20;

    /** The grid of missions ends where this many failures are expected, and 5% of missions succeed. */
    private static final double HOPELESS = 3;

    static Quantity<IntensityModel> expectedBetween(double from, double to) {
        return Quantity.positive(model -> model.expected(from, to));
    }

    void addTo(GroupFit<?> group) {
        group.rows(FitTables.RELIABILITY, FROM_NEW.rows(uncertainty, settings, oldest, execution));
        Curve intensity = forTable(FROM_NEW::hazardAt);
        Curve expected = forTable(age -> expectedBetween(0, age));
        group.rows(BathtubTables.INTENSITY, sink -> {
            for (int i = 0; i < intensity.ages().length; i++) {
                double age = intensity.ages()[i];
                Estimate rate = intensity.estimates().get(i);
                Estimate count = expected.estimates().get(i);
                sink.add(age, rate.value(), rate.lower(), rate.upper(), count.value(), count.lower(), count.upper());
            }
        });
    }

    private Curve forTable(DoubleFunction<Quantity<IntensityModel>> quantity) {
        return Curve.forTable(settings.ages(), oldest, quantity, uncertainty, execution);
    }

    void addMissions(GroupFit<?> group, double age, List<Double> chosen) {
        DoubleFunction<Quantity<IntensityModel>> success =
                length -> Quantity.reliability(model -> model.expected(age, age + length));
        Curve curve = chosen.isEmpty()
                ? Curve.of(lengths(age), success, uncertainty, execution)
                : Curve.forTable(chosen, oldest, success, uncertainty, execution);
        List<Object[]> rows = new ArrayList<>();
        for (int i = 0; i < curve.ages().length; i++) {
            double length = curve.ages()[i];
            Estimate e = curve.estimates().get(i);
            double expected = uncertainty.model().expected(age, age + length);
            rows.add(new Object[] {age, length, e.value(), e.lower(), e.upper(), expected});
        }
        group.rows(BathtubTables.MISSION, Rows.of(rows));
        if (!chosen.isEmpty()) {
            group.show("Missions", BathtubTables.MISSION, Rows.of(rows));
            if (chosen.stream().anyMatch(length -> age + length > oldest)) {
                group.note("Missions that run past age %s, the greatest in the data, extrapolate the fit."
                        .formatted(Text.number(oldest)));
            }
        }
    }

    private double[] lengths(double age) {
        IntensityModel model = uncertainty.model();
        double longest = model.ageAt(model.expected(age) + HOPELESS) - age;
        double[] grid = Vectors.grid(0, longest > 0 ? Math.min(longest, oldest) : oldest, MISSIONS + 1);
        return Arrays.copyOfRange(grid, 1, grid.length);
    }
}
