package org.unmask.task.forecast;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.unmask.data.life.LifeStatus;
import org.unmask.setting.Require;
import org.unmask.table.ColumnChoices;
import org.unmask.table.SizeLimits;

/**
 * How to read the fleet.
 *
 * @param columns choices for {@link FleetRoles#ALL}
 * @param commonEnd in a history table, the present age of each system that has no end of its own
 * @param statusWords in a life table, the user's own words in the status column
 * @param sockets for an SRP model, the sockets of a system whose row gives none; if empty, the model's
 */
public record FleetSettings(
        Kind kind,
        ColumnChoices columns,
        OptionalDouble commonEnd,
        Map<String, LifeStatus> statusWords,
        OptionalInt sockets) {

    public static final FleetSettings DEFAULTS =
            new FleetSettings(Kind.AUTO, ColumnChoices.BY_NAME, OptionalDouble.empty(), Map.of(), OptionalInt.empty());

    static final String KIND = "the kind of fleet table (--fleet-kind)";

    /** What the rows are. */
    public enum Kind {
        /** {@link #FITTED} if the table tells failures from survivors, and {@link #AGES} if it has a column "age". */
        AUTO,
        /** The history table or life table that such a model is fitted to. */
        FITTED,
        /** Units that work today, by age. */
        AGES;

        public static Kind parse(String text) {
            return Require.oneOf(Kind.class, text, KIND);
        }
    }

    public FleetSettings {
        commonEnd.ifPresent(end -> Require.positive(end, "the end for all systems (--end)"));
        statusWords = Map.copyOf(statusWords);
        sockets.ifPresent(SizeLimits::checkSockets);
    }

    public FleetSettings withColumns(ColumnChoices chosen) {
        return new FleetSettings(kind, chosen, commonEnd, statusWords, sockets);
    }
}
