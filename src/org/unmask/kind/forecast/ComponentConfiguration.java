package org.unmask.kind.forecast;

import java.util.List;
import java.util.stream.IntStream;
import org.unmask.system.ComponentModel;

/**
 * A unit that holds some or all of a model's components.
 *
 * @param members their places in the model, in ascending order
 * @param required how many of them must work
 */
record ComponentConfiguration(List<Integer> members, int required) implements UnitConfiguration<ComponentModel> {
    /** All components, in the model's own structure. */
    static ComponentConfiguration of(ComponentModel model) {
        return new ComponentConfiguration(
                IntStream.range(0, model.components().size()).boxed().toList(), model.required());
    }

    @Override
    public ComponentModel applyTo(ComponentModel model) {
        return new ComponentModel(members.stream().map(model.components()::get).toList(), required);
    }
}
