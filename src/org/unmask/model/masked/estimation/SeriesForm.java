package org.unmask.model.masked.estimation;

import java.util.List;
import org.unmask.life.Families;
import org.unmask.life.Family;

/**
 * What is to be fitted.
 *
 * @param families one for each component of the data
 * @param commonShape whether the Weibull components have one shape
 */
public record SeriesForm(List<Family> families, boolean commonShape) {
    public SeriesForm {
        families = List.copyOf(families);
    }

    /** Whether the component's first coordinate is a log shape, which lets its failures crowd into one age. */
    boolean hasShape(int component) {
        Family family = families.get(component);
        return family != Families.EXPONENTIAL && family != Families.LFR;
    }

    boolean sharesShape(int component) {
        return commonShape && families.get(component) == Families.WEIBULL;
    }

    /** Whether every component's hazard is finite and may be positive at age 0. */
    public boolean allowsFailureAtZero() {
        return families.stream().allMatch(family -> family == Families.EXPONENTIAL || family == Families.LFR);
    }
}
