package org.unmask.data.life;

import java.util.List;
import java.util.stream.Stream;
import org.unmask.table.Role;
import org.unmask.table.Role.Content;

/** The columns of a life table. */
public final class LifeRoles {
    public static final Role TIME = Role.required("time", Content.NUMBERS, "the system's age")
            .alsoNamed("age", "days", "hours", "cycles", "miles", "km", "t")
            .recognisedByContent();

    public static final Role STATUS = Role.optional(
                    "status", Content.NAME, "the status (failed, survived or failed-before)")
            .alsoNamed("event", "state", "outcome", "failed", "delta");

    public static final Role CANDIDATES = Role.optional(
                    "candidates", Content.NAMES, "the components that may have caused the failure")
            .alsoNamed("candidate_set", "candidate", "suspects", "cause", "failure_mode", "mode");

    /** Beside no other column of candidates, a column of this name holds those. */
    public static final Role CAUSE =
            Role.optional("cause", Content.NAME, "the true cause, where a teardown found it", "true_cause", "teardown");

    public static final Role COUNT = Role.optional("count", Content.NUMBERS, "the number of systems in the row")
            .alsoNamed("quantity", "qty");

    /** Beside it, the count is that of the failures, and there is no status. */
    public static final Role SURVIVORS = Role.optional(
            "survivors", Content.NUMBERS, "the number of survivors, if the count is that of the failures");

    public static final Role ENTRY = Role.optional("entry", Content.NUMBERS, "the age at which observation began");

    public static final Role LAST_OK = Role.optional(
                    "last_ok", Content.NUMBERS, "the age at which the system was last seen working")
            .labelled("Last OK column");

    public static final Role SYSTEM = Role.optional("system", Content.NAME, "the system's id")
            .alsoNamed("system_id", "unit_id", "serial", "serial_number");

    public static final List<Role> ALL =
            List.of(TIME, STATUS, CANDIDATES, CAUSE, COUNT, SURVIVORS, ENTRY, LAST_OK, SYSTEM, Role.GROUP);

    public static final Role COMPONENTS =
            Role.optional("components", Content.NAMES, "the components that the system holds");

    public static final Role STRUCTURE = Role.optional(
            "structure", Content.NAME, "the system's structure (series, parallel or like 2-of-3)", "configuration");

    /** Those of a table whose systems differ in what they hold and how it is arranged. */
    public static final List<Role> WITH_STRUCTURE =
            Stream.concat(ALL.stream(), Stream.of(COMPONENTS, STRUCTURE)).toList();

    private LifeRoles() {}
}
