package org.unmask.task.warranty;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unmask.message.InputException;
import org.unmask.message.Text;

/**
 * The labels along one edge of a Nevada chart: weeks, quarters or years by name, months, or dates.
 *
 * @param days for each text that names a period, a day in it
 * @param named the length of the periods, if the labels say it, as 2025-Q1 does
 */
record PeriodLabels(Map<String, LocalDate> days, Optional<ChartPeriod> named) {
    private static final String YEAR = "(?<year>(?:19|20)\\d\\d)";
    private static final String YEAR_LAST = "(?:FY)?'?(?<year>(?:19|20)?\\d\\d)";
    private static final String GAP = "[-_/. ,]";
    private static final String WEEK = "(?:W|WK|CW|KW|Week)" + GAP + "*(?<number>\\d\\d?)";
    private static final String QUARTER = "(?:Q|Qtr|Quarter)" + GAP + "*(?<number>[1-4])";

    private record Form(ChartPeriod period, Pattern pattern) {
        Form(ChartPeriod period, String pattern) {
            this(period, Pattern.compile(pattern, Pattern.CASE_INSENSITIVE));
        }
    }

    private record Named(ChartPeriod period, LocalDate start) {}

    private static final List<Form> FORMS = List.of(
            new Form(ChartPeriod.WEEK, YEAR + GAP + "*" + WEEK),
            new Form(ChartPeriod.WEEK, WEEK + GAP + "+" + YEAR_LAST),
            new Form(ChartPeriod.QUARTER, YEAR_LAST + GAP + "*" + QUARTER),
            new Form(ChartPeriod.QUARTER, QUARTER + GAP + "*" + YEAR_LAST),
            new Form(ChartPeriod.QUARTER, "(?<number>[1-4])Q" + GAP + "*" + YEAR_LAST),
            new Form(ChartPeriod.YEAR, "(?:FY|CY|MY|Year)?" + GAP + "*" + YEAR));

    static PeriodLabels read(Collection<String> texts, DateOrder order) {
        Map<String, LocalDate> days = new HashMap<>();
        Map<ChartPeriod, String> examples = new TreeMap<>();
        Map<String, DateText> dates = new TreeMap<>();
        for (String text : texts) {
            Optional<Named> label = named(text);
            if (label.isPresent()) {
                days.put(text, label.get().start);
                examples.merge(label.get().period, text, (one, other) -> one.compareTo(other) < 0 ? one : other);
            } else {
                dates.put(text, DateText.ofMonth(text));
            }
        }
        Map<String, LocalDate> dated = order == DateOrder.AUTO ? likeliestDays(dates) : days(dates, order);
        if (examples.size() > 1 || !examples.isEmpty() && !dated.isEmpty()) {
            throw new InputException(
                    "The label %s is of another kind than others beside it."
                            .formatted(
                                    Text.quoted(List.copyOf(examples.values()).get(examples.size() - 1))),
                    "Label all periods alike, and remove subtotals.");
        }
        days.putAll(dated);
        return new PeriodLabels(days, examples.keySet().stream().findAny());
    }

    /** Whether the text can be a label under some order of dates. */
    static boolean isLabel(String text) {
        return named(text).isPresent() || !DateText.ofMonth(text).readings().isEmpty();
    }

    /** Whether the text would be a label if it had a year, as March or Q1 would. */
    static boolean lacksYear(String text) {
        return !isLabel(text) && text.chars().anyMatch(Character::isLetter) && isLabel(text + " 2001");
    }

    private static Optional<Named> named(String text) {
        for (Form form : FORMS) {
            Matcher parts = form.pattern.matcher(text.strip());
            if (parts.matches()) {
                return start(form.period, parts).map(day -> new Named(form.period, day));
            }
        }
        return Optional.empty();
    }

