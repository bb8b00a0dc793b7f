package org.unmask.knime.dialog;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** KNIME's dialogs take boxed optionals, and the analyses take primitive ones. */
public final class Optionals {
    private Optionals() {}

    public static Optional<Double> boxed(OptionalDouble value) {
        return value.stream().boxed().findAny();
    }

    public static Optional<Integer> boxed(OptionalInt value) {
        return value.stream().boxed().findAny();
    }

    public static OptionalDouble real(Optional<Double> value) {
        return value.stream().mapToDouble(Double::doubleValue).findAny();
    }

    public static OptionalInt whole(Optional<Integer> value) {
        return value.stream().mapToInt(Integer::intValue).findAny();
    }
}
