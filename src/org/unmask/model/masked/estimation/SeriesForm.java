package org.unmask.model.masked.estimation;

import java.util.List;
import java.util.stream.IntStream;
import org.unmask.life.Family;

/**
 * What is to be fitted.
 *
 * @param families one for each component of the data
 * @param commonShape whether the components whose family allows it have one shape
 */
public record SeriesForm(List<Family> families, boolean commonShape) {
    public SeriesForm {
        families = List.copyOf(families);
    }

    boolean hasShape(int component) {
        return families.get(component).hasShape();
    }

    boolean hasAnyShape() {
        return families.stream().anyMatch(Family::hasShape);
    }

    boolean sharesShape(int component) {
        return commonShape && families.get(component).allowsCommonShape();
    }

    /** Where a component's coordinates start among those of all, which is where its shape is. */
    int firstSlot(int component) {
        return families.stream().limit(component).mapToInt(Family::dimension).sum();
    }

    int[] commonShapeSlots() {
        IntStream sharing = IntStream.range(0, families.size()).filter(this::sharesShape);
        return sharing.map(this::firstSlot).toArray();
    }

    /** Whether every component's hazard is finite and may be positive at age 0. */
    public boolean allowsFailureAtZero() {
        return families.stream().allMatch(Family::allowsFailureAtZero);
    }
}
