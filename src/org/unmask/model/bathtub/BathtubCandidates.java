package org.unmask.model.bathtub;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.history.History;
import org.unmask.inference.Algorithm;
import org.unmask.inference.Model;
import org.unmask.kind.fit.Summary;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.FittedCandidate;
import org.unmask.kind.select.HistoryCandidates;
import org.unmask.kind.select.Nesting;
import org.unmask.kind.select.Nesting.Kind;
import org.unmask.kind.select.Overlay;
import org.unmask.model.bathtub.BathtubSettings.Guard;
import org.unmask.model.bathtub.estimation.BathtubFit;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.setting.Require;

/** The bathtub, its reductions and the power law. */
public final class BathtubCandidates extends HistoryCandidates {
    private static final int MOST_CHEAP_FAILURES = 300;
    private static final int FAILURES_FOR_A_TEST = 1000;

    private final BathtubSettings settings;

    public BathtubCandidates(BathtubSettings base, List<History> systems) {
        super(systems);
        // However little a phase gains, it is the criterion and the tests that must judge it.
        var guard = new Guard(base.guard().minPhaseFailures(), 0, base.guard().maxBeta2());
        settings = base.withGuard(guard).withMethod(Algorithm.DIRECT);
    }

    @Override
    public List<CandidateModel<List<History>>> candidates() {
        return Stream.of(
                        IntensityForm.CONSTANT,
                        IntensityForm.POWER_LAW,
                        IntensityForm.NO_EARLY,
                        IntensityForm.NO_WEAR_OUT,
                        IntensityForm.BATHTUB)
                .map(this::candidate)
                .toList();
    }

    private CandidateModel<List<History>> candidate(IntensityForm shape) {
        var analysis = new BathtubAnalysis(settings.withModel(shape));
        return new CandidateModel<>(
                Require.id(shape),
                (systems, execution) -> {
                    BathtubFit fit = analysis.maximise(systems, execution);
                    Summary summary = analysis.summary(systems, fit).withParameters(parameters(shape));
                    List<String> doubts = fit.parameters() < summary.parameters()
                            ? List.of("A phase of this model is absent from the fit.")
                            : List.of();
                    return new CandidateModel.Peak(summary, fit.fit().model(), doubts);
                },
                analysis::fit);
    }

    /** A phase that comes out absent still counts, or the candidate would pass for its own reduction. */
    private int parameters(IntensityForm shape) {
        return (shape == IntensityForm.POWER_LAW ? 2 : 1)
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
                nesting(IntensityForm.CONSTANT, IntensityForm.POWER_LAW, Kind.INTERIOR),
                nesting(IntensityForm.CONSTANT, IntensityForm.NO_EARLY, Kind.CHANGE_POINT),
                nesting(IntensityForm.CONSTANT, IntensityForm.NO_WEAR_OUT, Kind.CHANGE_POINT),
                nesting(IntensityForm.CONSTANT, IntensityForm.BATHTUB, Kind.CHANGE_POINT),
                nesting(IntensityForm.NO_EARLY, IntensityForm.BATHTUB, Kind.CHANGE_POINT),
                nesting(IntensityForm.NO_WEAR_OUT, IntensityForm.BATHTUB, Kind.CHANGE_POINT));
    }

    private static Nesting nesting(IntensityForm reduced, IntensityForm full, Kind kind) {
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
    protected DoubleUnaryOperator expectedPerSocket(Model model) {
        return ((IntensityModel) model)::expected;
    }

    @Override
    protected History like(History system, Model model, RandomGenerator random) {
        return Repairs.like(system, (IntensityModel) model, random);
    }

    /** The curves count from the earliest entry, as the observed one does. */
    @Override
    public Figure overlay(List<FittedCandidate<List<History>>> entries) {
        double youngest = data().stream().mapToDouble(History::entry).min().orElseThrow();
        return Overlay.of(
                entries,
                model -> age -> ((IntensityModel) model).expected(youngest, age),
                IntensityFigures.observed(data()),
                new Axis("Failures per system", Axis.Kind.FROM_ZERO),
                oldestAge());
    }
}
