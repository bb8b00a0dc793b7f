package org.unmask.model.bathtub.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.Algorithm;
import org.unmask.inference.Covariance;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.FixedValues;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ModelParameter;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.Quantity;
import org.unmask.inference.Scale;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.Wald;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.covariate.CovariateFit;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.kind.covariate.ObservedUnits;
import org.unmask.life.Parameter;
import org.unmask.message.EstimationException;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.StandardNormal;
import org.unmask.numerics.Vectors;

/**
 * A bathtub with covariates. Its effects are taken as normal, and as independent of the intensity at the centre of the
 * data. Their part of a quantity's limits is then added in quadrature to the part that is left when they are known.
 */
final class PhaseRegression implements FleetFit {
    /** Unlike systems are in unlike phases, so the ratio of their rates may overstate that of their ages. */
    private static final double[] SHARES_OF_RATIO = {1, 0.6, 0.3, 0};

    /** A larger slot belongs to an effect that has run away. */
    private static final double RUNAWAY = 12;

    /** Effects can line up chance clusters of failures into wear-out that starts more abruptly than this. */
    private static final double SMOOTH_BETA2 = 2;

    /** Chance does not put such a fit this far ahead of a smooth one. */
    private static final double CLEAR_GAIN = 20;

    private static final double USUAL_CONFIDENCE = 0.95;

    private static final Parameter PLACEHOLDER = Parameter.positive("time unit", Parameter.Role.SCALE);

    private final EffectSearch search;
    private final EffectSearch.Trial best;
    private final EffectInformation information;

    /** Where wear-out starts abruptly: the fits along each direction that are nearly as good as the best. */
    private final List<List<EffectSearch.Trial>> plausible;

    /** The fit of a smooth intensity, if a step may owe its place to chance. */
    private final Optional<Fit<IntensityModel>> smoothRival;

    private PhaseRegression(EffectSearch search, EffectSearch.Trial best) {
        this.search = search;
        this.best = best;
        this.information = search.information(best);
        WearOut wearOut = best.phases().fit().model().wearOut();
        boolean isAbrupt = wearOut.isPresent() && wearOut.shape() < SMOOTH_BETA2 && best.point().length > 0;
        List<double[]> directions = isAbrupt ? search.directions(information) : List.of();
        double fall = ChangePointRegion.fall(USUAL_CONFIDENCE, 1);
        this.plausible =
                search.execution().map("Effects", directions.size(), i -> search.within(fall, best, directions.get(i)));
        boolean failsWhenNew = best.phases().fleet().failures().ages()[0] == 0;
        this.smoothRival = Optional.of(failsWhenNew ? IntensityForm.CONSTANT : IntensityForm.POWER_LAW)
                .filter(form -> isAbrupt)
                .map(form -> smoothFit(form, search))
                .filter(fit -> fit.logLikelihood() > best.value() - CLEAR_GAIN);
    }

    private static Fit<IntensityModel> smoothFit(IntensityForm form, EffectSearch search) {
        IntensityAssumptions own = search.selector().assumptions();
        var assumptions = new IntensityAssumptions(
                own.maxBeta2(), own.frailty(), own.repair(), fixedEffects(own, search.design()));
        var selector = new PhaseSelector(form, Algorithm.DIRECT, Map.of(), 0, 0, assumptions);
        return RepairRegression.of(selector, search.fleet(), search.design(), search.execution())
                .phases()
                .fit();
    }

    private static FixedValues fixedEffects(IntensityAssumptions assumptions, DesignMatrix design) {
        return assumptions
                .fixed()
                .only(name -> design.effectNames().stream().anyMatch(effect -> name.covers("", effect)));
    }

    /** The free effects come last among a smooth fit's coordinates. */
    private static double[] effectsAmong(double[] coordinates, ParameterMap map) {
        return Arrays.copyOfRange(coordinates, coordinates.length - map.free().size(), coordinates.length);
    }

