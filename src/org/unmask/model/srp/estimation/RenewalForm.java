package org.unmask.model.srp.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.inference.FixedValues;
import org.unmask.inference.ParameterMap;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;

/**
 * What is to be fitted to a fleet: a family of lives, the covariates that stretch them, and what is held.
 *
 * @param design with a row for each of the fleet's {@link SocketFleet#systems()}
 * @param own the family's slots
 * @param map those and then the effects' slots, with what is fixed
 */
public record RenewalForm(Family family, DesignMatrix design, ParameterMap own, ParameterMap map) {
    public static RenewalForm of(SocketFleet fleet, Family family, CovariateSettings covariates, FixedValues fixed) {
        DesignMatrix design = covariates.design(fleet.systems());
        ParameterMap own = ParameterMap.of(List.of(""), List.of(family), fleet.oldestAge());
        ParameterMap all = design.extend(own);
        return new RenewalForm(family, design, own, fixed.requireIn(all).applyTo(all));
    }

    /** Without covariates or fixed values. */
    public static RenewalForm of(SocketFleet fleet, Family family) {
        return of(fleet, family, CovariateSettings.NONE, FixedValues.NONE);
    }

    RenewalForm with(ParameterMap other) {
        return new RenewalForm(family, design, own, other);
    }

    /** The point nearest to this life, in the fleet's time unit, at which no free effect does anything. */
    double[] pointOf(Lifetime life) {
        return map.toPoint(Arrays.copyOf(life.coordinates(), map.slots().size()));
    }

    /** Whether no fixed value stands in the way of stretching a life. */
    public boolean hasFreeTimeScale() {
        return IntStream.range(0, family.dimension())
                .allMatch(slot -> map.coordinateOf(slot) >= 0
                        || family.coordinates().get(slot).role().timePower() == 0);
    }
}
