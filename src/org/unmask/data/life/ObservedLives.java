package org.unmask.data.life;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.message.Text;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;

/** The systems' reliability as the data alone show it, as layers to draw a fit against. */
public final class ObservedLives {
    public static final Axis RELIABILITY = new Axis("Reliability", Axis.Spacing.PERCENT);

    /** The curve's first and last steps are all drawn up to this many, and about as many of those between. */
    private static final int DRAWN = 300;

    /** Up to this many inspection ages are drawn as points, since nothing is known between them. */
    private static final int FEW_INSPECTIONS = 60;

    private final SurvivalEstimate estimate;
    private final double firstEntry;
    private final double atFirstEntry;
    private final double oldestAge;
    private final int[] drawn;

    /** If no system was observed from new, the estimate starts on the fitted curve of the given cumulative hazard. */
    public ObservedLives(LifeData data, DoubleUnaryOperator cumulativeHazard) {
        estimate = SurvivalEstimate.of(data);
        firstEntry =
                IntStream.range(0, data.size()).mapToDouble(data::entry).min().orElse(0);
        atFirstEntry = Math.exp(-cumulativeHazard.applyAsDouble(firstEntry));
        oldestAge = data.oldestAge();
        int[] falls = IntStream.range(0, estimate.ages().length)
                .filter(k -> after(k) < before(k) * (1 - 1e-9) || after(k) < before(k) && !estimate.inspected())
                .toArray();
        int every = 1 + falls.length / DRAWN;
        drawn = IntStream.range(0, falls.length)
                .filter(i -> i % every == 0 || i < DRAWN || i >= falls.length - DRAWN)
                .map(i -> falls[i])
                .toArray();
    }

    private double before(int fall) {
        return fall == 0 ? atFirstEntry : after(fall - 1);
    }

    private double after(int fall) {
        return atFirstEntry * estimate.reliabilities()[fall];
    }

    private String name() {
        return estimate.inspected() ? "Turnbull" : "Kaplan-Meier";
    }

    /** For a caption. */
    public String explanation() {
        String start = " No system was observed before age %s, so it starts there from the fitted curve."
                .formatted(Text.number(firstEntry));
        return "The " + name() + " estimate assumes no distribution." + (firstEntry == 0 ? "" : start);
    }

    public Layer reliability() {
        DoubleStream ages = IntStream.of(drawn).mapToDouble(k -> estimate.ages()[k]);
        DoubleStream values = IntStream.of(drawn).mapToDouble(this::after);
        if (estimate.inspected() && drawn.length <= FEW_INSPECTIONS) {
            return new Layer.Points(name(), Layer.INK, ages.toArray(), values.toArray());
        }
        double[] x = framed(firstEntry, ages, oldestAge);
        double[] y = framed(atFirstEntry, values, before(estimate.ages().length));
        return new Layer.Steps(name(), Layer.INK, x, y);
    }

    private static double[] framed(double first, DoubleStream middle, double last) {
        return DoubleStream.concat(DoubleStream.concat(DoubleStream.of(first), middle), DoubleStream.of(last))
                .toArray();
    }

    /** Positions for a probability plot: the middle of each step, or the value at an inspection. */
    public Layer.Points sharesFailed() {
        int[] plotted = IntStream.of(drawn)
                .filter(k -> estimate.ages()[k] > 0 && position(k) > 0 && position(k) < 1 - 1e-9)
                .toArray();
        DoubleStream ages = IntStream.of(plotted).mapToDouble(k -> estimate.ages()[k]);
        DoubleStream shares = IntStream.of(plotted).mapToDouble(this::position);
        return new Layer.Points(name(), Layer.INK, ages.toArray(), shares.toArray());
    }

    private double position(int fall) {
        return 1 - (estimate.inspected() ? after(fall) : (before(fall) + after(fall)) / 2);
    }
}
