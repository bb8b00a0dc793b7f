package org.unmask.task.warranty;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.table.ColumnChoices;

/**
 * The settings of Warranty Data.
 *
 * @param columns choices for the roles in {@link WarrantyRoles}
 * @param asOf the last day for which the claims are complete; only a Nevada chart can do without it
 * @param usagePerYear the fleet's mean usage in the meter's unit, where it is known from elsewhere
 * @param shippedAt when in its month a Nevada chart's shipment entered service
 */
public record WarrantySettings(
        ColumnChoices columns,
        Optional<LocalDate> asOf,
        DateOrder dateOrder,
        AgeUnit ageUnit,
        Cover cover,
        ClaimRules claims,
        OptionalDouble usagePerYear,
        ShippedAt shippedAt) {

    public static final WarrantySettings DEFAULTS = new WarrantySettings(
            ColumnChoices.BY_NAME,
            Optional.empty(),
            DateOrder.AUTO,
            AgeUnit.DAYS,
            Cover.UNLIMITED,
            ClaimRules.DEFAULTS,
            OptionalDouble.empty(),
            ShippedAt.AUTO);

    static final String AS_OF = "the as-of date (--as-of)";
    static final String USAGE = "the usage per year (--usage-per-year)";

    public WarrantySettings {
        usagePerYear.ifPresent(usage -> Require.positive(usage, USAGE));
    }

    /** The warranty's limits. Observation ends at the first that a unit reaches. */
    public record Cover(OptionalInt months, OptionalInt days, OptionalDouble meter) {
        public static final Cover UNLIMITED =
                new Cover(OptionalInt.empty(), OptionalInt.empty(), OptionalDouble.empty());

        public Cover {
            months.ifPresent(limit -> Require.between(limit, 1, 1200, "the warranty's months (--warranty-months)"));
            days.ifPresent(limit -> Require.between(limit, 1, 36_525, "the warranty's days (--warranty-days)"));
            meter.ifPresent(limit -> Require.positive(limit, "the warranty's meter limit (--warranty-meter)"));
        }

        /** The last day of cover by the calendar, both as days since 1970. */
        int lastDay(int inService) {
            long byMonths = months.isPresent()
                    ? LocalDate.ofEpochDay(inService)
                            .plusMonths(months.getAsInt())
                            .toEpochDay()
                    : Integer.MAX_VALUE;
            return (int) Math.min(byMonths, days.isPresent() ? inService + days.getAsInt() : Integer.MAX_VALUE);
        }
    }

    /**
     * Which claims count, and how.
     *
     * @param parts the parts whose claims are used; all if empty
     * @param keepDuplicates whether claims that agree in unit, day, part, quantity and meter are separate replacements
     */
    public record ClaimRules(List<String> parts, boolean keepDuplicates, Counting counting) {
        public static final ClaimRules DEFAULTS = new ClaimRules(List.of(), false, Counting.AUTO);

        public ClaimRules {
            parts = parts.stream().filter(part -> !part.isBlank()).toList();
        }
    }

    /** What one failure in the history table is. */
    public enum Counting {
        /** Parts where parts were chosen or a group's claims name only one; otherwise visits. */
        AUTO,
        /** A day on which the unit had claims. */
        VISITS,
        /** A part that was replaced, so that quantities count. */
        PARTS
    }

    /** When in its month a shipment entered service. */
    public enum ShippedAt {
        /** The middle if there are returns in the month of shipment, otherwise the end. */
        AUTO,
        START,
        MIDDLE,
        END
    }

    /** The date that the text spells in one way only, or "today"; empty if the text is blank. */
    public static Optional<LocalDate> parseAsOf(String text) {
        if (text.isBlank()) {
            return Optional.empty();
        }
        Optional<LocalDate> date = Text.key(text).equals("today")
                ? Optional.of(LocalDate.now())
                : DateText.ofDay(text).sole();
        Require.that(date.isPresent(), AS_OF, "a date such as 2026-06-30, or today", Text.quoted(text));
        return date;
    }

    /** Whether meter readings are needed. */
    boolean usesMeter() {
        return ageUnit == AgeUnit.METER || cover.meter().isPresent();
    }
}
