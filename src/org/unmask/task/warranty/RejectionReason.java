package org.unmask.task.warranty;

/** Why a claim or a unit was not used. */
enum RejectionReason {
    NO_ID("unknown unit", true, "The id is missing."),
    UNKNOWN_UNIT("unknown unit", true, "No unit has this id."),
    UNIT_REJECTED("unit rejected", true, "Its unit is among the rejected units."),
    BAD_DATE("invalid date", true, "The date is missing or is not a date."),
    BAD_QUANTITY("invalid quantity", true, "The quantity is not a whole number from 1 to a million."),
    BEFORE_SERVICE("before service", true, "It is dated before the unit entered service."),
    AFTER_AS_OF("after the end", false, "It is dated after the as-of date."),
    REPORTED_LATER("reported later", false, "It was reported after the as-of date."),
    AFTER_RETIREMENT("after the end", true, "It is dated after the unit's retirement."),
    AFTER_WARRANTY("after the end", false, "It is dated after the warranty ran out."),
    OVER_METER_LIMIT("after the end", false, "Its meter reading is over the warranty's limit."),
    DUPLICATE_CLAIM("duplicate", true, "An earlier row has the same unit, day, part, quantity and meter reading."),
    OTHER_PART("other part", false, "Its part is not among those chosen."),

    UNIT_WITHOUT_ID("missing id", true, "The id is missing."),
    BAD_IN_SERVICE("invalid date", true, "The in-service date is missing or is not a date."),
    BAD_RETIREMENT("invalid date", true, "The retirement date is not a date."),
    RETIRED_BEFORE_SERVICE("invalid date", true, "It was retired before it entered service."),
    BAD_LOT_SIZE("invalid quantity", true, "The number of units is not a whole number from 1 to a billion."),
    NOT_IN_SERVICE("not yet in service", false, "It entered service after the as-of date."),
    DUPLICATE_UNIT("duplicate", true, "An earlier row has the same id, dates, group and count."),
    CONFLICTING_UNIT("conflict", true, "Another row has the same id, but other dates, another group or another count.");

    /** The short form, to filter by. */
    final String label;
    /** Whether it points to an error in the data, rather than following from the settings. */
    final boolean fault;

    final String detail;

    RejectionReason(String label, boolean fault, String detail) {
        this.label = label;
        this.fault = fault;
        this.detail = detail;
    }
}
