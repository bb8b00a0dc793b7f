package org.unmask.model.bathtub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.unmask.data.history.History;
import org.unmask.data.history.MeanCumulativeFunction;
import org.unmask.data.history.PeriodCount;
import org.unmask.execution.Execution;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Curve;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.MeanIntensity;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;

/**
 * The charts of a fitted intensity, each over what the data show without a model. With covariates they are of the use
 * condition, which the pooled data do not show.
 */
record IntensityFigures<M extends MeanIntensity>(
        List<History> fleet, IntensityModel model, Uncertainty<M> uncertainty, double oldest) {
    static final Axis FAILURES = new Axis("Failures per system", Axis.Spacing.FROM_ZERO);

    private static final Axis INTENSITY = new Axis("Failures per system and unit of age", Axis.Spacing.FROM_ZERO);
    private static final int FEWEST_BINS = 3;
    private static final int MOST_BINS = 40;

    /** The mean number of failures of one system, from the data alone. */
    static Layer observed(List<History> fleet) {
        MeanCumulativeFunction mean = MeanCumulativeFunction.of(fleet, history -> 1);
        return new Layer.Steps("Observed", Layer.INK, mean.ages(), mean.values());
    }

    Figure intensity() {
        List<Layer> layers = phases();
        layers.add(curve(IntensityTables::intensityAt, oldest / 100).band("Fitted", 0));
        String caption = "How often a system fails at each age" + condition() + ", with its confidence band.";
        if (model.effects().isEmpty()) {
            layers.add(observedRates());
            caption += " Each point is the failures in a stretch of age over the time that systems spent in it.";
        }

        return new Figure("Failure intensity", caption, Axis.AGE, INTENSITY, layers);
    }

    /** Both curves count from the earliest entry, since nothing was observed before it. */
    Figure cumulative() {
        double youngest = fleet.stream().mapToDouble(History::entry).min().orElseThrow();
        List<Layer> layers = phases();
        layers.add(curve(IntensityTables.expectedSince(youngest), youngest).band("Expected", 0));
        String caption = "Failures of an average system up to each age" + condition() + ".";
        if (model.effects().isEmpty()) {
            layers.add(observed(fleet));
            caption += " Steps far outside the band mean a poor fit.";
        }
        return new Figure("Cumulative failures", caption, Axis.AGE, FAILURES, layers);
    }

    private String condition() {
        return model.effects().isEmpty() ? "" : " at the use condition";
    }

    /** On a grid that also has the corners of the curve. */
    private Curve curve(DoubleFunction<Quantity<M>> quantity, double from) {

        double start = model.wearOut().start();
        DoubleStream corners = DoubleStream.of(from, model.early().end(), start, start + oldest / 1000);
        double[] ages = DoubleStream.concat(Arrays.stream(Curve.grid(oldest)), corners)
                .filter(age -> age >= from && age <= oldest)
                .sorted()
                .distinct()
                .toArray();
        return Curve.of(ages, quantity, uncertainty, Execution.SERIAL);
    }

    private List<Layer> phases() {
        List<Layer> layers = new ArrayList<>();

        double earlyEnd = Math.min(oldest, model.early().end());
        if (model.early().isPresent()) {
            layers.add(new Layer.Shading("Early failures", 2, 0, earlyEnd));
        }
        if (model.wearOut().isPresent()) {
            layers.add(new Layer.Shading(
                    model.wearOut().isStep() ? "After the step" : "Wear-out",
                    1,
                    model.wearOut().start(),
                    oldest));
        }
        return layers;
    }

    /** The count of a period is spread evenly over it. */
    private Layer observedRates() {
        long total = fleet.stream().mapToLong(History::failureCount).sum();
        double longest = fleet.stream()
                .flatMap(history -> history.periods().stream())
                .mapToDouble(period -> period.until() - period.since())
                .max()
                .orElse(0);
        double wanted = Math.min(Math.min(MOST_BINS, 1.2 * Math.sqrt(total)), oldest / longest);
        int bins = (int) Math.max(FEWEST_BINS, Math.round(wanted));
        double width = oldest / bins;
        double[] rates = new double[bins];
        double[] exposure = new double[bins];
        for (History history : fleet) {
            for (double age : history.failures()) {
                rates[Math.min(bins - 1, (int) (age / width))]++;
            }
            for (PeriodCount period : history.periods()) {
                spread(period.count() / (period.until() - period.since()), period.since(), period.until(), rates);
            }
            history.windows().forEach(window -> spread(1, window.from(), window.to(), exposure));
        }

        double[] middles = new double[bins];
        for (int i = 0; i < bins; i++) {
            middles[i] = (i + 0.5) * width;
            rates[i] /= exposure[i];
        }
        return new Layer.Points("Observed", Layer.INK, middles, rates);
    }

    private void spread(double density, double from, double to, double[] bins) {
        double width = oldest / bins.length;
        for (int i = (int) (from / width); i < bins.length && i * width < to; i++) {
            bins[i] += density * Math.max(0, Math.min(to, (i + 1) * width) - Math.max(from, i * width));
        }
    }
}
