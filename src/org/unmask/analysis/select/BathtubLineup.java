package org.unmask.analysis.select;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.analysis.bathtub.BathtubAnalysis;
import org.unmask.analysis.bathtub.BathtubSettings;
import org.unmask.analysis.bathtub.BathtubSettings.Guard;
import org.unmask.analysis.bathtub.IntensityFigures;
import org.unmask.analysis.fit.Summary;
import org.unmask.analysis.result.Figure;
import org.unmask.analysis.result.Figure.Axis;
import org.unmask.analysis.select.Nesting.Kind;
import org.unmask.analysis.table.Require;
import org.unmask.core.History;
import org.unmask.core.bathtub.BathtubFit;
import org.unmask.core.bathtub.Shape;
import org.unmask.core.inference.Algorithm;
import org.unmask.core.model.IntensityModel;
import org.unmask.core.model.Model;
import org.unmask.core.simulate.Repairs;

/** The bathtub, its reductions and the power law. */
final class BathtubLineup extends HistoryLineup {
    private static final int MOST_CHEAP_FAILURES = 300;
    private static final int FAILURES_FOR_A_TEST = 1000;

    private final BathtubSettings settings;

    BathtubLineup(BathtubSettings base, List<History> systems) {
        super(systems);
        // However little a phase gains, it is the criterion and the tests that must judge it.
        var guard = new Guard(base.guard().minPhaseFailures(), 0, base.guard().maxBeta2());
        settings = base.withGuard(guard).withMethod(Algorithm.DIRECT);
    }

    @Override
    public List<Candidate<List<History>>> candidates() {
        return Stream.of(Shape.CONSTANT, Shape.POWER_LAW, Shape.NO_EARLY, Shape.NO_WEAR_OUT, Shape.BATHTUB)
                .map(this::candidate)
                .toList();
    }

    private Candidate<List<History>> candidate(Shape shape) {
        var analysis = new BathtubAnalysis(settings.withModel(shape));
        return new Candidate<>(
                Require.id(shape),
                (systems, execution) -> {
                    BathtubFit fit = analysis.maximise(systems, execution);
                    Summary summary = analysis.summary(systems, fit).withParameters(parameters(shape));
                    List<String> doubts = fit.parameters() < summary.parameters()
                            ? List.of("A phase of this model is absent from the fit.")
                            : List.of();
                    return new Candidate.Peak(summary, fit.fit().model(), doubts);
                },
                analysis::fit);
    }

    /** A phase that comes out absent still counts, or the candidate would pass for its own reduction. */
    private int parameters(Shape shape) {
        return (shape == Shape.POWER_LAW ? 2 : 1)
                + (shape.hasEarlyPhase()
                        ? phaseParameters(settings.changePoints().gamma0())
                        : 0)
                + (shape.hasWearOut() ? phaseParameters(settings.changePoints().gamma1()) : 0);
    }

    private static int phaseParameters(OptionalDouble changePoint) {
        return changePoint.isPresent() ? 2 : 3;
    }

    @Override
    public List<Nesting> nestings() {
        return List.of(
                nesting(Shape.CONSTANT, Shape.POWER_LAW, Kind.INTERIOR),
                nesting(Shape.CONSTANT, Shape.NO_EARLY, Kind.CHANGE_POINT),
                nesting(Shape.CONSTANT, Shape.NO_WEAR_OUT, Kind.CHANGE_POINT),
                nesting(Shape.CONSTANT, Shape.BATHTUB, Kind.CHANGE_POINT),
                nesting(Shape.NO_EARLY, Shape.BATHTUB, Kind.CHANGE_POINT),
                nesting(Shape.NO_WEAR_OUT, Shape.BATHTUB, Kind.CHANGE_POINT));
    }

    private static Nesting nesting(Shape reduced, Shape full, Kind kind) {
        return new Nesting(Require.id(reduced), Require.id(full), kind);
    }

    @Override
    public boolean isCostly() {
        return failures() > MOST_CHEAP_FAILURES;
    }

    @Override
    public List<History> simulateForTest(Model model, RandomGenerator random) {
        int stride = (int) Math.max(1, Math.min(data().size(), failures() / FAILURES_FOR_A_TEST));
        return IntStream.iterate(random.nextInt(stride), i -> i < data().size(), i -> i + stride)
                .mapToObj(i -> like(data().get(i), model, random))
                .toList();
    }

    @Override
    DoubleUnaryOperator expectedPerSocket(Model model) {
        return ((IntensityModel) model)::expected;
    }

    @Override
    History like(History system, Model model, RandomGenerator random) {
        return Repairs.like(system, (IntensityModel) model, random);
    }

    /** The curves count from the earliest entry, as the observed one does. */
    @Override
    public Figure overlay(List<Entry<List<History>>> entries) {
        double youngest = data().stream().mapToDouble(History::entry).min().orElseThrow();
        return Overlay.of(
                entries,
                model -> age -> ((IntensityModel) model).expected(youngest, age),
                IntensityFigures.observed(data()),
                new Axis("Failures per system", Axis.Kind.FROM_ZERO),
                oldestAge());
    }
}
