package org.unmask.model.bathtub;

import static org.unmask.model.bathtub.estimation.IntensityForm.BATHTUB;
import static org.unmask.model.bathtub.estimation.IntensityForm.CONSTANT;
import static org.unmask.model.bathtub.estimation.IntensityForm.NO_EARLY;
import static org.unmask.model.bathtub.estimation.IntensityForm.NO_WEAR_OUT;
import static org.unmask.model.bathtub.estimation.IntensityForm.POWER_LAW;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.kind.select.CandidateFit;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateOverlay;
import org.unmask.kind.select.HistoryCandidates;
import org.unmask.kind.select.Nesting;
import org.unmask.kind.select.Nesting.Kind;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.result.Figure;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;

/** The bathtub, its reductions and the power law. */
final class BathtubCandidates extends HistoryCandidates<IntensityModel> {
    private static final int MOST_CHEAP_FAILURES = 300;
    private static final int FAILURES_FOR_A_TEST = 1000;

    private final List<CandidateModel<List<History>, IntensityModel>> candidates;

    BathtubCandidates(Settings settings, List<History> systems) {
        super(systems);
        // However little a phase gains, it is the criterion and the tests that must judge it.
        Settings direct = settings.with(BathtubSettings.MIN_PHASE_GAIN, "0").with(BathtubSettings.METHOD, "direct");
        candidates = Stream.of(CONSTANT, POWER_LAW, NO_EARLY, NO_WEAR_OUT, BATHTUB)
                .map(form -> candidate(IntensityFitter.of(direct.with(BathtubSettings.MODEL, Require.id(form)))))
                .toList();
    }

    @Override
    public List<CandidateModel<List<History>, IntensityModel>> candidates() {
        return candidates;
    }

    private static CandidateModel<List<History>, IntensityModel> candidate(IntensityFitter fitter) {
        String name = fitter.modelName();
        return new CandidateModel<>(name, fitter, (fleet, execution) -> fit(fitter, fleet, execution), prior -> false);
    }

    private static CandidateFit<IntensityModel> fit(IntensityFitter fitter, List<History> fleet, Execution execution) {
        IntensityFit fit = fitter.maximise(fleet, 0, execution);
        // A phase that comes out absent still counts, or the candidate would pass for its own reduction.
        int parameters = fitter.selector().parameters(fitter.selector().form());
        boolean absent = fit.phases().parameters() < parameters;
        var summary = fit.summary().withParameters(parameters);
        return CandidateFit.of(summary, fit.maximum().model(), absent, "A phase of this model is absent from the fit.");
    }

    @Override
    public List<Nesting> nestings() {
        return List.of(
                nesting(CONSTANT, POWER_LAW, Kind.INTERIOR),
                nesting(CONSTANT, NO_EARLY, Kind.CHANGE_POINT),
                nesting(CONSTANT, NO_WEAR_OUT, Kind.CHANGE_POINT),
                nesting(CONSTANT, BATHTUB, Kind.CHANGE_POINT),
                nesting(NO_EARLY, BATHTUB, Kind.CHANGE_POINT),
                nesting(NO_WEAR_OUT, BATHTUB, Kind.CHANGE_POINT));
    }

    private static Nesting nesting(IntensityForm reduced, IntensityForm full, Kind kind) {
        return new Nesting(Require.id(reduced), Require.id(full), kind);
    }

    @Override
    public boolean isCostly() {
        return failures() > MOST_CHEAP_FAILURES;
    }

    @Override
    public List<History> simulateForTest(IntensityModel model, RandomGenerator random) {
        int stride = (int) Math.max(1, Math.min(data().size(), failures() / FAILURES_FOR_A_TEST));
        return IntStream.iterate(random.nextInt(stride), i -> i < data().size(), i -> i + stride)
                .mapToObj(i -> like(data().get(i), model, random))
                .toList();
    }

    @Override
    protected DoubleUnaryOperator expectedPerSocket(IntensityModel model) {
        return model::expected;
    }

    @Override
    protected History like(History system, IntensityModel model, RandomGenerator random) {
        return Repairs.like(system, model, random);
    }

    /** The curves count from the earliest entry, as the observed one does. */
    @Override
    public Figure overlay(List<CandidateFit<IntensityModel>> ranked) {
        double youngest = data().stream().mapToDouble(History::entry).min().orElseThrow();
        var observed = IntensityFigures.observed(data());
        var axis = IntensityFigures.FAILURES;
        return CandidateOverlay.of(ranked, model -> age -> model.expected(youngest, age), observed, axis, oldestAge());
    }
}
