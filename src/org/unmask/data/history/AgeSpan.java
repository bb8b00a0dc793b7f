package org.unmask.data.history;

/** The ages after {@code from}, up to and including {@code to}. */
public record AgeSpan(double from, double to) {
    public double length() {
        return to - from;
    }
}
