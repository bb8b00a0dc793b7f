package org.unmask.model.bathtub;

import static org.unmask.model.bathtub.estimation.IntensityForm.BATHTUB;
import static org.unmask.model.bathtub.estimation.IntensityForm.CONSTANT;
import static org.unmask.model.bathtub.estimation.IntensityForm.NO_EARLY;
import static org.unmask.model.bathtub.estimation.IntensityForm.NO_WEAR_OUT;
import static org.unmask.model.bathtub.estimation.IntensityForm.POWER_LAW;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.select.CandidateFit;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateOverlay;
import org.unmask.kind.select.HistoryCandidates;
import org.unmask.kind.select.Nesting;
import org.unmask.kind.select.Nesting.Kind;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.model.bathtub.estimation.MeanIntensity;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.model.bathtub.estimation.SystemState;
import org.unmask.result.Figure;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;

/** The bathtub, its reductions and the power law; and frailty and imperfect repair, where the records allow them. */
final class BathtubCandidates extends HistoryCandidates<IntensityModel> {
    private static final int MOST_CHEAP_FAILURES = 300;
    private static final int FAILURES_FOR_A_TEST = 1000;

    /** So many systems stand for all in a curve that averages over their covariates. */
    private static final int SYSTEMS_AVERAGED = 50;

    private static final List<IntensityForm> FORMS = List.of(CONSTANT, POWER_LAW, NO_EARLY, NO_WEAR_OUT, BATHTUB);
    private static final List<Variant> IMPERFECT = List.of(
            new Variant(POWER_LAW, RepairEffect.KIJIMA1, false), new Variant(POWER_LAW, RepairEffect.KIJIMA2, false));

    /** What sets one candidate apart. */
    private record Variant(IntensityForm form, RepairEffect repair, boolean frailty) {
        static Variant plain(IntensityForm form) {
            return new Variant(form, RepairEffect.MINIMAL, false);
        }

        Variant withFrailty() {
            return new Variant(form, repair, true);
        }

        String name() {
            return BathtubFormat.name(form, repair, frailty);
        }
    }

    private final Settings settings;
    private final RankingCriterion criterion;
    private final List<Variant> variants = new ArrayList<>();
    private final List<CandidateModel<List<History>, IntensityModel>> candidates;

    BathtubCandidates(Settings settings, RankingCriterion criterion, List<History> systems) {
        super(systems);
        // However little a phase gains, it is the criterion and the tests that must judge it.
        this.settings = settings.with(BathtubSettings.MIN_PHASE_GAIN, "0").with(BathtubSettings.METHOD, "direct");
        this.criterion = criterion;
        FORMS.forEach(form -> variants.add(Variant.plain(form)));
        if (canDiffer()) {
            Stream.of(CONSTANT, POWER_LAW)
                    .forEach(form -> variants.add(Variant.plain(form).withFrailty()));
        }
        if (hasAllRepairs()) {
            variants.addAll(IMPERFECT);
        }
        candidates = variants.stream().map(this::candidate).toList();
        // A fixed value that no candidate has would be ignored in silence.
        FixedIntensity.requireAmong(
                settings.get(FixedValues.FIX).only(name -> !FixedIntensity.isEffect(name)),
                variants.stream()
                        .flatMap(variant -> parameters(variant).stream())
                        .distinct());
    }

    private boolean canDiffer() {
        return data().size() > 1;
    }

    private boolean hasAllRepairs() {
        return data().stream().allMatch(SystemState::isComplete);
    }

    @Override
    public List<CandidateModel<List<History>, IntensityModel>> candidates() {
        return candidates;
    }

    /** Frailty is added to the best of the candidates that lack it. */
    @Override
    public Optional<CandidateModel<List<History>, IntensityModel>> search(
            List<CandidateFit<IntensityModel>> fitted, Execution execution) {
        return fitted.stream()
                .filter(fit -> canDiffer() && fit.model().frailty().isEmpty())
                .min(Comparator.comparingDouble(fit -> criterion.loss(fit.summary())))
                .flatMap(best -> variants.stream()
                        .filter(variant -> variant.name().equals(best.name()))
                        .findFirst())
                .map(best -> candidate(best.withFrailty()));
    }

    @Override
    public List<String> notes() {
        return hasAllRepairs()
                ? List.of()
                : List.of(
                        "Imperfect repair was not tried: it needs the age of every repair since each system was new.");
    }

    private static List<String> parameters(Variant variant) {
        return IntensityParameter.of(variant.form, variant.repair, variant.frailty).stream()
                .map(IntensityParameter::id)
                .toList();
    }

