package org.unmask.kind.covariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.data.history.MeanCumulativeFunction;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.inference.covariate.Covariate;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.numerics.Roots;
import org.unmask.numerics.Vectors;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;

/** The figures of covariates for repaired systems, all of whose ages are stretched alike. */
final class UnitRepairs<M extends Model> extends ObservedUnits<M> {
    private static final int SYSTEMS_DRAWN = 2000;
    private static final int LINE_POINTS = 40;

    private final List<History> fleet;
    private final String lifeName;
    private final ReliabilityCurve<M> life;
    private final ExpectedFailures<M> expected;

    UnitRepairs(
            DesignMatrix design,
            List<History> fleet,
            String lifeName,
            ReliabilityCurve<M> life,
            ExpectedFailures<M> expected) {
        super(design);
        this.fleet = fleet;
        this.lifeName = lifeName;
        this.life = life;
        this.expected = expected;
    }

    /** The failures that one socket of a row's system is expected to have between two ages. */
    private interface Expectation {
        double between(int row, double from, double to);
    }

    private Expectation expectation(M model) {
        double[] pace = new double[fleet.size()];
        Arrays.setAll(
                pace, row -> Math.exp(-model.effects().logStretch(FitTables.NO_COMPONENT, design.condition(row))));
        double oldest = IntStream.range(0, pace.length)
                .mapToDouble(row -> fleet.get(row).end() * pace[row])
                .max()
                .orElseThrow();
        DoubleUnaryOperator atUse =
                expected.upTo(Models.at(model, model.effects().useCondition()), oldest);
        return (row, from, to) -> atUse.applyAsDouble(to * pace[row]) - atUse.applyAsDouble(from * pace[row]);
    }

    private static int[] thinned(int[] rows) {
        int stride = 1 + rows.length / SYSTEMS_DRAWN;
        return IntStream.range(0, rows.length)
                .filter(i -> i % stride == 0)
                .map(i -> rows[i])
                .toArray();
    }

    @Override
    double lastAge(int row) {
        return fleet.get(row).end();
    }

    @Override
    String lifeName() {
        return lifeName;
    }

    @Override
    double percentile(M model, double share) {
        return Roots.invert(age -> life.cumulativeHazard().at(model, age), -Math.log1p(-share), 1);
    }

    /** A history shows no single lives. */
    @Override
    List<Layer> againstCovariate(M model, int covariate) {
        return List.of();
    }

    @Override
    Figure overlay(M model, String covariate, List<Level> levels) {
        Expectation expectation = expectation(model);
        List<Layer> layers = new ArrayList<>();
        for (Level level : levels) {
            int colour = levels.indexOf(level);
            int[] rows = IntStream.range(0, fleet.size()).filter(level.rows()).toArray();
            var observed = MeanCumulativeFunction.of(
                    IntStream.of(rows).mapToObj(fleet::get).toList(), History::sockets);
            double oldest = IntStream.of(rows)
                    .mapToDouble(row -> fleet.get(row).end())
                    .max()
                    .orElseThrow();
            double youngest =
                    Arrays.stream(observed.ages()).filter(age -> age > 0).min().orElse(oldest);
            double[] logAges = Vectors.grid(Math.log(Math.min(youngest, oldest / 2)), Math.log(oldest), LINE_POINTS);
            double[] ages = DoubleStream.concat(
                            DoubleStream.of(0), DoubleStream.of(logAges).map(Math::exp))
                    .toArray();
            layers.add(new Layer.Line(level.name(), colour, ages, meanCumulative(expectation, thinned(rows), ages)));
            layers.add(new Layer.Steps("", colour, observed.ages(), observed.values()));
        }
        boolean hasSockets = fleet.stream().anyMatch(system -> system.sockets() > 1);
        return new Figure(
                "Cumulative failures by " + covariate,
                "The steps assume no model, and the lines are the fit for the systems that were observed at each age."
                        + " If the covariate only stretches time, the levels lie side by side on these axes.",
                new Axis("Age", Axis.Spacing.LOG),
                new Axis("Failures per " + (hasSockets ? "socket" : "system"), Axis.Spacing.LOG),
                layers);
    }

    /** What the model expects of Nelson's estimate: each step is the mean over the sockets then under observation. */
    private double[] meanCumulative(Expectation expectation, int[] rows, double[] ages) {
        double[] sums = new double[ages.length];
        for (int i = 1; i < ages.length; i++) {
            double failures = 0;
            double sockets = 0;
            for (int row : rows) {
                History system = fleet.get(row);
                double to = Math.min(ages[i], system.end());
                if (system.observes((ages[i - 1] + ages[i]) / 2)) {
                    failures += system.sockets() * expectation.between(row, ages[i - 1], to);
                    sockets += system.sockets() * (to - ages[i - 1]) / (ages[i] - ages[i - 1]);
                }
            }
            sums[i] = sums[i - 1] + (sockets > 0 ? failures / sockets : 0);
        }
        return sums;
    }

    @Override
    Figure residuals(M model) {
        Expectation expectation = expectation(model);
        int[] rows = thinned(IntStream.range(0, fleet.size()).toArray());
        double[] means = IntStream.of(rows)
                .mapToDouble(row -> fleet.get(row).windows().stream()
                                .mapToDouble(window -> expectation.between(row, window.from(), window.to()))
                                .sum()
                        * fleet.get(row).sockets())
                .toArray();
        double[] residuals = new double[rows.length];
        Arrays.setAll(residuals, i -> (fleet.get(rows[i]).failureCount() - means[i]) / Math.sqrt(means[i]));
        int number =
                design.covariates().stream().map(Covariate::isCategory).toList().indexOf(false);
        double[] x = number < 0
                ? means
                : IntStream.of(rows)
                        .mapToDouble(row -> design.value(row, number))
                        .toArray();
        return new Figure(
                "Residuals of the systems",
                "Each point is a system's failures less those expected of it, over the root of the latter. A bend calls"
                        + " for another form, and many points beyond 2 for a covariate that is missing.",
                new Axis(
                        number < 0
                                ? "Failures expected"
                                : design.covariates().get(number).name(),
                        Axis.Spacing.LINEAR),
                new Axis("Residual", Axis.Spacing.LINEAR),
                List.of(new Layer.Level("As expected", 0), new Layer.Points("System", Layer.INK, x, residuals)));
    }
}
