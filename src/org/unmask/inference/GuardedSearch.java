package org.unmask.inference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.life.ExtendedFamily;
import org.unmask.life.FailureAges;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.life.Parameter.Role;
import org.unmask.message.EstimationException;
import org.unmask.message.Text;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;

/**
 * Finds the maximum of any model with lives of an {@link ExtendedFamily}. The model first fits them reduced, within
 * {@link #reducedBounds}. Then one life after another is released, climbs from each of its family's starts, and keeps
 * the highest end that the family admits. A life that has no such end stays reduced.
 */
public final class GuardedSearch {
    /** Suits a {@link Problem#climb}. */
    public static final Maximiser EXPLORE = new Maximiser(1e-8, 150);

    private static final double CLEAR_GAIN = 1e-6;
    private static final int MOST_ROUNDS = 3;

    /** What the search needs of a model. Points are in the map's free coordinates. It may serve several threads. */
    public interface Problem {
        /** Climbs to a local maximum within a box. It counts only if it has converged. */
        Maximum climb(double[] start, Bounds box);

        /** A component's failures under the model at a point, in rescaled time and at the use condition. */
        FailureAges failures(int component, double[] point);

        /** Those of a family's starts that are worth a climb. */
        default List<double[]> promising(List<double[]> starts) {
            return starts;
        }
    }

    /**
     * Where the search stands.
     *
     * @param box holds the reduced lives, and keeps the others where the likelihood is bounded
     * @param reduced the components whose added parameters are held, for lack of a maximum
     * @param gains for each other extended life, how far its release raised the log-likelihood
     */
    public record Standing(Maximum maximum, Bounds box, Set<Integer> reduced, Map<Integer, Double> gains) {
        /** The gains by the names of the components. */
        public Map<String, Double> gains(List<String> names) {
            Map<String, Double> named = new HashMap<>();
            gains.forEach((component, gain) -> named.put(names.get(component), gain));
            return named;
        }
    }

    private final ParameterMap map;
    private final List<Family> families;
    private final Problem problem;

    /** The map's first slots are those of one life after another. */
    public GuardedSearch(ParameterMap map, List<Family> families, Problem problem) {
        this.map = map;
        this.families = families;
        this.problem = problem;
    }

    /**
     * The map's box, with the added parameters of every life held where it is reduced. Throws {@link
     * EstimationException} if a fixed threshold makes the data impossible.
     */
    public Bounds reducedBounds() {
        Bounds box = map.bounds();
        for (int j : extended()) {
            requirePossible(j);
            double[] reduced = families.get(j).guess(1, 1, 1).coordinates();
            for (int own : added(j).filter(i -> coordinate(j, i) >= 0).toArray()) {
                box = box.holding(coordinate(j, own), reduced[own]);
            }
        }
        return box;
    }

    private void requirePossible(int j) {
        for (int own : thresholds(j).filter(i -> coordinate(j, i) < 0).toArray()) {
            int slot = firstSlot(j) + own;
            double first = map.slots()
                    .get(slot)
                    .value(problem.failures(j, new double[map.bounds().dimension()])
                            .latestThreshold());
            if (map.fixedValue(slot) > first) {
                throw new EstimationException(
                        "The threshold is fixed at %s, but a part failed by age %s. Lower it (%s)."
                                .formatted(
                                        Text.number(map.fixedValue(slot)),
                                        Text.number(first),
                                        FixedValues.FIX.option()));
            }
        }
    }

    /** The map's box, less the thresholds under which the data are impossible. That is all that a posterior needs. */
    public Bounds possibleBounds(double[] point) {
        Bounds box = copy(map.bounds());
        extended().forEach(j -> limitThreshold(box, j, problem.failures(j, point)));
        return box;
    }

