package org.unmask.kind.covariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeDataBuilder;
import org.unmask.data.life.LifeStatus;
import org.unmask.data.life.Observation;
import org.unmask.data.life.ObservedLives;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.numerics.Vectors;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;
import org.unmask.system.SystemLife;

/** The figures of covariates for systems that are not repaired. */
final class UnitLives<M extends Model> extends ObservedUnits<M> {
    private static final Axis SHARE_FAILED = new Axis("Share failed", Axis.Spacing.WEIBULL);

    /** About this many rows of failures, and as many of survivors, stand for a larger table. */
    private static final int ROWS_ESTIMATED = 5000;

    private static final int ROWS_DRAWN = 400;
    private static final int LINE_POINTS = 40;

    private final LifeData data;
    private final Function<M, SystemLife> life;

    UnitLives(DesignMatrix design, LifeData data, Function<M, SystemLife> life) {
        super(design);
        this.data = data;
        this.life = life;
    }

    @Override
    double lastAge(int row) {
        return data.time(row);
    }

    @Override
    String lifeName() {
        return "Life";
    }

    @Override
    double percentile(M model, double share) {
        return life.apply(model).quantile(share);
    }

    /** Some of the rows, each with its own count and that of the like rows which were passed over before it. */
    private SortedMap<Integer, Long> thinned(IntPredicate among, int most) {
        SortedMap<Integer, Long> kept = new TreeMap<>();
        for (boolean failed : new boolean[] {true, false}) {
            int[] rows = IntStream.range(0, data.size())
                    .filter(row -> data.status(row).isFailure() == failed && among.test(row))
                    .toArray();
            long stride = rows.length <= most
                    ? 1
                    : IntStream.of(rows).mapToLong(data::count).sum() / most;
            long waiting = 0;
            for (int i = 0; i < rows.length; i++) {
                waiting += data.count(rows[i]);
                if (waiting >= stride || i == rows.length - 1) {
                    kept.put(rows[i], waiting);
                    waiting = 0;
                }
            }
        }
        return kept;
    }

    @Override
    List<Layer> againstCovariate(M model, int covariate) {
        SortedMap<Integer, Long> rows = thinned(row -> true, ROWS_DRAWN);
        List<Layer> layers = new ArrayList<>();
        for (LifeStatus status : LifeStatus.values()) {
            int[] drawn = rows.keySet().stream()
                    .mapToInt(row -> row)
                    .filter(row -> data.status(row) == status)
                    .toArray();
            double[] x = IntStream.of(drawn)
                    .mapToDouble(row -> design.value(row, covariate))
                    .toArray();
            double[] y = IntStream.of(drawn)
                    .mapToDouble(row -> ageAtUse(model, row, covariate))
                    .toArray();
            layers.add(
                    switch (status) {
                        case FAILED -> new Layer.Points("Failed", Layer.INK, x, y);
                        case FAILED_BEFORE -> new Layer.Points("Found failed", 3, x, y);
                        case SURVIVED -> new Layer.Points("Still working", 4, x, y);
                    });
        }
        return layers;
    }

    /** The age at which a unit with the other covariates at the use condition would be as likely to have failed. */
    private double ageAtUse(M model, int row, int covariate) {
        double[] condition = model.effects().useCondition();
        condition[covariate] = design.value(row, covariate);
        double hazard = life.apply(design.modelOf(row, model)).cumulativeHazard(data.time(row));
        return condition.length == 1
                ? data.time(row)
                : life.apply(Models.at(model, condition)).ageAt(hazard);
    }

    @Override
    Figure overlay(M model, String covariate, List<Level> levels) {
        List<Layer> layers = new ArrayList<>();
        for (Level level : levels) {
            int colour = levels.indexOf(level);
            DoubleUnaryOperator failed = shareFailed(model, thinned(level.rows(), ROWS_DRAWN));
            LifeData own = data.condensed(thinned(level.rows(), ROWS_ESTIMATED));
            Layer.Points points = new ObservedLives(own, age -> -Math.log1p(-failed.applyAsDouble(age))).sharesFailed();
            double youngest = Arrays.stream(points.x()).min().orElse(own.oldestAge());
            double[] ages = Vectors.map(
                    Vectors.grid(Math.log(youngest / 1.5), Math.log(own.oldestAge() * 1.2), LINE_POINTS), Math::exp);
            layers.add(new Layer.Line(level.name(), colour, ages, onPaper(Vectors.map(ages, failed), points)));
            layers.add(new Layer.Points("", colour, points.x(), points.y()));
        }
        return new Figure(
                "Weibull probability plot by " + covariate,
                "The points assume no distribution, and the lines are the fit for the same units. If the covariate only"
                        + " stretches time, the levels lie side by side with one slope.",
                new Axis("Age", Axis.Spacing.LOG),
                SHARE_FAILED,
                layers);
    }

    /** Leaves out the ends of a line that would stretch the paper far beyond the points. */
    private static double[] onPaper(double[] shares, Layer.Points points) {
        double least = Arrays.stream(points.y()).min().orElse(0) / 4;
        double most = 1 - (1 - Arrays.stream(points.y()).max().orElse(1)) / 10;
        return Vectors.map(shares, share -> share >= least && share <= most ? share : Double.NaN);
    }

    /** The share of these units that the model expects to have failed by each age. */
    private DoubleUnaryOperator shareFailed(M model, SortedMap<Integer, Long> rows) {
        List<SystemLife> lives = rows.keySet().stream()
                .map(row -> life.apply(design.modelOf(row, model)))
                .toList();
        double total = rows.values().stream().mapToLong(count -> count).sum();
        double[] weights =
                rows.values().stream().mapToDouble(count -> count / total).toArray();
        return age -> IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * lives.get(i).failureProbability(age))
                .sum();
    }

    /** Cox and Snell's residuals, which under the true model are exponential lives of mean 1. */
    @Override
    Figure residuals(M model) {
        var builder = new LifeDataBuilder();
        for (Map.Entry<Integer, Long> kept :
                thinned(row -> true, ROWS_ESTIMATED).entrySet()) {
            int row = kept.getKey();
            SystemLife own = life.apply(design.modelOf(row, model));
            builder.add(new Observation(
                    data.status(row),
                    own.cumulativeHazard(data.time(row)),
                    own.cumulativeHazard(data.lastOk(row)),
                    own.cumulativeHazard(data.entry(row)),
                    kept.getValue(),
                    List.of()));
        }
        Layer.Points points = new ObservedLives(builder.build(List.of(""), name -> 0), hazard -> hazard).sharesFailed();
        var expected = new Layer.Line("Expected", 0, points.x(), Vectors.map(points.x(), x -> -Math.expm1(-x)));
        return new Figure(
                "Probability plot of the residuals",
                "A unit's residual is its fitted cumulative hazard at its age, which takes out the covariates. Points"
                        + " that bend away from the line call for another distribution or form.",
                new Axis("Residual (Cox-Snell)", Axis.Spacing.LOG),
                SHARE_FAILED,
                List.of(expected, points));
    }
}