    static PhaseRegression of(PhaseSelector selector, List<History> fleet, DesignMatrix design, Execution execution) {
        ParameterMap own = ParameterMap.of(List.of(ModelParameter.of("", PLACEHOLDER, 0, 1)), PLACEHOLDER.bounds());
        ParameterMap map = fixedEffects(selector.assumptions(), design)
                .applyTo(design.extend(own).fixingCoordinate(0, 0));
        var search = new EffectSearch(selector, fleet, design, map, execution);
        double[] effects =
                effectsAmong(smoothFit(IntensityForm.CONSTANT, search).maximum().point(), map);
        if (Arrays.stream(effects).anyMatch(slot -> Math.abs(slot) > RUNAWAY)) {
            throw new EstimationException(
                    "Some values of a covariate have no failures, so their phases cannot be placed."
                            + " Join such levels to others, or fit the power law or the"
                            + " constant rate, which give them a limit.");
        }

        List<double[]> starts = Arrays.stream(SHARES_OF_RATIO)
                .mapToObj(share -> Vectors.map(effects, slot -> share * slot))
                .toList();
        var first = new PhaseRegression(search, search.maximise(starts));
        return first.plausible.stream()
                .flatMap(List::stream)
                .filter(trial -> trial.value() > first.best.value())
                .max(Comparator.comparingDouble(EffectSearch.Trial::value))
                .map(higher -> new PhaseRegression(search, search.maximise(List.of(higher.point()))))
                .orElse(first);
    }

    @Override
    public SelectedPhases phases() {
        return best.phases();
    }

    /** The normal approximation to the profile likelihood of the free effects. */
    private Fit<IntensityModel> ofEffects() {
        double[][] hessian = plausible.isEmpty() ? search.hessian(information) : widenedHessian();
        var likelihood = new Likelihood<IntensityModel>() {
            @Override
            public Bounds bounds() {
                return search.map().bounds();
            }

            @Override
            public Optional<ParameterMap> parameterMap() {
                return Optional.of(search.map());
            }

            @Override
            public Expansion expand(double[] point) {
                double[] shift = Vectors.along(point, best.point(), -1);
                double[] gradient = Arrays.stream(hessian)
                        .mapToDouble(row -> Vectors.dot(row, shift))
                        .toArray();
                return new Expansion(best.value() + Vectors.dot(gradient, shift) / 2, gradient, hessian);
            }

            @Override
            public IntensityModel model(double[] point) {
                return moved(phases().fit().model(), point);
            }
        };
        return new Fit<>(likelihood, new Maximum(best.point(), likelihood.expand(best.point()), true, 0));
    }

    /**
     * Beside a step the profile has many peaks, so each axis of the covariance is lengthened until the usual limits
     * hold all that are plausible. A smooth rival adds its own covariance, and the distance to it.
     */
    private double[][] widenedHessian() {
        List<double[]> directions = search.directions(information);
        List<double[]> axes = new ArrayList<>();
        for (int i = 0; i < directions.size(); i += 2) {
            double[] axis = directions.get(i);
            double reach = Stream.concat(plausible.get(i).stream(), plausible.get(i + 1).stream())
                    .map(trial -> Vectors.along(trial.point(), best.point(), -1))
                    .mapToDouble(shift -> Math.abs(Vectors.dot(shift, axis)) / Vectors.dot(axis, axis))
                    .max()
                    .orElseThrow();
            double factor = Math.max(1, reach / StandardNormal.criticalValue(USUAL_CONFIDENCE));
            axes.add(Vectors.map(axis, entry -> factor * entry));
        }
        smoothRival.ifPresent(rival -> {
            new Covariance(rival.maximum().expansion().hessian(), i -> !rival.isOnBound(i))
                    .axes()
                    .forEach(axis -> axes.add(effectsAmong(axis, search.map())));
            axes.add(Vectors.along(effectsAmong(rival.maximum().point(), search.map()), best.point(), -1));
        });

        // The axes of a covariance's own inverse are those of the information.
        return negativeSum(new Covariance(negativeSum(axes), i -> true).axes());
    }

