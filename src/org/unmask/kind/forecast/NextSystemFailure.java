package org.unmask.kind.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/** The failure that ends a system of components, given that it works at its present age. */
final class NextSystemFailure implements NextFailure {
    private static final double TIE = 1e-6;

    private final ComponentModel model;
    private final SystemLife life;
    private final double age;
    private final double hazardSoFar;

    private NextSystemFailure(ComponentModel model, SystemLife life, double age) {
        this.model = model;
        this.age = age;
        this.life = life;
        hazardSoFar = life.cumulativeHazard(age);
    }

    /** For any unit under this model. Units of one configuration share their system's life. */
    static Function<Cohort<ComponentModel>, NextFailure> under(ComponentModel model) {
        Map<UnitConfiguration<ComponentModel>, DoubleFunction<NextFailure>> byAge = new ConcurrentHashMap<>();
        return unit -> byAge.computeIfAbsent(unit.configuration(), configuration -> {
                    ComponentModel own = configuration.applyTo(model);
                    SystemLife life = SystemLife.of(own);
                    return age -> new NextSystemFailure(own, life, age);
                })
                .apply(unit.age());
    }

    @Override
    public double hazardWithin(double time) {
        double later = life.cumulativeHazard(age + time);
        return later == Double.POSITIVE_INFINITY ? later : Math.max(0, later - hazardSoFar);
    }

    @Override
    public List<String> likeliestCauses(double time) {
        int count = model.components().size();
        double[] chances = count == 1 ? new double[] {chanceWithin(time)} : life.causeProbabilities(age, age + time);
        double highest = Arrays.stream(chances).max().orElseThrow();
        return IntStream.range(0, count)
                .filter(j -> chances[j] > (1 - TIE) * highest)
                .mapToObj(j -> model.components().get(j).name())
                .toList();
    }
}
