package org.unmask.task.warranty;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unmask.message.Text;

/**
 * The dates that a text may spell.
 *
 * @param readings the date under each order for which there is one; all three if the order plays no role
 * @param usual the orders that are considered without being asked for
 */
record DateText(Map<DateOrder, LocalDate> readings, Set<DateOrder> usual) {
    static final Set<DateOrder> ORDERS = Set.of(DateOrder.DMY, DateOrder.MDY, DateOrder.YMD);

    private static final DateText NONE = new DateText(Map.of(), Set.of());
    private static final Pattern TOKEN = Pattern.compile("[0-9]+|\\p{L}+");
    private static final Pattern SERIAL = Pattern.compile("([0-9]{5})([.,][0-9]*)?");
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)[0-9]{2})([0-9]{2})([0-9]{2})(T?[0-9]{6}Z?|\\.0)?");
    private static final Pattern COMPACT_MONTH = Pattern.compile("((?:19|20)[0-9]{2})M?([0-9]{2})");
    private static final LocalDate SERIAL_ORIGIN = LocalDate.of(1899, 12, 30);

    /** Serial numbers from 1970 to 2099 are taken, which keeps out counts of days since 1960 or 1970. */
    private static final int FIRST_SERIAL = 25_569;

    private static final int LAST_SERIAL = 73_050;
    private static final int FIRST_YEAR_OF_LAST_CENTURY = 69;
    private static final int LONGEST_DATE = 80;

    /** Words that add nothing to a date: an ordinal's ending, a weekday, or a unit's sign. */
    private static final Set<String> FILLERS = new HashSet<>(List.of("st", "nd", "rd", "th", "of", "de", "t", "z"));

    private static final Map<String, Integer> ENGLISH_MONTHS = new HashMap<>();

    static {
        for (Month month : Month.values()) {
            String name = Text.key(month.name());
            for (int length = 3; length <= name.length(); length++) {
                ENGLISH_MONTHS.put(name.substring(0, length), month.getValue());
            }
        }
        for (DayOfWeek day : DayOfWeek.values()) {
            FILLERS.add(Text.key(day.name()));
            FILLERS.add(Text.key(day.name()).substring(0, 3));
        }
        FILLERS.addAll(List.of("\u5e74", "\u6708", "\u65e5", "\ub144", "\uc6d4", "\uc77c"));
    }

    /** A calendar day; a time of day or a zone after it is ignored. */
    static DateText ofDay(String text) {
        return parse(text, false);
    }

    /** A day, or a month such as 2025-03 or Mar-25, which stands for its first day. */
    static DateText ofMonth(String text) {
        Matcher compact = COMPACT_MONTH.matcher(text.strip());
        return parse(compact.matches() ? compact.group(1) + "-" + compact.group(2) : text, true);
    }

    /** The text before its time of day. */
    static String withoutTime(String text) {
        int colon = text.indexOf(':');
        int hour = colon;
        while (hour > 0 && Character.isDigit(text.charAt(hour - 1))) {
            hour--;
        }
        return colon < 0 ? text : text.substring(0, colon - hour > 2 ? colon : hour);
    }

    static boolean isSerial(String text) {
        return SERIAL.matcher(text).matches();
    }

    private static DateText parse(String whole, boolean monthSuffices) {
        String text =
                Normalizer.normalize(withoutTime(whole), Normalizer.Form.NFKC).strip();
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            return certain(date(compact.group(1), compact.group(2), compact.group(3)));
        }
        if (isSerial(text)) {
            int serial = Integer.parseInt(text.substring(0, 5));
            return serial < FIRST_SERIAL || serial > LAST_SERIAL ? NONE : certain(SERIAL_ORIGIN.plusDays(serial));
        }
        return text.length() > LONGEST_DATE ? NONE : ofTokens(text, monthSuffices);
    }

    private static DateText ofTokens(String text, boolean monthSuffices) {
        List<String> numbers = new ArrayList<>();
        List<String> months = new ArrayList<>();
        Matcher token = TOKEN.matcher(text.toLowerCase(Locale.ROOT));
        while (token.find()) {
            if (Character.isDigit(token.group().charAt(0))) {
                numbers.add(token.group());
            } else if (!FILLERS.contains(token.group())) {
                months.add(Integer.toString(month(token.group())));
            }
        }
        int parts = numbers.size() + months.size();
        if (months.size() > 1 || parts != 3 && !(parts == 2 && monthSuffices)) {
            return NONE;
        }
        boolean yearLeads = numbers.get(0).length() == 4;
        String year = numbers.remove(yearLeads ? 0 : numbers.size() - 1);
        if (!months.isEmpty()) {
            return certain(date(year, months.get(0), numbers.isEmpty() ? "1" : numbers.get(0)));
        }
        if (parts == 2) {
            return year.length() == 4 ? certain(date(year, numbers.get(0), "1")) : NONE;
        }
        return yearLeads
                ? certain(date(year, numbers.get(0), numbers.get(1)))
                : uncertain(numbers.get(0), numbers.get(1), year, text.contains("-"));
    }

    private static DateText certain(LocalDate date) {
        return date == null
                ? NONE
                : new DateText(Map.of(DateOrder.DMY, date, DateOrder.MDY, date, DateOrder.YMD, date), ORDERS);
    }

    /** A year of two digits comes first only with dashes, or when that is asked for. */
    private static DateText uncertain(String first, String second, String third, boolean dashed) {
        Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
        readings.put(DateOrder.DMY, date(third, second, first));
        readings.put(DateOrder.MDY, date(third, first, second));
        readings.put(DateOrder.YMD, date(first, second, third));
        readings.values().removeIf(Objects::isNull);
        Set<DateOrder> usual = new TreeSet<>(readings.keySet());
        usual.removeIf(order -> order == DateOrder.YMD && !dashed);
        return new DateText(readings, usual);
    }

    /** Null if there is no such day. */
    private static LocalDate date(String year, String month, String day) {
        if (year.length() != 2 && year.length() != 4 || month.length() > 2 || day.length() > 2) {
            return null;
        }
        int number = Integer.parseInt(year);
        int century = year.length() == 4 ? 0 : number < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900;
        try {
            return LocalDate.of(century + number, Integer.parseInt(month), Integer.parseInt(day));
        } catch (DateTimeException impossible) {
            return null;
        }
    }

    /** The different dates under those of the orders that are usual for this text, earliest first. */
    List<LocalDate> dates(Set<DateOrder> orders) {
        return usual.stream()
                .filter(orders::contains)
                .map(readings::get)
                .distinct()
                .sorted()
                .toList();
    }

    /** The date, if all usual orders agree on it. */
    Optional<LocalDate> sole() {
        List<LocalDate> dates = dates(ORDERS);
        return dates.size() == 1 ? Optional.of(dates.get(0)) : Optional.empty();
    }

    /** The month that the word, in lower case, names; 0 if none. */
    private static int month(String word) {
        Integer english = ENGLISH_MONTHS.get(word);
        return english != null ? english : ForeignMonths.NAMES.getOrDefault(word, 0);
    }

    /** Loaded only when needed, since the locales take a while. */
    private static final class ForeignMonths {
        /** Spreadsheets abbreviate these otherwise than Java does. */
        private static final Map<String, Integer> NAMES = new HashMap<>(Map.of("mrz", 3, "m\u00e4r", 3));

        static {
            for (String language : List.of("de", "fr", "es", "it", "nl", "pt", "sv", "da")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                        String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                        NAMES.put(Text.key(name), month.getValue());
                    }
                }
            }
        }
    }
}