    /**
     * Throws {@link EstimationException} if a life has no maximum, and fixed values keep it from being reduced.
     *
     * @param reduced the maximum within {@link #reducedBounds}
     * @param kept the components that are to stay reduced
     */
    public Standing run(Maximum reduced, Set<Integer> kept, Execution execution) {
        var best = new Standing(reduced, reducedBounds(), Set.copyOf(extended()), Map.of());
        List<Integer> released =
                extended().stream().filter(j -> !kept.contains(j)).toList();
        for (int round = 0; round < (families.size() == 1 ? 1 : MOST_ROUNDS); round++) {
            Standing before = best;
            for (int j : released) {
                best = release(j, life(j, reduced.point()), best, execution);
            }
            if (best == before) {
                break;
            }
        }
        for (int j : best.reduced) {
            if (!isReducible(j)) {
                throw new EstimationException(
                        "With the fixed values, %s. Change them (%s), or choose the %s distribution."
                                .formatted(
                                        family(j).lackOfMaximum(),
                                        FixedValues.FIX.option(),
                                        family(j).base().title()));
            }
        }
        return best;
    }

    /** One climb from a maximum of other data, such as a bootstrap's; empty if its end is not admitted. */
    public Optional<Maximum> climbFrom(double[] point, Set<Integer> reduced) {
        Bounds box = reducedBounds();
        for (int j : extended()) {
            box = reduced.contains(j) ? box : released(box, j, problem.failures(j, point));
        }
        return Optional.of(problem.climb(point, box)).filter(end -> admits(end, reduced));
    }

    /** The end of a last, more exact climb. It has not converged if it has left what the families admit. */
    public Maximum vetted(Maximum end, Set<Integer> reduced) {
        return new Maximum(end.point(), end.expansion(), admits(end, reduced), end.iterations());
    }

    /** Whether a climb has converged, and the family of every life that is not reduced admits its end. */
    private boolean admits(Maximum end, Set<Integer> reduced) {
        Predicate<Integer> isAdmitted = j -> family(j).admits(life(j, end.point()), problem.failures(j, end.point()));
        return end.converged()
                && extended().stream().allMatch(j -> reduced.contains(j) || !needsGuard(j) || isAdmitted.test(j));
    }

    private Standing release(int j, Lifetime reducedLife, Standing from, Execution execution) {
        double[] point = from.maximum.point();
        FailureAges failures = problem.failures(j, point);
        if (!(failures.total() > 0)) {
            return from;
        }
        Bounds box = released(from.box, j, failures);
        Set<Integer> reduced = new HashSet<>(from.reduced);
        boolean isFirst = reduced.remove(j);
        List<double[]> starts = new ArrayList<>(isFirst ? List.of(point) : List.of());
        starts.addAll(problem.promising(family(j).starts(reducedLife, failures).stream()
                .map(life -> with(point, j, life))
                .toList()));
        List<Optional<Maximum>> ends = execution.map(
                starts.size(),
                i -> climbInOrder(afterFirstLeg(starts.get(i), j, box, failures), box)
                        .filter(end -> admits(end, reduced)));

        Standing best = from;
        double toBeat = isFirst && !isReducible(j) ? Double.NEGATIVE_INFINITY : from.maximum.value();
        for (int i = 0; i < ends.size(); i++) {
            // The reduced fit may itself be the maximum, on a bound.
            double needed = isFirst && i == 0 ? Double.NEGATIVE_INFINITY : toBeat + CLEAR_GAIN;
            Optional<Maximum> end = ends.get(i).filter(found -> found.value() > needed);
            if (end.isPresent()) {
                toBeat = end.get().value();
                Map<Integer, Double> gains = new HashMap<>(from.gains);
                gains.merge(j, toBeat - from.maximum.value(), Double::sum);
                best = new Standing(end.get(), box, Set.copyOf(reduced), gains);
            }
        }
        return best;
    }

    private double[] afterFirstLeg(double[] start, int j, Bounds box, FailureAges failures) {
        return family(j)
                .firstLeg(life(j, start), failures)
                .map(leg -> problem.climb(start, narrowed(box, j, leg)).point())
                .orElse(start);
    }

    /** The part of a box in which a life's coordinates lie within one of its own. */
    private Bounds narrowed(Bounds box, int j, Bounds own) {
        Bounds changed = copy(box);
        for (int i = 0; i < own.dimension(); i++) {
            int coordinate = coordinate(j, i);
            if (coordinate >= 0) {
                changed.lower()[coordinate] = Math.max(box.lower()[coordinate], own.lower()[i]);
                changed.upper()[coordinate] = Math.min(box.upper()[coordinate], own.upper()[i]);
            }
        }
        return changed;
    }

