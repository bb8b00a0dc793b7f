package org.unmask.model.bathtub.estimation;

/** The ages that a change point may take. It is empty if low exceeds high. */
record Range(double low, double high) {
    static Range at(double age) {
        return new Range(age, age);
    }

    boolean isEmpty() {
        return low > high;
    }

    /** Whether there is anything to search. */
    boolean isWide() {
        return low < high;
    }

    boolean contains(double age) {
        return age >= low && age <= high;
    }

    double clamp(double age) {
        return Math.min(high, Math.max(low, age));
    }
}
