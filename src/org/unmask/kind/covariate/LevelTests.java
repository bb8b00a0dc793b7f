package org.unmask.kind.covariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.inference.ModelParameter;
import org.unmask.inference.covariate.Covariate;
import org.unmask.kind.covariate.LevelLikelihood.Departure;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Objective;

/**
 * The two assumptions of one covariate, each tested by a likelihood ratio over the levels that have failures.
 *
 * @param form of a number that takes few values: its relation against a life of its own at each value
 * @param equalShapes one shape against one for each level, whose lives are free in both. All components' shapes change
 *     by the same factor from level to level
 */
record LevelTests(Covariate covariate, boolean isBanded, NestedTest form, NestedTest equalShapes) {
    private static final int MOST_LEVELS = 12;

    /** A level with fewer failures keeps the shape of that with the most. */
    private static final int FEWEST_FOR_SHAPE = 4;

    static LevelTests of(CovariateFit<?> regression, LevelSets sets) {
        List<Integer> kept = sets.withMostFailures(MOST_LEVELS);
        List<Departure> lives = departuresOfLife(regression, sets, kept);
        List<Departure> shapes = departuresOfShape(regression, sets, kept);
        if (lives.isEmpty() && shapes.isEmpty()) {
            return new LevelTests(sets.covariate(), sets.isBanded(), NestedTest.NONE, NestedTest.NONE);
        }
        List<Objective> levels = kept.stream()
                .map(sets::rowsOf)
                .map(regression.likelihoodOfRows().orElseThrow())
                .toList();
        Maximum related = climb(levels, List.of(), regression.fit().maximum());
        Maximum free = lives.isEmpty() ? related : climb(levels, lives, related);
        List<Departure> both = new ArrayList<>(lives);
        both.addAll(shapes);
        Maximum separate = shapes.isEmpty() ? free : climb(levels, both, free);
        return new LevelTests(
                sets.covariate(),
                sets.isBanded(),
                test(related, free, lives.size()),
                test(free, separate, shapes.size()));
    }

    private static Maximum climb(List<Objective> levels, List<Departure> departures, Maximum from) {
        var likelihood = new LevelLikelihood(levels, departures);
        double[] start = Arrays.copyOf(from.point(), likelihood.bounds().dimension());
        return HeldClimb.MAXIMISER.maximise(likelihood, start);
    }

    private static NestedTest test(Maximum smaller, Maximum larger, int degreesOfFreedom) {
        return smaller.converged() && larger.converged()
                ? NestedTest.of(smaller.value(), larger.value(), degreesOfFreedom)
                : NestedTest.NONE;
    }

    /** A relation can pass through any two levels. Each of the others gets effects, and so lives, of its own. */
    private static List<Departure> departuresOfLife(CovariateFit<?> regression, LevelSets sets, List<Integer> kept) {
        Covariate covariate = sets.covariate();
        if (covariate.isCategory() || sets.isBanded()) {
            return List.of();
        }
        List<Integer> coordinates = regression.map().components().stream()
                .map(component -> regression.coordinateOf(
                        component, covariate.effectNames().get(0)))
                .filter(coordinate -> coordinate >= 0)
                .distinct()
                .toList();
        return IntStream.range(0, kept.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        level -> Math.abs(covariate.multiplier(0, sets.tops()[kept.get(level)]))))
                .skip(2)
                .flatMap(level -> coordinates.stream().map(coordinate -> new Departure(level, new int[] {coordinate})))
                .toList();
    }

    private static List<Departure> departuresOfShape(CovariateFit<?> regression, LevelSets sets, List<Integer> kept) {
        List<ModelParameter> free = regression.map().free();
        int[] shapes = IntStream.range(0, free.size())
                .filter(i ->
                        free.get(i).parameter().role().isShape() && free.get(i).isPositive())
                .filter(i -> !regression.fit().isOnBound(i))
                .toArray();
        return IntStream.range(1, shapes.length == 0 ? 0 : kept.size())
                .filter(level -> sets.failures()[kept.get(level)] >= FEWEST_FOR_SHAPE)
                .mapToObj(level -> new Departure(level, shapes))
                .toList();
    }
}
