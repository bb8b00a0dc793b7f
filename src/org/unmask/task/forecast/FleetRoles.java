package org.unmask.task.forecast;

import java.util.List;
import org.unmask.data.history.HistoryRoles;
import org.unmask.data.life.LifeRoles;
import org.unmask.table.Role;
import org.unmask.table.Role.Content;

/** The columns that a fleet may have, whether it is a history table, a life table or a table of ages. */
public final class FleetRoles {
    static final Role SYSTEM = HistoryRoles.SYSTEM.asOptional();

    static final Role EVENT = Role.optional("event", Content.NAME, HistoryRoles.EVENT.meaning(), "event_type");

    private static final String COUNT_MEANING = "the number of systems in the row (of failures, in a history)";
    static final Role COUNT = Role.optional("count", Content.NUMBERS, COUNT_MEANING, "quantity", "qty", "units");

    static final Role SHIP_PERIOD = Role.optional(
            "ship_period", Content.NUMBERS, "the period at whose start future units enter service", "period");

    static final Role RETIRED =
            Role.optional("retired", Content.NAME, "whether the unit has left service (true or false)");

    public static final List<Role> ALL = List.of(
            SYSTEM,
            LifeRoles.TIME,
            COUNT,
            SHIP_PERIOD,
            RETIRED,
            EVENT,
            HistoryRoles.END,
            HistoryRoles.SOCKETS,
            LifeRoles.STATUS,
            LifeRoles.COMPONENTS,
            LifeRoles.STRUCTURE,
            Role.GROUP);

    private FleetRoles() {}
}