    /** Populations may change places on the way. Empty if a fixed value is then no longer that of its parameter. */
    private Optional<Maximum> climbInOrder(double[] start, Bounds box) {
        Maximum end = problem.climb(start, box);
        if (!end.converged()) {
            return Optional.empty();
        }
        double[] point = end.point();
        for (int j : extended()) {
            point = isInOrder(j, point) ? point : with(point, j, inOrder(life(j, point)));
        }
        Maximum again = point == end.point() ? end : problem.climb(point, box);
        return Optional.of(again).filter(found -> extended().stream().allMatch(j -> isInOrder(j, found.point())));
    }

    private static Lifetime inOrder(Lifetime life) {
        return life.family().of(life.parameters());
    }

    private boolean isInOrder(int j, double[] point) {
        Lifetime life = life(j, point);
        double[] own = life.coordinates();
        double[] ordered = inOrder(life).coordinates();
        return IntStream.range(0, own.length).allMatch(i -> Math.abs(own[i] - ordered[i]) < 1e-9);
    }

    private Bounds released(Bounds box, int j, FailureAges failures) {
        Bounds changed = copy(box);
        added(j).map(own -> coordinate(j, own)).filter(i -> i >= 0).forEach(i -> {
            changed.lower()[i] = map.bounds().lower()[i];
            changed.upper()[i] = map.bounds().upper()[i];
        });
        limitThreshold(changed, j, failures);
        return needsGuard(j) ? narrowed(changed, j, family(j).guardedBounds(failures)) : changed;
    }

    /** The places of a life's thresholds, if they have a known limit. With covariates that moves with the effects. */
    private IntStream thresholds(int j) {
        boolean hasEffects =
                map.slots().stream().anyMatch(slot -> slot.parameter().role() == Role.EFFECT);
        return added(j).filter(own -> !hasEffects && isThreshold(j, own));
    }

    private void limitThreshold(Bounds box, int j, FailureAges failures) {
        thresholds(j)
                .map(own -> coordinate(j, own))
                .filter(coordinate -> coordinate >= 0)
                .forEach(coordinate -> box.upper()[coordinate] = failures.latestThreshold());
    }

    private static Bounds copy(Bounds box) {
        return new Bounds(box.lower().clone(), box.upper().clone());
    }

    private List<Integer> extended() {
        return IntStream.range(0, families.size())
                .filter(j -> families.get(j).extension().isPresent())
                .boxed()
                .toList();
    }

    private ExtendedFamily family(int j) {
        return families.get(j).extension().orElseThrow();
    }

    /** The places, among a life's own coordinates, of those that its family adds. */
    private IntStream added(int j) {
        ExtendedFamily family = family(j);
        return IntStream.range(0, family.dimension())
                .filter(own -> family.adds(family.coordinates().get(own)));
    }

    /** A fixed threshold only shifts the ages, so the likelihood is as bounded as that of the base. */
    private boolean needsGuard(int j) {
        return added(j).anyMatch(own -> coordinate(j, own) >= 0 || !isThreshold(j, own));
    }

    private boolean isThreshold(int j, int own) {
        return family(j).coordinates().get(own).role() == Role.THRESHOLD;
    }

    private boolean isReducible(int j) {
        return added(j).allMatch(own -> coordinate(j, own) >= 0);
    }

    private int firstSlot(int j) {
        return families.stream().limit(j).mapToInt(Family::dimension).sum();
    }

    private int coordinate(int j, int own) {
        return map.coordinateOf(firstSlot(j) + own);
    }

    private Lifetime life(int j, double[] point) {
        return families.get(j).at(map.toSlots(point), firstSlot(j));
    }

    private double[] with(double[] point, int j, Lifetime life) {
        double[] slots = map.toSlots(point);
        double[] own = life.coordinates();
        System.arraycopy(own, 0, slots, firstSlot(j), own.length);
        return map.toPoint(slots);
    }
}
