package org.unmask.kind.covariate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.Quantity;
import org.unmask.inference.covariate.Covariate;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ParameterEstimates.Entry;

/** Every effect of a fit with its limits and its likelihood-ratio test. */
final class EffectEstimates<M extends Model> {
    /** With more effects, a category's levels are only tested together, and Wald's limits stand in for the profile. */
    private static final int MOST_REFITTED = 40;

    private final CovariateFit<M> regression;
    private final Estimation<M> estimation;
    private final Set<String> assumed;
    private final Effects effects;
    private final List<ComponentEffect> all;

    /** By their places among the effects' values. */
    private final Map<Integer, RunawayEffect> runaways = new ConcurrentSkipListMap<>();

    EffectEstimates(CovariateFit<M> regression, Estimation<M> estimation, Set<String> assumed, Execution execution) {
        this.regression = regression;
        this.estimation = estimation;
        this.assumed = assumed;
        effects = estimation.model().effects();
        int covariates = effects.covariates().size();
        all = execution.map(
                "Effects",
                effects.components().size() * covariates,
                i -> estimate(
                        effects.components().get(i / covariates),
                        effects.covariates().get(i % covariates)));
    }

    /** By component, and then by covariate. */
    List<ComponentEffect> all() {
        return all;
    }

    List<ComponentEffect> ofKnownLives() {
        return all.stream().filter(each -> !assumed.contains(each.component())).toList();
    }

    /** The rows of the parameters table. */
    List<Entry> entries() {
        return all.stream()
                .flatMap(each -> each.ratios().stream()
                        .map(ratio -> new Entry(each.component(), ratio.parameter(), ratio.effect())))
                .toList();
    }

    /** Whether there are so many effects that Wald's limits were given where the profile's were asked for. */
    static boolean areWaldLimits(Estimation<?> estimation) {
        return estimation.model().effects().values().length > MOST_REFITTED
                && estimation.interval().equals(Optional.of(IntervalMethod.PROFILE));
    }

    private ComponentEffect estimate(String component, Covariate covariate) {
        List<String> names = covariate.effectNames();
        NestedTest together = test(component, names);
        List<LifeRatio> ratios = new ArrayList<>();
        for (String name : names) {
            boolean isTested = effects.values().length <= MOST_REFITTED;
            NestedTest alone =
                    names.size() == 1 ? together : isTested ? test(component, List.of(name)) : NestedTest.NONE;
            ratios.add(LifeRatio.of(covariate, ratios.size(), estimate(component, name), alone));
        }
        return new ComponentEffect(component, covariate, ratios, together);
    }

    private Estimate estimate(String component, String name) {
        OptionalDouble fixed = estimation.settings().fixed().valueOf(component, name);
        if (fixed.isPresent()) {
            return Estimate.certain(fixed.getAsDouble());
        }
        if (assumed.contains(component)) {
            return Estimate.NOT_IDENTIFIED;
        }
        int place = effects.place(component, effects.names().indexOf(name));
        int coordinate = regression.coordinateOf(component, name);
        if (!estimation.isBayes() && coordinate >= 0 && RunawayEffect.isFlat(regression.fit(), coordinate)) {
            Optional<RunawayEffect> runaway = RunawayEffect.of(
                    regression.fit(),
                    coordinate,
                    regression.map().free().get(coordinate),
                    estimation.settings().confidence());
            runaway.ifPresent(found -> runaways.put(place, found));
            return runaway.map(RunawayEffect::estimate).orElse(Estimate.NOT_IDENTIFIED);
        }
        Quantity<M> quantity = Quantity.effect(place);
        return areWaldLimits(estimation)
                ? estimation.uncertainty().estimateOnCurve(quantity)
                : estimation.uncertainty().estimate(quantity);
    }

    /** The test that none of these effects does anything to the component. Those that are fixed stay as they are. */
    private NestedTest test(String component, List<String> names) {
        List<String> free = names.stream()
                .filter(name -> regression.coordinateOf(component, name) >= 0)
                .toList();
        return free.isEmpty() || assumed.contains(component)
                ? NestedTest.NONE
                : NestedTest.of(
                        highestWithout(component, free), regression.fit().logLikelihood(), free.size());
    }

    private double highestWithout(String component, List<String> names) {
        ParameterMap narrower = regression.map();
        for (String name : names) {
            narrower = narrower.fixing(narrower.slotOf(component, name), 0);
        }
        return regression.refit().orElse(regression::climbUnder).applyAsDouble(narrower);
    }

    /** The draws, with each runaway effect drawn from its own likelihood, which no normal distribution resembles. */
    List<M> withinReach(List<M> draws) {
        List<double[]> values =
                draws.stream().map(draw -> draw.effects().values().clone()).toList();
        var random = new Random(estimation.settings().seed());
        runaways.forEach((place, runaway) -> {
            List<Integer> ranks = IntStream.range(0, draws.size()).boxed().collect(Collectors.toList());
            Collections.shuffle(ranks, random);
            for (int i = 0; i < draws.size(); i++) {
                values.get(i)[place] = runaway.draw((ranks.get(i) + 0.5) / draws.size());
            }
        });
        return IntStream.range(0, draws.size())
                .mapToObj(i -> Models.withEffects(draws.get(i), effects.withValues(values.get(i))))
                .toList();
    }
}
