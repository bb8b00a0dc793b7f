package org.unmask.inference;

import org.unmask.life.Parameter.Domain;

/** Checks of a model's parameters. They throw {@link IllegalArgumentException}, worded for the user. */
public final class ParameterChecks {
    private ParameterChecks() {}

    public static void require(Domain domain, String name, double value) {
        require(domain.contains(value), name, domain.description(), value);
    }

    public static void require(boolean holds, String name, String expected, double value) {
        if (!holds) {
            throw new IllegalArgumentException("The parameter %s must be %s, not %s.".formatted(name, expected, value));
        }
    }

    public static void requireCount(int expected, double[] parameters) {
        if (parameters.length != expected) {
            throw new IllegalArgumentException(
                    "%d parameters are needed, not %d.".formatted(expected, parameters.length));
        }
    }
}
