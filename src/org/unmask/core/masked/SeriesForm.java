package org.unmask.core.masked;

import java.util.List;
import org.unmask.core.lifetime.Family;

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
        return family != Family.EXPONENTIAL && family != Family.LFR;
    }

    boolean sharesShape(int component) {
        return commonShape && families.get(component) == Family.WEIBULL;
    }

    /** Whether every component's hazard is finite and may be positive at age 0. */
    public boolean allowsFailureAtZero() {
        return families.stream().allMatch(family -> family == Family.EXPONENTIAL || family == Family.LFR);
    }
}
