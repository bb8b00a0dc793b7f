package org.unmask.task.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;

/** The charts of a study: curves over the first factor, or bars if it has only one value. */
record StudyFigures(StudySettings settings, List<TrialSeries> all) {
    private static final int MOST_BARS = 40;
    private static final Axis COVERAGE = new Axis("Coverage", Axis.Spacing.PERCENT);

    /** Positive values that span this ratio get a logarithmic axis. */
    private static final double WIDE_RANGE = 16;

    List<Supplier<Figure>> list() {
        List<Factor> factors = settings.factors();
        boolean varies = !factors.isEmpty() && factors.get(0).values().size() > 1;
        return varies ? List.of(this::width, this::error, this::coverage) : List.of(this::coverageBars);
    }

    private Figure error() {
        String caption = "The mean absolute error of a component's reliability over the observed ages.";
        var y = new Axis("Mean absolute error, in percentage points", Axis.Spacing.FROM_ZERO);
        return overFactor(
                "Error of the estimated reliability", caption, y, curves(series -> 100 * series.reliabilityError()));
    }

    private Figure width() {
        String caption = "The median over the quantities. A gap means that most intervals were open on one side.";
        var y = new Axis("Width, in percent of the true value", Axis.Spacing.FROM_ZERO);
        List<Layer> layers = curves(series -> 100 * series.overall().relativeWidth());
        return overFactor("Width of the intervals", caption, y, layers);
    }

    private Figure coverage() {
        List<Layer> layers = curves(series -> series.overall().coverage().value());
        layers.add(new Layer.Level("Promised: " + Text.percent(settings.confidence()), settings.confidence()));
        String caption = "The mean over the quantities. Honest limits stay near the dashed line.";
        return overFactor("How often the limits hold the truth", caption, COVERAGE, layers);
    }

    private Figure overFactor(String title, String caption, Axis y, List<Layer> layers) {
        Factor factor = settings.factors().get(0);
        var range = factor.values().stream().mapToDouble(value -> value).summaryStatistics();
        boolean wide = range.getMin() > 0 && range.getMax() >= WIDE_RANGE * range.getMin();
        return new Figure(
                title, caption, new Axis(factor.name(), wide ? Axis.Spacing.LOG : Axis.Spacing.LINEAR), y, layers);
    }

    /** A curve for each method and each combination of the other factors. */
    private List<Layer> curves(ToDoubleFunction<TrialSeries> measure) {
        Map<String, List<TrialSeries>> curves = new LinkedHashMap<>();
        for (TrialSeries series : all) {
            String others = series.point().describe(1);
            String name = others.isEmpty() ? series.method() : others + " (" + series.method() + ")";
            curves.computeIfAbsent(name, key -> new ArrayList<>()).add(series);
        }
        List<Layer> layers = new ArrayList<>();
        ToDoubleFunction<TrialSeries> firstFactor =
                series -> series.point().values().get(0);
        curves.forEach((name, members) -> {
            members.sort(Comparator.comparingDouble(firstFactor));
            double[] x = members.stream().mapToDouble(firstFactor).toArray();
            double[] y = members.stream().mapToDouble(measure).toArray();
            int colour = layers.size() / 2;
            layers.add(new Layer.Line(name, colour, x, y));
            layers.add(new Layer.Points("", colour, x, y));
        });
        return layers;
    }

    private Figure coverageBars() {
        boolean inDetail = all.size() * all.get(0).scores().size() <= MOST_BARS;
        List<String> labels = new ArrayList<>();
        List<Score.Mean> means = new ArrayList<>();
        for (TrialSeries series : all.subList(0, Math.min(MOST_BARS, all.size()))) {
            String scenario =
                    all.size() > settings.methods().size() ? series.point().describe(1) + ", " : "";
            for (Score score : inDetail ? series.scores() : List.of(series.overall())) {
                Score.Truth truth = score.truth();
                String quantity = (truth.component() + " " + truth.parameter()).strip();
                labels.add(all.size() > 1 ? quantity + ", " + scenario + series.method() : quantity);
                means.add(score.coverage());
            }
        }
        String title = "How often the " + Text.percent(settings.confidence()) + " limits hold the truth";
        String caption = "Whiskers span two Monte Carlo errors on each side.";
        Layer bars = new Layer.Bars(labels, shifted(means, 0), shifted(means, -2), shifted(means, 2));
        return new Figure(title, caption, COVERAGE, new Axis("", Axis.Spacing.CATEGORY), List.of(bars));
    }

    private static double[] shifted(List<Score.Mean> means, double errors) {
        return means.stream()
                .mapToDouble(mean -> Math.max(0, Math.min(1, mean.value() + errors * mean.error())))
                .toArray();
    }
}
