package org.unmask.calibration;

import java.util.Locale;

/** Counts how often something happens, such as that limits cover the truth. */
final class Proportion {
    private int hits;
    private int trials;

    void add(boolean hit) {
        hits += hit ? 1 : 0;
        trials++;
    }

    int trials() {
        return trials;
    }

    double value() {
        return (double) hits / trials;
    }

    double standardError() {
        return Math.sqrt(value() * (1 - value()) / trials);
    }

    /** In percent with the standard error, as in "94.8 (0.7)"; a dash without trials. */
    @Override
    public String toString() {
        return trials == 0 ? "-" : String.format(Locale.ROOT, "%.1f (%.1f)", 100 * value(), 100 * standardError());
    }
}
