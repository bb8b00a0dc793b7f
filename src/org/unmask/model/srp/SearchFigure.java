package org.unmask.model.srp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.inference.EmRun;
import org.unmask.inference.Fit;
import org.unmask.inference.ModelParameter;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.life.Parameter;
import org.unmask.message.Text;
import org.unmask.model.srp.estimation.LikelihoodContours;
import org.unmask.model.srp.estimation.LikelihoodContours.Outline;
import org.unmask.model.srp.estimation.RenewalMaximum;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.SocketFleet;
import org.unmask.numerics.Vectors;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;

/** The contours of the log-likelihood in a shape and a scale, with the steps by which the search reached its top. */
record SearchFigure(SocketFleet fleet, RenewalMaximum maximum, Estimation<RenewalModel> estimation) {
    private static final double[] LEVELS = {LikelihoodContours.WIDEST, 0.9, 0.5};

    /** Beyond this work for one evaluation, the true contours are drawn only where profile limits have cost as much. */
    private static final double CHEAP_WORK = 1e6;

    /** An axis whose ends differ by more than this factor is logarithmic. */
    private static final double WIDE = 10;

    /** Adds nothing to a Bayesian fit, or unless two of the life's parameters were estimated within their bounds. */
    void addTo(GroupFit<?> result) {
        Fit<RenewalModel> fit = maximum.fit();
        int[] inner = IntStream.range(0, fit.dimension())
                .filter(i -> !fit.isOnBound(i) && role(i) != Parameter.Role.EFFECT)
                .toArray();
        if (inner.length > 1 && fit.maximum().converged() && !estimation.isBayes()) {
            int second = IntStream.of(inner)
                    .skip(1)
                    .filter(i -> role(i).timePower() != 0)
                    .findFirst()
                    .orElse(inner[1]);
            result.figure(() -> figure(inner[0], second));
        }
    }

    private ModelParameter parameter(int coordinate) {
        return maximum.form().map().free().get(coordinate);
    }

    private Parameter.Role role(int coordinate) {
        return parameter(coordinate).parameter().role();
    }

    private Figure figure(int first, int second) {
        boolean isCostly = fleet.sampledSystems() > 0 || fleet.exactWork() > CHEAP_WORK;
        boolean isQuadratic = isCostly && !estimation.interval().equals(Optional.of(IntervalMethod.PROFILE));
        var contours = new LikelihoodContours(maximum.fit(), first, second, isQuadratic);
        ModelParameter x = parameter(first);
        ModelParameter y = parameter(second);
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < LEVELS.length; i++) {
            Outline outline = contours.at(LEVELS[i]);
            double[] across = Vectors.map(outline.first(), x::value);
            layers.add(new Layer.Line(
                    Text.percent(LEVELS[i]) + " region", i, across, Vectors.map(outline.lower(), y::value)));
            layers.add(new Layer.Line("", i, across, Vectors.map(outline.upper(), y::value)));
        }
        Outline widest = contours.at(LEVELS[0]);
        DoubleSummaryStatistics xs = Arrays.stream(widest.first()).summaryStatistics();
        DoubleSummaryStatistics ys = DoubleStream.concat(Arrays.stream(widest.lower()), Arrays.stream(widest.upper()))
                .filter(Double::isFinite)
                .summaryStatistics();
        List<double[]> near = maximum.trace().stream()
                .map(EmRun.Step::point)
                .filter(point -> isNear(point[first], xs) && isNear(point[second], ys))
                .toList();
        layers.add(new Layer.Points(
                "Steps of the search",
                Layer.INK,
                near.stream().mapToDouble(point -> x.value(point[first])).toArray(),
                near.stream().mapToDouble(point -> y.value(point[second])).toArray()));
        String caption = "Each contour encloses the pairs of values that the data allow with that confidence"
                + (isQuadratic ? ", by the curvature at the maximum." : ".")
                + " A long region means that one can make up for the other. The trace table has every step.";
        return new Figure("Contours of the likelihood", caption, axis(x, xs), axis(y, ys), layers);
    }

    /** A first step far away would shrink the contours to a dot. */
    private static boolean isNear(double coordinate, DoubleSummaryStatistics range) {
        return Math.abs(coordinate - (range.getMin() + range.getMax()) / 2) <= range.getMax() - range.getMin();
    }

    private static Axis axis(ModelParameter parameter, DoubleSummaryStatistics range) {
        boolean isWide = parameter.isPositive() && range.getMax() - range.getMin() > Math.log(WIDE);
        return new Axis(parameter.parameter().name(), isWide ? Axis.Spacing.LOG : Axis.Spacing.LINEAR);
    }
}
