package org.unmask.model.bathtub.estimation;

/** The ages that a change point may take. It is empty if low exceeds high. */
record AgeRange(double low, double high) {
    static AgeRange at(double age) {
        return new AgeRange(age, age);
    }

    boolean isEmpty() {
        return low > high;
    }

    /** Whether it holds more than one age, so that there is something to search. */
    boolean isInterval() {
        return low < high;
    }

    boolean contains(double age) {
        return age >= low && age <= high;
    }

    double clamp(double age) {
        return Math.min(high, Math.max(low, age));
    }
}
