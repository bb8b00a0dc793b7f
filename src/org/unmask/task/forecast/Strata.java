package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.inference.covariate.Covariate;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.forecast.Cohort;
import org.unmask.table.Covariates;

/** Divides a fleet into strata whose covariates stretch the lives equally, or, if those are too many, nearly so. */
final class Strata {
    /**
     * The cohorts that have the same covariates.
     *
     * @param multipliers of each effect
     * @param logStretches of each component's life, at the estimate
     */
    private record Alike(List<Integer> cohorts, double units, double[] multipliers, double[] logStretches) {}

    /** Some cohorts, which are taken at the mean of their covariates. */
    static final class Stratum {
        private final List<Alike> members;
        private final double units;

        /** The component whose lives vary most within the stratum. */
        private int widest;

        /** The sum of squares of that component's log stretch. */
        private double scatter;

        private final double[] multipliers;

        private Stratum(List<Alike> members) {
            this.members = members;
            units = members.stream().mapToDouble(Alike::units).sum();
            multipliers = IntStream.range(0, members.get(0).multipliers.length)
                    .mapToDouble(effect -> mean(member -> member.multipliers[effect]))
                    .toArray();
            for (int j = 0; j < members.get(0).logStretches.length && members.size() > 1; j++) {
                int component = j;
                double centre = mean(member -> member.logStretches[component]);
                double squares = units * mean(member -> Math.pow(member.logStretches[component] - centre, 2));
                if (squares > scatter) {
                    scatter = squares;
                    widest = component;
                }
            }
        }

        private double mean(ToDoubleFunction<Alike> value) {
            return members.stream()
                            .mapToDouble(member -> member.units * value.applyAsDouble(member))
                            .sum()
                    / units;
        }

        /** Splits it at the mean of the widest component. A part is empty if all lie within rounding of that. */
        private Collection<List<Alike>> halves() {
            double centre = mean(member -> member.logStretches[widest]);
            return members.stream()
                    .collect(Collectors.partitioningBy(member -> member.logStretches[widest] > centre))
                    .values();
        }

        /** The places of its cohorts in the fleet, in ascending order. */
        int[] cohorts() {
            return members.stream()
                    .flatMap(member -> member.cohorts.stream())
                    .mapToInt(i -> i)
                    .sorted()
                    .toArray();
        }

        /** Whether all its units have the same covariates. */
        boolean isExact() {
            return members.size() == 1;
        }

        /** The factor on a component's life under the effects of the estimate or of a draw. */
        double stretch(Effects effects, String component) {
            return Strata.stretch(logStretch(effects, component, multipliers));
        }
    }

    /** Keeps a life finite where an effect has run away. */
    private static final double LARGEST_LOG_STRETCH = 60;

    private final List<Alike> all = new ArrayList<>();

    /** @param places those of the cohorts to divide, of which there is at least one */
    Strata(List<? extends Cohort<?>> fleet, IntStream places, Effects effects) {
        Map<Covariates, List<Integer>> byCovariates = new TreeMap<>();
        places.forEach(i -> byCovariates
                .computeIfAbsent(fleet.get(i).covariates(), key -> new ArrayList<>(1))
                .add(i));
        byCovariates.forEach((covariates, cohorts) -> {
            double[] multipliers = multipliers(effects, UnitCovariates.condition(effects, covariates));
            double[] logStretches = effects.components().stream()
                    .mapToDouble(component -> logStretch(effects, component, multipliers))
                    .toArray();
            double units =
                    cohorts.stream().mapToDouble(i -> fleet.get(i).count()).sum();
            all.add(new Alike(cohorts, units, multipliers, logStretches));
        });
    }

    private static double[] multipliers(Effects effects, double[] condition) {
        return IntStream.range(0, condition.length)
                .boxed()
                .flatMapToDouble(c -> {
                    Covariate covariate = effects.covariates().get(c);
                    return IntStream.range(0, covariate.effectCount())
                            .mapToDouble(own -> covariate.multiplier(own, condition[c]));
                })
                .toArray();
    }

    private static double logStretch(Effects effects, String component, double[] multipliers) {
        return IntStream.range(0, multipliers.length)
                .mapToDouble(effect -> effects.value(component, effect) * multipliers[effect])
                .sum();
    }

    private static double stretch(double logStretch) {
        return Math.exp(Math.max(-LARGEST_LOG_STRETCH, Math.min(LARGEST_LOG_STRETCH, logStretch)));
    }

    /** At most so many strata. The one whose lives scatter most is split, again and again. */
    List<Stratum> atMost(int most) {
        if (all.size() <= most) {
            return all.stream().map(alike -> new Stratum(List.of(alike))).toList();
        }
        var open = new PriorityQueue<Stratum>(Comparator.comparingDouble(stratum -> -stratum.scatter));
        open.add(new Stratum(all));
        while (open.size() < most && open.element().halves().stream().noneMatch(List::isEmpty)) {
            open.remove().halves().forEach(half -> open.add(new Stratum(half)));
        }
        return List.copyOf(open);
    }
}
