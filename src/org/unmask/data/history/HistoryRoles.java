package org.unmask.data.history;

import java.util.List;
import org.unmask.table.Role;
import org.unmask.table.Role.Content;

/** The columns of a history table. */
public final class HistoryRoles {
    public static final Role SYSTEM = Role.optional(
            "system", Content.NAME, "the system's id", "system_id", "unit", "unit_id", "serial", "serial_number", "id");

    public static final Role TIME = Role.required(
                    "time", Content.NUMBERS, "the system's age", "age", "days", "hours", "cycles", "miles", "km")
            .recognisedByContent();

    public static final Role EVENT =
            Role.optional("event", Content.NAME, "the kind of event (failure or end)", "status", "event_type");

    public static final Role END = Role.optional(
            "end", Content.NUMBERS, "the age at which observation ended", "end_time", "end_age", "end_of_observation");

    public static final Role COUNT =
            Role.optional("count", Content.NUMBERS, "the number of failures in the row", "quantity", "qty");

    public static final Role SOCKETS = Role.optional("sockets", Content.NUMBERS, "the system's number of sockets");

    public static final Role ENTRY = Role.optional("entry", Content.NUMBERS, "the age at which observation began");

    public static final Role SINCE = Role.optional(
            "since", Content.NUMBERS, "the age at which the period of the row's count began", "period_start");

    public static final List<Role> ALL = List.of(SYSTEM, TIME, EVENT, END, COUNT, SINCE, SOCKETS, ENTRY, Role.GROUP);

    private HistoryRoles() {}
}
