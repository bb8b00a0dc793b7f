package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;

/**
 * The charts and small tables of a forecast.
 *
 * @param components the names of the forecast's series
 */
record ForecastFigures(ForecastSettings settings, Forecast forecast, List<String> components) {
    private static final TableSpec BY_PERIOD = TableSpec.of("Failures by period")
            .integer("period")
            .number("expected", "lower", "upper", "total_so_far", "spares_so_far");

    private static final TableSpec BY_COMPONENT = TableSpec.of("Failures by component, over all periods")
            .text("component")
            .number("expected", "lower", "upper", "spares", "cost");

    private static final Axis FAILURES = new Axis("Failures", Axis.Kind.FROM_ZERO);

    List<OutputTable> tables() {
        var byPeriod = new OutputTable(BY_PERIOD, sink -> {
            for (int period = 0; period < settings.horizon().periods(); period++) {
                CountPrediction within = forecast.total().within().get(period);
                CountPrediction soFar = forecast.total().cumulative().get(period);
                sink.add(
                        period + 1,
                        within.expected(),
                        within.lower(),
                        within.upper(),
                        soFar.expected(),
                        soFar.spares());
            }
        });
        double cost = settings.failureCost().orElse(Double.NaN);
        var byComponent = new OutputTable(
                BY_COMPONENT,
                sink -> ranked().forEach(i -> {
                    CountPrediction p = overall(i);
                    sink.add(components.get(i), p.expected(), p.lower(), p.upper(), p.spares(), cost * p.expected());
                }));
        return hasSeveralComponents() ? List.of(byPeriod, byComponent) : List.of(byPeriod);
    }

    List<Supplier<Figure>> figures() {
        List<Supplier<Figure>> figures = new ArrayList<>(List.of(this::cumulative));
        if (settings.horizon().periods() > 1) {
            figures.add(this::byPeriod);
        }
        if (hasSeveralComponents()) {
            figures.add(this::byComponent);
        }
        return figures;
    }

    private Figure cumulative() {
        List<CountPrediction> soFar = Stream.concat(
                        Stream.of(new CountPrediction(0, 0, 0, 0)), forecast.total().cumulative().stream())
                .toList();
        Layer.Band band = band(soFar, 0);
        String stock = "Spares for a service level of " + Text.number(100 * settings.serviceLevel()) + "%";
        return new Figure(
                "Cumulative failures to come",
                "The band holds both chance and the uncertainty of the fitted model.",
                periodAxis(),
                FAILURES,
                List.of(band, new Layer.Level(stock, forecast.total().overall().spares())));
    }

    private Figure byPeriod() {
        Layer.Band band = band(forecast.total().within(), 1);
        return new Figure(
                "Failures in each period",
                "Each period's limits hold for that period alone. They do not add up to those of the total.",
                periodAxis(),
                FAILURES,
                List.of(band, new Layer.Points("", 0, band.x(), band.y())));
    }

    private Figure byComponent() {
        List<CountPrediction> predictions = ranked().stream().map(this::overall).toList();
        return new Figure(
                "Failures to come, by component",
                "Over all periods. The whiskers are " + limits() + ".",
                FAILURES,
                new Axis("Component", Axis.Kind.CATEGORY),
                List.of(new Layer.Bars(
                        ranked().stream().map(components::get).toList(),
                        column(predictions, CountPrediction::expected),
                        column(predictions, CountPrediction::lower),
                        column(predictions, CountPrediction::upper))));
    }

    private Layer.Band band(List<CountPrediction> predictions, int firstPeriod) {
        return new Layer.Band(
                "Expected, with " + limits(),
                0,
                IntStream.range(firstPeriod, firstPeriod + predictions.size())
                        .asDoubleStream()
                        .toArray(),
                column(predictions, CountPrediction::expected),
                column(predictions, CountPrediction::lower),
                column(predictions, CountPrediction::upper));
    }

    private static double[] column(List<CountPrediction> predictions, ToDoubleFunction<CountPrediction> part) {
        return predictions.stream().mapToDouble(part).toArray();
    }

    private String limits() {
        return Text.percent(settings.confidence()) + " prediction limits";
    }

    private Axis periodAxis() {
        return new Axis("Periods of " + Text.exact(settings.horizon().period()) + " from now", Axis.Kind.LINEAR);
    }

    private boolean hasSeveralComponents() {
        return components.size() > 2;
    }

    /** The components' places, most failures first. */
    private List<Integer> ranked() {
        return IntStream.range(0, components.size() - 1)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -overall(i).expected()))
                .toList();
    }

    private CountPrediction overall(int component) {
        return forecast.series().get(component).overall();
    }
}
