package org.unmask.model.masked;

import static org.unmask.data.life.ObservedLives.RELIABILITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.unmask.data.life.ObservedLives;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.kind.fit.Curve;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.ParameterEstimates.Entry;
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

    private final MaskedFit fit;
    private final Estimation<ComponentModel> estimation;
    private final String confidence;
    private final List<Entry> causes;
    private final double reach;
    private ObservedLives observed;

    MaskedFigures(MaskedFit fit, Estimation<ComponentModel> estimation, List<Entry> causes, double reach) {
        this.reach = reach;
        this.fit = fit;
        this.estimation = estimation;
        this.confidence = Text.percent(estimation.settings().confidence());
        this.causes = causes;
    }

    void addTo(GroupFit<?> result) {
        // Units with other covariates have other lives, so their records cannot be laid over those of the use
        // condition.
        boolean allAlike = estimation.model().effects().isEmpty();
        result.figure(allAlike ? this::system : this::systemInUse);
        if (causes.size() > 1) {
            result.figure(this::causes).figure(this::components);
        }
        if (allAlike) {
            result.figure(this::weibullPlot);
        }
    }

    private synchronized ObservedLives observed() {
        if (observed == null) {
            observed = new ObservedLives(fit.data(), SystemLife.of(estimation.model())::cumulativeHazard);
        }
        return observed;
    }

    private Figure system() {
        Curve curve = curve(SeriesQuantities.SYSTEM_CURVE, Curve.grid(reach));
        String caption = observed().explanation() + " Where it strays far from the band, try another distribution.";
        List<Layer> layers = List.of(curve.band(bandName(), 0), observed().reliability());
        return new Figure("Reliability of the system, observed and fitted", caption, Axis.AGE, RELIABILITY, layers);
    }

    private Figure systemInUse() {
        Curve curve = curve(SeriesQuantities.SYSTEM_CURVE, Curve.grid(reach));
        return new Figure(
                "Reliability of the system at the use condition",
                "It ends at the age that matches the greatest risk that any unit in the data has run.",
                Axis.AGE,
                RELIABILITY,
                List.of(curve.band(bandName(), 0)));
    }

    private String bandName() {
        return "Fitted, with " + confidence + " band";
    }

    private Figure components() {
        List<Layer> layers = new ArrayList<>();
        double[] ages = Curve.grid(reach);
        Set<String> assumed = fit.assumedComponents(estimation);
        for (Entry cause : causes) {
            String name = cause.component();
            if (!assumed.contains(name) && layers.size() < MOST_CURVES) {
                layers.add(curve(SeriesQuantities.curve(estimation.model(), name), ages)
                        .band(name, layers.size()));
            }
        }
        if (causes.size() <= MOST_CURVES) {
            double[] system = curve(SeriesQuantities.SYSTEM_CURVE, ages).column(Estimate::value);
            layers.add(new Layer.Line("System", Layer.INK, ages, system));
        }
        String title = "Reliability of " + (causes.size() > MOST_CURVES ? "the leading causes" : "each component");
        String caption =
                "The probability that a component would last to each age if nothing else failed, with %s bands.";
        return new Figure(title, caption.formatted(confidence), Axis.AGE, RELIABILITY, layers);
    }

    private Figure causes() {
        List<Entry> shown = causes.subList(0, Math.min(MOST_BARS, causes.size()));
        List<String> names = shown.stream().map(Entry::component).toList();
        return new Figure(
                shown.size() < causes.size() ? "The " + MOST_BARS + " leading causes of failure" : "Causes of failure",
                (SeriesQuantities.endsInFailure(estimation.model())
                                ? "The share of systems whose life each component ends, if all run until they fail"
                                : "Each component's share of all the failures that will ever occur")
                        + ", with " + confidence + " limits.",
                new Axis("Probability of being the cause", Axis.Spacing.PERCENT),
                new Axis("Component", Axis.Spacing.CATEGORY),
                List.of(Layer.Bars.of(names, shown.stream().map(Entry::estimate).toList())));
    }

    private Figure weibullPlot() {
        Layer.Points points = observed().sharesFailed();
        double oldest = fit.oldestAge();
        double youngest = Arrays.stream(points.x()).min().orElse(oldest);
        double from = youngest < oldest ? youngest : oldest / 2;
        double[] logAges = Vectors.grid(Math.log(from), Math.log(oldest), PLOT_POINTS);
        double[] ages = Arrays.stream(logAges).map(Math::exp).toArray();
        Curve curve = curve(SeriesQuantities.SYSTEM_CURVE, ages);
        double[] failed = curve.column(e -> 1 - e.value());
        double[] lower = curve.column(e -> 1 - e.upper());
        double[] upper = curve.column(e -> 1 - e.lower());
        var band = new Layer.Band(bandName(), 0, ages, failed, lower, upper);
        return new Figure(
                "Weibull probability plot of the system",
                "On these axes one Weibull life is a straight line whose slope is its shape. A bend upwards means that"
                        + " a component with a steeper shape takes over.",
                new Axis("Age", Axis.Spacing.LOG),
                new Axis("Share failed", Axis.Spacing.WEIBULL),
                List.of(band, points));
    }

    private Curve curve(ReliabilityCurve<ComponentModel> of, double[] ages) {
        return Curve.of(ages, of::reliabilityAt, estimation.uncertainty(), Execution.SERIAL);
    }
}
