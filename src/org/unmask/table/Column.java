package org.unmask.table;

/** A column's name, and what its cells hold. */
public record Column(String name, Type type) {
    /** The kinds of cell, each with the Java class that {@link Row#cell} gives for it. */
    public enum Type {
        /** {@code String}. */
        TEXT("text"),
        /** {@code Long} or {@code Integer}. */
        INTEGER("whole numbers"),
        /** {@code Double}. */
        NUMBER("numbers"),
        /** {@code Boolean}. */
        BOOLEAN("true or false"),
        /** {@code LocalDate}, {@code LocalDateTime} or {@code ZonedDateTime}. */
        DATE("dates"),
        /** A {@code List} of {@code String}. */
        LIST("lists"),
        /** {@code String} from a file that has no types, which may stand for any of the above. */
        UNTYPED("text"),
        OTHER("values of another type");

        final String description;

        Type(String description) {
            this.description = description;
        }
    }
}
