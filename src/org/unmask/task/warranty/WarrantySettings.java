package org.unmask.task.warranty;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;

/** The settings of Warranty Data. */
public final class WarrantySettings {
    /** The choices of {@link #CHART_PERIOD}. The empty one leaves it to the chart's labels. */
    public static final List<Optional<ChartPeriod>> CHART_PERIODS = Stream.concat(
                    Stream.of(Optional.<ChartPeriod>empty()),
                    Stream.of(ChartPeriod.values()).map(Optional::of))
            .toList();

    public static final Setting<Optional<LocalDate>> AS_OF = Setting.of("--as-of DATE", "As-of date")
            .help("The last day for which the claims are complete, as in 2026-06-30, or today.")
            .optional(WarrantySettings::parseDay);

    public static final Setting<AgeUnit> AGE_UNIT = Setting.of("--age-unit UNIT", "Unit of age")
            .help("days, hours, weeks, months, years or meter.")
            .choice(AgeUnit.DAYS);

    public static final Setting<OptionalInt> WARRANTY_MONTHS = Setting.of("--warranty-months N", "Warranty in months")
            .help("End observation after this many months.")
            .called("the warranty's months")
            .optionalWhole(1, 1200);

    public static final Setting<OptionalInt> WARRANTY_DAYS = Setting.of("--warranty-days N", "Warranty in days")
            .help("End observation after this many days.")
            .called("the warranty's days")
            .optionalWhole(1, 36_525);

    public static final Setting<OptionalDouble> WARRANTY_METER = Setting.of(
                    "--warranty-meter READING", "Warranty by the meter")
            .help("End observation at this reading.")
            .called("the warranty's meter limit")
            .optionalNumber(Require::positive);

    public static final Setting<OptionalDouble> USAGE_PER_YEAR = Setting.of("--usage-per-year USAGE", "Usage per year")
            .help("The fleet's mean usage (default: that of the units with readings).")
            .optionalNumber(Require::positive);

    public static final Setting<List<String>> PARTS = Setting.of("--part NAME", "Only these parts")
            .help("Use only this part's claims. May be repeated.")
            .key("parts")
            .called("the parts")
            .lines(names -> names.stream()
                    .filter(name -> !name.isEmpty())
                    .map(String::strip)
                    .toList());

    public static final Setting<Counting> COUNTING = Setting.of("--count WHAT", "A failure in the history is")
            .help("Failures in the history: visits, parts or auto.")
            .called("what is counted")
            .choice(Counting.AUTO);

    public static final Setting<Boolean> KEEP_DUPLICATES = Setting.of("--keep-duplicates", "Keep duplicates")
            .help("Take equal claims as separate replacements.")
            .onOff();

    public static final Setting<ShippedAt> SHIPPED_AT = Setting.of("--shipped-at WHEN", "Shipped at")
            .help("In a Nevada chart's period: start, middle, end or auto.")
            .called("the time of shipment")
            .choice(ShippedAt.AUTO);

    public static final Setting<Optional<ChartPeriod>> CHART_PERIOD = Setting.of("--chart-period PERIOD", "Periods")
            .help("Of a Nevada chart: week, month, quarter, year or auto.")
            .called("the chart's period")
            .parsed("auto", WarrantySettings::parsePeriod);

    public static final Setting<ReturnAges> RETURN_AGES = Setting.of("--return-ages READING", "A return failed")
            .help("In a Nevada chart: interval (at some time in its period) or exact (at that period's end).")
            .called("the ages of returns")
            .choice(ReturnAges.INTERVAL);

    public static final Setting<DateOrder> DATE_ORDER = Setting.of("--date-order ORDER", "Order in date text")
            .help("For 03/04/2025: dmy, mdy, ymd or auto.")
            .called("the date order")
            .choice(DateOrder.AUTO);

    /** Those by which both kinds of input are read. */
    static final List<Setting<?>> OBSERVATION =
            List.of(AS_OF, WARRANTY_MONTHS, WARRANTY_DAYS, WARRANTY_METER, DATE_ORDER);

    /** Those by which dates become ages. */
    static final List<Setting<?>> AGES = List.of(AGE_UNIT, USAGE_PER_YEAR);

    private WarrantySettings() {}

    /** What one failure in the history table is. */
    public enum Counting {
        /** Parts where parts were chosen or a group's claims name only one; otherwise visits. */
        AUTO,
        /** A day on which the unit had claims. */
        VISITS,
        /** A part that was replaced, so that quantities count. */
        PARTS
    }

    /** When in its period a shipment entered service. */
    public enum ShippedAt {
        /** The middle if there are returns in the period of shipment, otherwise the end. */
        AUTO,
        START,
        MIDDLE,
        END
    }

    /** When a unit that came back in some period of a Nevada chart is taken to have failed. */
    public enum ReturnAges {
        /** At an unknown time in that period. */
        INTERVAL,
        /** At the period's end, as many other tools take it. */
        EXACT
    }

    /** How one of the {@link #CHART_PERIODS} is entered. */
    public static String word(Optional<ChartPeriod> period) {
        return period.map(Require::id).orElse("auto");
    }

    private static Optional<ChartPeriod> parsePeriod(String text, Object setting) {
        return Require.oneOf(CHART_PERIODS, WarrantySettings::word, text, setting);
    }

    /** The date that the text spells in one way only, or "today". */
    private static LocalDate parseDay(String text, Object setting) {
        Optional<LocalDate> date = Text.key(text).equals("today")
                ? Optional.of(LocalDate.now())
                : DateText.ofDay(text).sole();
        Require.that(date.isPresent(), setting, "a date such as 2026-06-30, or today", Text.quoted(text));
        return date.orElseThrow();
    }
}
