package org.unmask.kind.forecast;

import java.util.List;
import java.util.stream.IntStream;
import org.unmask.system.ComponentModel;

/** What a unit is made of, as far as its model cares. */
public sealed interface Build {
    /** Some of a model's components, by their places in it, of which so many must work. */
    record Components(List<Integer> members, int required) implements Build {
        public static Components of(ComponentModel model) {
            return new Components(
                    IntStream.range(0, model.components().size()).boxed().toList(), model.required());
        }
    }

    /** Like parts, each renewed when it fails. */
    record Sockets(int count) implements Build {}

    /** A system that is repaired as a whole. */
    record Whole() implements Build {}
}
