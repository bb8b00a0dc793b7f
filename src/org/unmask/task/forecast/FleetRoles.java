package org.unmask.task.forecast;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

    public static final Role COVER_END =
            Role.optional("cover_end", Content.NUMBERS, "the age at which the unit's cover ends");

    /** Those that can be chosen for today's units. None is required here, since a model may know the column of ages. */
    public static final List<Role> IN_SERVICE = List.of(
            SYSTEM,
            LifeRoles.TIME.asOptional(),
            COUNT,
            RETIRED,
            COVER_END,
            EVENT,
            HistoryRoles.END,
            HistoryRoles.SOCKETS,
            HistoryRoles.SINCE,
            LifeRoles.ENTRY,
            LifeRoles.STATUS,
            LifeRoles.SURVIVORS,
            LifeRoles.LAST_OK,
            LifeRoles.COMPONENTS,
            LifeRoles.STRUCTURE,
            Role.GROUP);

    static final List<Role> ALL = union(IN_SERVICE, List.of(SHIP_PERIOD));

    /** Those of a life table or a table of ages. */
    static final List<Role> OF_UNITS = union(
            List.of(SYSTEM, COUNT, SHIP_PERIOD, RETIRED, COVER_END, HistoryRoles.SOCKETS), LifeRoles.WITH_STRUCTURE);

    static final List<Role> OF_HISTORIES = union(HistoryRoles.ALL, List.of(RETIRED, COVER_END));

    private FleetRoles() {}

    /** Of two roles with one name, the first counts. */
    private static List<Role> union(List<Role> first, List<Role> second) {
        Map<String, Role> byName = new LinkedHashMap<>();
        Stream.concat(first.stream(), second.stream()).forEach(role -> byName.putIfAbsent(role.name(), role));
        return List.copyOf(byName.values());
    }
}
