package org.unmask.model.masked.estimation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unmask.inference.FixedValues;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.life.Family;
import org.unmask.life.Parameter;

/**
 * What is to be fitted.
 *
 * @param families one for each component of the data
 * @param commonShape whether the components whose family allows it have one shape
 * @param design the covariates, each of which has an effect on each component
 * @param listedSets present if the candidates that are listed depend on the cause
 */
public record SeriesForm(
        List<Family> families,
        boolean commonShape,
        FixedValues fixed,
        DesignMatrix design,
        Optional<ListedSets> listedSets) {
    public SeriesForm {
        families = List.copyOf(families);
    }

    /** Of units that are all alike, with every parameter free, under the usual assumption on masking. */
    public SeriesForm(List<Family> families, boolean commonShape) {
        this(families, commonShape, FixedValues.NONE, DesignMatrix.NONE, Optional.empty());
    }

    SeriesForm withSeparateShapes() {
        return new SeriesForm(families, false, fixed, design, listedSets);
    }

    public SeriesForm withFixed(FixedValues others) {
        return new SeriesForm(families, commonShape, others, design, listedSets);
    }

    public SeriesForm withListedSets(Optional<ListedSets> others) {
        return new SeriesForm(families, commonShape, fixed, design, others);
    }

    /** Whether the parameters are those of the families and no others, and all are free. */
    public boolean isPlain() {
        return fixed.isEmpty() && design.isEmpty() && listedSets.isEmpty();
    }

    boolean hasShape(int component) {
        return families.get(component).hasShape();
    }

    boolean hasAnyShape() {
        return families.stream().anyMatch(Family::hasShape);
    }

    /** Whether the component, which has this name, has a shape to be estimated. */
    boolean hasFreeShape(int component, String name) {
        return hasShape(component)
                && !fixed.holds(
                        name, families.get(component).coordinates().get(0).name());
    }

    /** Whether a scale or a rate of the component is fixed, so that the data cannot take its hazard away. */
    boolean hasFixedScale(int component, String name) {
        return families.get(component).parameters().stream()
                .filter(parameter -> parameter.role().timePower() != 0 && parameter.role() != Parameter.Role.THRESHOLD)
                .anyMatch(parameter -> fixed.valueOf(name, parameter.name()).orElse(0) != 0);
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

    /** Refuses a fixed value that belongs to none of the parameters of these components. */
    public void requireKnownFixedValues(List<String> names) {
        fixed.requireIn(new SeriesCoordinates(names, this, 1).map());
    }
}
