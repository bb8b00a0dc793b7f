package org.unmask.life;

/** A parameter of a lifetime family, under the name that tables and options use. */
public record Parameter(String name, Domain domain) {
    /** The values a parameter can take. */
    public enum Domain {
        POSITIVE("a positive number"),
        NON_NEGATIVE("zero or a positive number"),
        REAL("a finite number");

        private final String description;

        Domain(String description) {
            this.description = description;
        }

        public boolean contains(double value) {
            return Double.isFinite(value) && (this == REAL || value > 0 || this == NON_NEGATIVE && value == 0);
        }

        public String description() {
            return description;
        }
    }

    static Parameter positive(String name) {
        return new Parameter(name, Domain.POSITIVE);
    }
}