    private double[][] negativeSum(List<double[]> axes) {
        double[][] sum = new double[best.point().length][best.point().length];
        axes.forEach(axis -> EffectInformation.addOuter(sum, axis, -1));
        return sum;
    }

    @Override
    public List<String> doubts() {
        return smoothRival.isEmpty()
                ? List.of()
                : List.of("The effects rest on an abrupt start of wear-out, which chance can line up. Their limits and"
                        + " tests were widened to those of a smooth intensity. The power law is safer.");
    }

    private IntensityModel moved(IntensityModel model, double[] point) {
        return model.stretched(search.stretch(information, best.point(), point)).withEffects(search.effects(point));
    }

    @Override
    public Uncertainty<IntensityModel> uncertainty(boolean profiled, double confidence, Execution execution) {
        Uncertainty<IntensityModel> known = phases().uncertainty(profiled, confidence, execution);
        var ofEffects = new Wald<>(ofEffects(), confidence);
        return new Uncertainty<>() {
            @Override
            public IntensityModel model() {
                return known.model();
            }

            @Override
            public Estimate estimate(Quantity<IntensityModel> quantity) {
                return combined(quantity.scale(), known.estimate(quantity), ofEffects.estimate(quantity));
            }

            @Override
            public Estimate estimateOnCurve(Quantity<IntensityModel> quantity) {
                return combined(quantity.scale(), known.estimateOnCurve(quantity), ofEffects.estimate(quantity));
            }

            @Override
            public List<IntensityModel> draws(int count, long seed) {
                List<IntensityModel> intensities = known.draws(count, seed);
                List<IntensityModel> effects = ofEffects.draws(count, Seeds.split(seed, count));
                return IntStream.range(0, intensities.size())
                        .mapToObj(i ->
                                moved(intensities.get(i), pointOf(effects.get(i).effects(), search.map())))
                        .toList();
            }
        };
    }

    private double[] pointOf(Effects effects, ParameterMap map) {
        double[] slots = search.design().slots(map.components(), effects);
        return map.toPoint(
                DoubleStream.concat(DoubleStream.of(0), Arrays.stream(slots)).toArray());
    }

    private static Estimate combined(Scale scale, Estimate known, Estimate ofEffects) {
        if (ofEffects.status() == Estimate.Status.NOT_IDENTIFIED) {
            return ofEffects;
        }
        double centre = scale.forward(known.value());
        if (!Double.isFinite(centre) || !(ofEffects.stdError() > 0)) {
            return known;
        }
        double below = Math.hypot(centre - scale.forward(known.lower()), centre - scale.forward(ofEffects.lower()));
        double above = Math.hypot(scale.forward(known.upper()) - centre, scale.forward(ofEffects.upper()) - centre);
        double error = Math.hypot(known.stdError(), ofEffects.stdError());
        return new Estimate(
                known.value(), error, scale.back(centre - below), scale.back(centre + above), known.status());
    }

    /** The likelihood has kinks in the effects, as it has in change points, so no bootstrap is valid. */
    @Override
    public Optional<IntensityModel> refit(double[] counts) {
        return Optional.empty();
    }

    /**
     * A test keeps the phases of the fit, so that it counts the effects alone. Beside a step it claims no more than the
     * widened limits do.
     */
    @Override
    public CovariateFit<IntensityModel> covariates(ObservedUnits<IntensityModel> observed, Execution execution) {
        PhaseSelector samePhases = search.selector().keeping(phases().kept());
        CovariateFit<IntensityModel> normal = CovariateFit.of(search.design(), ofEffects(), observed);
        return normal.withRefit(narrower -> {
            double[] start = pointOf(phases().fit().model().effects(), narrower);
            double highest = new EffectSearch(samePhases, search.fleet(), search.design(), narrower, execution)
                    .maximise(List.of(start))
                    .value();
            return plausible.isEmpty() ? highest : Math.max(highest, normal.climbUnder(narrower));
        });
    }
}
