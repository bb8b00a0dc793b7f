package org.unmask.core.model;

import org.unmask.core.lifetime.Parameter.Domain;

/** Checks of a model's parameters. They throw {@link IllegalArgumentException}, worded for the user. */
final class Checks {
    private Checks() {}

    static void require(Domain domain, String name, double value) {
        require(domain.contains(value), name, domain.description(), value);
    }

    static void require(boolean holds, String name, String expected, double value) {
        if (!holds) {
            throw new IllegalArgumentException("The parameter %s must be %s, not %s.".formatted(name, expected, value));
        }
    }

    static void requireCount(int expected, double[] parameters) {
        if (parameters.length != expected) {
            throw new IllegalArgumentException(
                    "%d parameters are needed, not %d.".formatted(expected, parameters.length));
        }
    }
}
