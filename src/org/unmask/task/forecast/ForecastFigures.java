package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.inference.Estimate;
import org.unmask.kind.fit.Curve;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The charts and small tables of a forecast. */
record ForecastFigures(ForecastSettings settings, ForecastSeries total, List<ForecastSeries> ranked) {
    private static final TableSpec BY_PERIOD = TableSpec.of("Failures by period")
            .integer("period")
            .number("expected", "lower", "upper", "total_so_far", "spares_so_far");

    private static final TableSpec BY_COMPONENT = TableSpec.of("Failures by component, over all periods")
            .text("component")
            .number("expected", "lower", "upper", "spares", "cost");

    private static final Axis FAILURES = new Axis("Failures", Axis.Spacing.FROM_ZERO);

    List<OutputTable> tables() {
        var byPeriod = new OutputTable(BY_PERIOD, sink -> {
            for (int period = 0; period < settings.horizon().periods(); period++) {
                CountPrediction within = total.within().get(period);
                CountPrediction soFar = total.cumulative().get(period);
                double expected = within.expected();
                sink.add(period + 1, expected, within.lower(), within.upper(), soFar.expected(), soFar.spares());
            }
        });
        Rows components = sink -> ranked.forEach(series -> {
            CountPrediction all = series.overall();
            double cost = settings.failureCost() * all.expected();
            sink.add(series.component(), all.expected(), all.lower(), all.upper(), all.spares(), cost);
        });
        return ranked.size() > 1 ? List.of(byPeriod, new OutputTable(BY_COMPONENT, components)) : List.of(byPeriod);
    }

    List<Supplier<Figure>> figures() {
        List<Supplier<Figure>> figures = new ArrayList<>(List.of(this::cumulative));
        if (settings.horizon().periods() > 1) {
            figures.add(this::byPeriod);
        }
        if (ranked.size() > 1) {
            figures.add(this::byComponent);
        }
        return figures;
    }

    private Figure cumulative() {
        List<CountPrediction> soFar = new ArrayList<>(total.cumulative());
        soFar.add(0, new CountPrediction(0, 0, 0, 0));

        String stock = "Spares for a service level of "
                + Text.number(100 * settings.levels().service()) + "%";
        String caption = "The band holds both chance and the uncertainty of the fitted model.";
        List<Layer> layers =
                List.of(band(soFar, 0), new Layer.Level(stock, total.overall().spares()));
        return new Figure("Cumulative failures to come", caption, periodAxis(), FAILURES, layers);
    }

    private Figure byPeriod() {
        Layer.Band band = band(total.within(), 1);
        String caption = "Each period's limits hold for that period alone. They do not add up to those of the total.";
        List<Layer> layers = List.of(band, new Layer.Points("", 0, band.x(), band.y()));
        return new Figure("Failures in each period", caption, periodAxis(), FAILURES, layers);
    }

    private Figure byComponent() {
        List<String> labels = ranked.stream().map(ForecastSeries::component).toList();
        Layer bars = Layer.Bars.of(labels, estimates(ranked.stream().map(ForecastSeries::overall)));
        String caption = "Over all periods. The whiskers are " + limits() + ".";
        var y = new Axis("Component", Axis.Spacing.CATEGORY);
        return new Figure("Failures to come, by component", caption, FAILURES, y, List.of(bars));
    }

    private Layer.Band band(List<CountPrediction> predictions, int firstPeriod) {
        IntStream periods = IntStream.range(firstPeriod, firstPeriod + predictions.size());
        var curve = new Curve(periods.asDoubleStream().toArray(), estimates(predictions.stream()));
        return curve.band("Expected, with " + limits(), 0);
    }

    private static List<Estimate> estimates(Stream<CountPrediction> counts) {
        return counts.map(count -> Estimate.of(count.expected(), Double.NaN, count.lower(), count.upper()))
                .toList();
    }

    private String limits() {
        return Text.percent(settings.levels().confidence()) + " prediction limits";
    }

    private Axis periodAxis() {
        return new Axis("Periods of " + Text.exact(settings.horizon().period()) + " from now", Axis.Spacing.LINEAR);
    }
}
