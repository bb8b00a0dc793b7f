package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.ObservedLives;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.kind.fit.Curve;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.message.Text;
import org.unmask.numerics.Vectors;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/** The charts of a masked fit. With many components, curves are drawn for the leading causes only. */
final class MaskedFigures {
    private static final int MOST_CURVES = 6;
    private static final int MOST_BARS = 30;
    private static final int PLOT_POINTS = 60;

    private final FitSettings settings;
    private final SeriesEstimation estimation;
    private final ParameterEstimates parameters;
    private final LifeData data;
    private final List<String> causes;
    private ObservedLives observed;

    MaskedFigures(FitSettings settings, SeriesEstimation estimation, ParameterEstimates parameters) {
        this.settings = settings;
        this.estimation = estimation;
        this.parameters = parameters;
        this.data = estimation.fit().data();
        this.causes = MaskedFindings.rankedCauses(estimation, parameters);
    }

    void addTo(GroupFit<?> result) {
        result.figure(this::system);
        if (causes.size() > 1) {
            result.figure(this::causes).figure(this::components);
        }
        result.figure(this::weibullPlot);
    }

    private synchronized ObservedLives observed() {
        if (observed == null) {
            observed = ObservedLives.of(
                    data, SystemLife.of(estimation.uncertainty().model())::cumulativeHazard);
        }
        return observed;
    }

    private Figure system() {
        return new Figure(
                "Reliability of the system, observed and fitted",
                observed().explanation() + " Where it strays far from the band, try another distribution.",
                Axis.AGE,
                ObservedLives.RELIABILITY,
                List.of(
                        curve(SeriesQuantities.SYSTEM_CURVE, Curve.grid(data.oldestAge()))
                                .band(fitted(), 0),
                        observed().reliability()));
    }

    private String fitted() {
        return "Fitted, with " + Text.percent(settings.confidence()) + " band";
    }

    private Figure components() {
        List<Layer> layers = new ArrayList<>();
        double[] ages = Curve.grid(data.oldestAge());
        for (String name : causes) {
            int place = estimation.names().indexOf(name);
            if (estimation.hasLife(place) && layers.size() < MOST_CURVES) {
                layers.add(curve(SeriesQuantities.curve(name, place), ages).band(name, layers.size()));
            }
        }
        if (causes.size() <= MOST_CURVES) {
            double[] system = curve(SeriesQuantities.SYSTEM_CURVE, ages).column(Estimate::value);
            layers.add(new Layer.Line("System", Layer.INK, ages, system));
        }
        return new Figure(
                "Reliability of " + (causes.size() > MOST_CURVES ? "the leading causes" : "each component"),
                "The probability that a component would last to each age if nothing else failed, with %s bands."
                        .formatted(Text.percent(settings.confidence())),
                Axis.AGE,
                ObservedLives.RELIABILITY,
                layers);
    }

    private Figure causes() {
        List<String> shown = causes.subList(0, Math.min(MOST_BARS, causes.size()));
        return new Figure(
                shown.size() < causes.size() ? "The " + MOST_BARS + " leading causes of failure" : "Causes of failure",
                "The share of systems whose life each component ends, if all run until they fail, with %s limits."
                        .formatted(Text.percent(settings.confidence())),
                new Axis("Probability of being the cause", Axis.Kind.PERCENT),
                new Axis("Component", Axis.Kind.CATEGORY),
                List.of(new Layer.Bars(
                        shown,
                        column(shown, Estimate::value),
                        column(shown, Estimate::lower),
                        column(shown, Estimate::upper))));
    }

    private double[] column(List<String> names, ToDoubleFunction<Estimate> part) {
        return names.stream()
                .map(name -> MaskedFindings.cause(parameters, name))
                .mapToDouble(part)
                .toArray();
    }

    private Figure weibullPlot() {
        Layer.Points points = observed().sharesFailed();
        double oldest = data.oldestAge();
        double youngest = Arrays.stream(points.x()).min().orElse(oldest);
        double from = youngest < oldest ? youngest : oldest / 2;
        double[] ages = Arrays.stream(Vectors.grid(Math.log(from), Math.log(oldest), PLOT_POINTS))
                .map(Math::exp)
                .toArray();
        Curve curve = curve(SeriesQuantities.SYSTEM_CURVE, ages);
        var band = new Layer.Band(
                fitted(),
                0,
                ages,
                curve.column(e -> 1 - e.value()),
                curve.column(e -> 1 - e.upper()),
                curve.column(e -> 1 - e.lower()));
        return new Figure(
                "Weibull probability plot of the system",
                "On these axes one Weibull life is a straight line whose slope is its shape. A bend upwards means that"
                        + " a component with a steeper shape takes over.",
                new Axis("Age", Axis.Kind.LOG),
                new Axis("Share failed", Axis.Kind.WEIBULL),
                List.of(band, points));
    }

    private Curve curve(ReliabilityCurve<ComponentModel> of, double[] ages) {
        return Curve.of(ages, of::reliabilityAt, estimation.uncertainty(), Execution.SERIAL);
    }
}
