package org.unmask.model.bathtub.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.history.AgeSpan;
import org.unmask.data.history.History;
import org.unmask.data.history.PeriodCount;
import org.unmask.execution.Execution;
import org.unmask.inference.Covariance;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Vectors;

/**
 * Maximises a bathtub's likelihood over the effects of covariates. For given effects, each system's ages are turned
 * into those at the use condition, and the fleet is fitted as one. That profile has kinks, so a compass search along
 * the axes of the {@link EffectInformation} takes turns with the search for the change points.
 *
 * @param map whose first slot is a fixed placeholder, which the effects' slots follow
 */
record EffectSearch(
        PhaseSelector selector, List<History> fleet, DesignMatrix design, ParameterMap map, Execution execution) {
    private static final int MOST_ROUNDS = 10;
    private static final int MOST_MOVES = 200;

    /** In standard errors. */
    private static final double FIRST_STEP = 2;

    private static final double LAST_STEP = 0.02;
    private static final double FURTHEST = 100;
    private static final double GROWTH = 1.3;
    private static final int MOST_MISSES = 3;
    private static final double NEGLIGIBLE_GAIN = 2e-3;

    /** The best fit at one point of the free effects. */
    record Trial(double[] point, SelectedPhases phases) {
        double value() {
            return phases.fit().logLikelihood();
        }
    }

    /** Climbs from the best of the starts. */
    Trial maximise(List<double[]> starts) {
        Trial best = starts.stream()
                .map(this::trial)
                .max(Comparator.comparingDouble(Trial::value))
                .orElseThrow();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Trial next = trial(withChangePointsHeld(best));
            // A phase that no longer gains enough is dropped, though that lowers the likelihood.
            boolean sameForm = next.phases.kept() == best.phases.kept();
            if (sameForm && next.value() < best.value() + NEGLIGIBLE_GAIN) {
                return next.value() > best.value() ? next : best;
            }
            best = next;
        }
        return best;
    }

    /**
     * Walks from a fit along a direction, searching the change points at each step, until the fits stay poor. Returns
     * those within a fall of it.
     */
    List<Trial> within(double fall, Trial from, double[] direction) {
        PhaseSelector samePhases = selector.keeping(from.phases.kept());
        List<Trial> found = new ArrayList<>(List.of(from));
        int misses = 0;
        for (double distance = FIRST_STEP; distance < FURTHEST && misses < MOST_MISSES; distance *= GROWTH) {
            double[] point = map.bounds().move(from.point, direction, distance);
            var trial = new Trial(point, samePhases.fit(pooled(point), execution.quiet()));
            misses = trial.value() > from.value() - fall ? 0 : misses + 1;
            if (misses == 0) {
                found.add(trial);
            }
        }
        return found;
    }

    /** Both ways along each axis of the information, one standard error long. */
    List<double[]> directions(EffectInformation information) {
        return new Covariance(hessian(information), i -> true)
                .axes().stream()
                        .flatMap(axis -> Stream.of(axis, Vectors.map(axis, entry -> -entry)))
                        .toList();
    }

    private Trial trial(double[] point) {
        return new Trial(point, selector.fit(pooled(point), execution.quiet()));
    }

    Effects effects(double[] point) {
        return design.effects(map.components(), map.toSlots(point));
    }

    private List<History> atUse(Effects effects) {
        return IntStream.range(0, fleet.size())
                .mapToObj(row -> stretched(fleet.get(row), Math.exp(-effects.logStretch("", design.condition(row)))))
                .toList();
    }

    private static History stretched(History system, double factor) {
        return new History(
                system.system(),
                system.entry() * factor,
                Vectors.map(system.failures(), age -> age * factor),
                system.end() * factor,
                system.sockets(),
                system.periods().stream()
                        .map(each -> new PeriodCount(each.since() * factor, each.until() * factor, each.count()))
                        .toList(),
                system.gaps().stream()
                        .map(gap -> new AgeSpan(gap.from() * factor, gap.to() * factor))
                        .toList(),
                system.covariates());
    }

    private PooledFleet pooled(double[] point) {
        Effects effects = effects(point);
        double logStretches = IntStream.range(0, fleet.size())
                .mapToDouble(row -> fleet.get(row).failures().length * effects.logStretch("", design.condition(row)))
                .sum();
        return selector.pool(atUse(effects)).under(effects, logStretches);
    }

    EffectInformation information(Trial trial) {
        return EffectInformation.of(atUse(effects(trial.point)), design, trial.phases);
    }

    /** The second derivatives that the information implies in the free effects. */
    double[][] hessian(EffectInformation information) {
        int slots = map.slots().size();
        double[][] hessian = new double[slots][slots];
        for (int i = 1; i < slots; i++) {
            System.arraycopy(Vectors.map(information.matrix()[i - 1], entry -> -entry), 0, hessian[i], 1, slots - 1);
        }
        return map.carryBack(new Expansion(0, new double[slots], hessian)).hessian();
    }

    /** The factor on all ages at the use condition that leaves the systems at the centre of the data as they were. */
    double stretch(EffectInformation information, double[] from, double[] to) {
        double[] change = Vectors.along(map.toSlots(to), map.toSlots(from), -1);
        return Math.exp(-Vectors.dot(information.centre(), Arrays.copyOfRange(change, 1, change.length)));
    }

    private double[] withChangePointsHeld(Trial from) {
        EffectInformation information = information(from);
        List<double[]> moves = directions(information);

        double[] point = from.point;
        double value = from.value();
        double step = FIRST_STEP;
        for (int move = 0; move < MOST_MOVES && step > LAST_STEP; move++) {
            double before = value;
            for (double[] direction : moves) {
                double[] next = map.bounds().move(point, direction, step);
                double there = from.phases.valueAt(pooled(next), stretch(information, from.point, next));
                if (there > value) {
                    point = next;
                    value = there;
                }
            }
            step *= value > before + 1 ? 2 : value > before + NEGLIGIBLE_GAIN ? 1 : 0.5;
        }
        return point;
    }
}
