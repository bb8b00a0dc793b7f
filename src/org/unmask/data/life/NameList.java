package org.unmask.data.life;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unmask.table.Field;
import org.unmask.table.Row;

/** Reads a column of component names: {@code 1|3}, <code>{1, 3}</code>, {@code pump; seal}, or a list. */
public final class NameList {
    private static final Pattern BRACKETED = Pattern.compile("(?s)\\{.*}|\\[.*]|\\([^()]*\\)");
    private static final Pattern QUOTED = Pattern.compile("(?s)\".*\"|'.*'");
    private static final Pattern SPACED_NUMBERS = Pattern.compile("[\\d\\s]+");
    private static final Pattern WHOLE_DECIMAL = Pattern.compile("\\d+\\.0");
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final int MOST_REMEMBERED = 1 << 16;

    private final Field field;
    private final Map<Object, List<String>> remembered = new HashMap<>();

    public NameList(Field field) {
        this.field = field;
    }

    /** The names in the row's cell; none if it is empty. */
    public List<String> read(Row row) {
        Object cell = field.isPresent() ? row.cell(field.index()) : null;
        if (cell == null) {
            return List.of();
        }
        List<String> names = remembered.get(cell);
        if (names == null) {
            names = cell instanceof List<?> items ? tidy(items.stream()) : parse(field.text(row, ""));
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(cell, names);
            }
        }
        return names;
    }

    /** Splits at bars and semicolons; failing those, at commas; and at spaces if there are only numbers. */
    public static List<String> parse(String text) {
        String inner = unwrap(text.strip(), BRACKETED);
        String separator = ",";
        if (inner.contains("|") || inner.contains(";")) {
            separator = "[|;]";
        } else if (SPACED_NUMBERS.matcher(inner).matches()) {
            separator = "\\s";
        }
        return tidy(Stream.of(inner.split(separator)).map(item -> unwrap(item.strip(), QUOTED)));
    }

    /** What all spellings of one name have in common. */
    public static String key(String name) {
        return tidy(Normalizer.normalize(name, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
    }

    private static List<String> tidy(Stream<?> items) {
        return items.map(item -> item == null ? "" : tidy(item.toString()))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** Programs that hold ids as floating-point numbers write component 3 as 3.0. */
    private static String tidy(String text) {
        String name = SPACES.matcher(text).replaceAll(" ").strip();
        return WHOLE_DECIMAL.matcher(name).matches() ? name.substring(0, name.length() - 2) : name;
    }

    private static String unwrap(String text, Pattern wrapped) {
        return wrapped.matcher(text).matches() ? text.substring(1, text.length() - 1) : text;
    }
}