    private CandidateModel<List<History>, IntensityModel> candidate(Variant variant) {
        List<String> own = parameters(variant);
        FixedValues fixed = settings.get(FixedValues.FIX)
                .only(name -> FixedIntensity.isEffect(name)
                        || own.stream().anyMatch(id -> name.covers(FitTables.NO_COMPONENT, id)));
        var fitter = IntensityFitter.of(settings.with(BathtubSettings.MODEL, Require.id(variant.form))
                .with(BathtubSettings.REPAIR, Require.id(variant.repair))
                .with(BathtubSettings.FRAILTY, Boolean.toString(variant.frailty))
                .with(
                        FixedValues.FIX,
                        fixed.all().stream().map(Object::toString).collect(Collectors.joining("\n"))));
        boolean isCostly = !variant.form.changePoints().isEmpty()
                && (variant.frailty || !fitter.covariates().isEmpty());
        return new CandidateModel<>(
                variant.name(), fitter, (fleet, execution) -> fit(fitter, fleet, execution), prior -> false, isCostly);
    }

    private static CandidateFit<IntensityModel> fit(IntensityFitter fitter, List<History> fleet, Execution execution) {
        IntensityFit fit = fitter.fit(fleet, execution);
        // A phase that comes out absent still counts, or the candidate would pass for its own reduction.
        int parameters = fitter.selector().parameters(fitter.selector().form());
        boolean absent = fit.phases().parameters() < parameters;
        var summary = fit.summary().withParameters(parameters + fit.freeEffects());
        List<String> doubts = new ArrayList<>(fit.fit().doubts());
        if (absent) {
            doubts.add("A phase of this model is absent from the fit.");
        }
        return new CandidateFit<>(summary, fit.maximum().model(), doubts);
    }

    @Override
    public List<Nesting> nestings() {
        List<Nesting> nestings = new ArrayList<>(List.of(
                nesting(CONSTANT, POWER_LAW, Kind.INTERIOR),
                nesting(CONSTANT, NO_EARLY, Kind.CHANGE_POINT),
                nesting(CONSTANT, NO_WEAR_OUT, Kind.CHANGE_POINT),
                nesting(CONSTANT, BATHTUB, Kind.CHANGE_POINT),
                nesting(NO_EARLY, BATHTUB, Kind.CHANGE_POINT),
                nesting(NO_WEAR_OUT, BATHTUB, Kind.CHANGE_POINT)));
        Variant powerLaw = Variant.plain(POWER_LAW);
        IMPERFECT.forEach(full -> nestings.add(new Nesting(powerLaw.name(), full.name(), Kind.BOUND)));
        Stream.concat(FORMS.stream().map(Variant::plain), IMPERFECT.stream())
                .forEach(alike -> nestings.add(
                        new Nesting(alike.name(), alike.withFrailty().name(), Kind.BOUND)));
        String unlike = powerLaw.withFrailty().name();
        nestings.add(new Nesting(Variant.plain(CONSTANT).withFrailty().name(), unlike, Kind.INTERIOR));
        IMPERFECT.forEach(
                full -> nestings.add(new Nesting(unlike, full.withFrailty().name(), Kind.BOUND)));
        return nestings;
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
        // A part of the fleet might lack a level of a covariate, or have too few systems to differ.
        long mostStride = model.effects().isEmpty() ? data().size() / 2 : 1;
        int stride = (int) Math.max(1, Math.min(mostStride, failures() / FAILURES_FOR_A_TEST));
        return IntStream.iterate(random.nextInt(stride), i -> i < data().size(), i -> i + stride)
                .mapToObj(i -> like(data().get(i), model, random))
                .toList();
    }

    @Override
    protected DoubleUnaryOperator expectedPerSocket(IntensityModel model) {
        return average(model, AverageSystem.COARSE);
    }

    /** The failures of a system from new, averaged over the covariates of the systems. */
    private DoubleUnaryOperator average(IntensityModel model, int simulatedFailures) {
        int stride = model.effects().isEmpty() ? data().size() : 1 + data().size() / SYSTEMS_AVERAGED;
        List<MeanIntensity> systems = IntStream.iterate(0, i -> i < data().size(), i -> i + stride)
                .mapToObj(i -> UnitCovariates.modelOf(model, data().get(i).covariates()))
                .map(own ->
                        AverageSystem.of(own, oldestAge(), (int) ((long) simulatedFailures * stride / data().size())))
                .toList();
        return age -> systems.stream()
                .mapToDouble(system -> system.expected(age))
                .average()
                .orElseThrow();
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
        Function<IntensityModel, DoubleUnaryOperator> curve = model -> {
            DoubleUnaryOperator expected = average(model, AverageSystem.FINE);
            return age -> Math.max(0, expected.applyAsDouble(age) - expected.applyAsDouble(youngest));
        };
        return CandidateOverlay.of(ranked, curve, observed, axis, oldestAge());
    }
}