    /** Weeks are those of ISO 8601. */
    private static Optional<LocalDate> start(ChartPeriod period, Matcher parts) {
        int written = Integer.parseInt(parts.group("year"));
        var newYear = LocalDate.of(written < 100 ? 2000 + written : written, 1, 1);
        if (period == ChartPeriod.YEAR) {
            return Optional.of(newYear);
        }
        int number = Integer.parseInt(parts.group("number"));
        if (period == ChartPeriod.QUARTER) {
            return Optional.of(period.after(newYear, number - 1L));
        }
        LocalDate firstWeek = newYear.withDayOfMonth(4).with(DayOfWeek.MONDAY);
        boolean exists = firstWeek.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR).isValidValue(number);
        return exists ? Optional.of(period.after(firstWeek, number - 1L)) : Optional.empty();
    }

    /** Where 01/02/2025 might be either, the order is the one that gives weeks in a row, or else the most months. */
    private static Map<String, LocalDate> likeliestDays(Map<String, DateText> dates) {
        Comparator<Map<String, LocalDate>> byMerit = Comparator.comparingLong(PeriodLabels::merit);
        List<Map<String, LocalDate>> readings = DateText.ORDERS.stream()
                .filter(order -> dates.values().stream()
                        .allMatch(date -> date.usual().isEmpty() || date.usual().contains(order)))
                .map(order -> days(dates, order))
                .distinct()
                .sorted(byMerit.reversed())
                .toList();
        if (readings.isEmpty() || readings.size() > 1 && byMerit.compare(readings.get(0), readings.get(1)) == 0) {
            String problem = dates.entrySet().stream()
                    .filter(date -> date.getValue().dates(DateText.ORDERS).size() > 1)
                    .map(date -> DateColumn.ambiguity(date.getKey(), date.getValue()))
                    .findFirst()
                    .orElse("The chart's dates mix orders.");
            throw new InputException(problem, DateColumn.ORDER_REMEDY);
        }
        return readings.get(0);
    }

    private static long merit(Map<String, LocalDate> days) {
        long[] gaps = gaps(days.values().stream().mapToLong(LocalDate::toEpochDay));
        return gaps.length > 0 && LongStream.of(gaps).allMatch(gap -> gap == 7)
                ? Long.MAX_VALUE
                : days.values().stream().map(YearMonth::from).distinct().count();
    }

    private static Map<String, LocalDate> days(Map<String, DateText> dates, DateOrder order) {
        Map<String, LocalDate> days = new HashMap<>();
        dates.forEach((text, date) -> days.put(text, date.readings().get(order)));
        days.values().removeIf(Objects::isNull);
        return days;
    }

    /** The length of the periods by the labels' names, or else by their spacing. A single date shows none. */
    Optional<ChartPeriod> period() {
        if (named.isPresent()) {
            return named;
        }
        if (isGrid(gaps(days.values().stream().mapToLong(LocalDate::toEpochDay)), 7)) {
            return Optional.of(ChartPeriod.WEEK);
        }
        long[] months = gaps(days.values().stream().mapToLong(day -> day.getLong(ChronoField.PROLEPTIC_MONTH)));
        return Stream.of(ChartPeriod.YEAR, ChartPeriod.QUARTER, ChartPeriod.MONTH)
                .filter(period -> isGrid(months, (long) period.months))
                .findFirst();
    }

    /** Whether the gaps are multiples of the step, and some are one step. A pivot table leaves out empty periods. */
    private static boolean isGrid(long[] gaps, long step) {
        return LongStream.of(gaps).allMatch(gap -> gap % step == 0)
                && LongStream.of(gaps).anyMatch(gap -> gap == step);
    }

    private static long[] gaps(LongStream places) {
        long[] sorted = places.distinct().sorted().toArray();
        return IntStream.range(1, sorted.length)
                .mapToLong(i -> sorted[i] - sorted[i - 1])
                .toArray();
    }

    LocalDate first() {
        return Collections.min(days.values());
    }
}
