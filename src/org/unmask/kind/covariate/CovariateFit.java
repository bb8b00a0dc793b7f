package org.unmask.kind.covariate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.Model;
import org.unmask.inference.ParameterMap;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.GroupFit;
import org.unmask.numerics.Objective;

/**
 * What a model supplies so that its covariates get their rows, tests, words and figures.
 *
 * @param fit by maximum likelihood, in coordinates whose {@link ParameterMap} was {@link DesignMatrix#extend extended}
 * @param likelihoodOfRows the log-likelihood of some of the design's rows, in the same coordinates. Without it, levels
 *     are not tested against each other
 * @param refit the highest log-likelihood under a map that fixes more. Without it, Newton's method climbs from the fit
 */
public record CovariateFit<M extends Model>(
        DesignMatrix design,
        Fit<M> fit,
        ObservedUnits<M> observed,
        Optional<Function<IntPredicate, Objective>> likelihoodOfRows,
        Optional<ToDoubleFunction<ParameterMap>> refit) {

    public static <M extends Model> CovariateFit<M> of(DesignMatrix design, Fit<M> fit, ObservedUnits<M> observed) {
        return new CovariateFit<>(design, fit, observed, Optional.empty(), Optional.empty());
    }

    public CovariateFit<M> withLikelihoodOfRows(Function<IntPredicate, Objective> likelihood) {
        return new CovariateFit<>(design, fit, observed, Optional.of(likelihood), refit);
    }

    /** For a likelihood that is sampled or has kinks. The function gives NaN if it finds no maximum. */
    public CovariateFit<M> withRefit(ToDoubleFunction<ParameterMap> highestLogLikelihood) {
        return new CovariateFit<>(design, fit, observed, likelihoodOfRows, Optional.of(highestLogLikelihood));
    }

    /** The highest value of the fit's own likelihood at which the effects that a narrower map fixes too are 0. */
    public double climbUnder(ParameterMap narrower) {
        int[] held = IntStream.range(0, map().slots().size())
                .filter(slot -> narrower.coordinateOf(slot) < 0)
                .map(map()::coordinateOf)
                .filter(coordinate -> coordinate >= 0)
                .toArray();
        return HeldClimb.highest(fit, held, 0);
    }

    ParameterMap map() {
        return fit.likelihood().parameterMap().orElseThrow();
    }

    /** The free coordinate of a component's effect; -1 if that is fixed, or the fit lacks the component. */
    int coordinateOf(String component, String effect) {
        int slot = map().slotOf(component, effect);
        return slot < 0 ? -1 : map().coordinateOf(slot);
    }

    /** Adds all that follows from the covariates. Call it last, also if the design is empty. */
    public void addTo(GroupFit<M> group, Estimation<M> estimation, Execution execution) {
        addTo(group, estimation, Set.of(), execution);
    }

    /** @param assumed the components whose lives the data do not tell, so that their effects are left empty too */
    public void addTo(GroupFit<M> group, Estimation<M> estimation, Set<String> assumed, Execution execution) {
        design.warnings().forEach(group::warning);
        design.notes().forEach(group::note);
        if (design.isEmpty()) {
            return;
        }
        var effects = new EffectEstimates<>(this, estimation, assumed, execution.stage(0, 0.7));
        group.addEffects(effects.entries())
                .changeDraws(effects::withinReach)
                .reachingAtUse(observed.oldestAtUse(estimation.model().effects()));
        List<LevelSets> levels = IntStream.range(0, design.covariates().size())
                .mapToObj(covariate -> LevelSets.of(design, covariate))
                .toList();
        List<LevelTests> tests = likelihoodOfRows.isEmpty()
                ? List.of()
                : execution
                        .stage(0.7, 1)
                        .map("Comparing levels", levels.size(), i -> LevelTests.of(this, levels.get(i)));
        EffectTable.addTo(group, effects.all(), tests);
        new CovariateFindings(estimation, group).add(effects.ofKnownLives(), tests);
        new CovariateFigures<>(observed, estimation, observed.design.size() < design.size()).addTo(group);
    }
}
