package org.unmask.setting;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.unmask.message.InputException;
import org.unmask.message.Text;

/** Checks of what a user entered. The setting is a {@link Setting}, or a phrase that names a part of one. */
public final class Require {
    private Require() {}

    public static void that(boolean holds, Object setting, String expected, Object actual) {
        if (!holds) {
            throw fault(setting, expected, actual);
        }
    }

    static InputException fault(Object setting, String expected, Object actual) {
        String shown = actual instanceof Double number ? Text.exact(number) : String.valueOf(actual);
        return new InputException(shown + " is not valid for " + setting + ".", "It must be " + expected + ".");
    }

    public static long whole(String text, Object setting) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException malformed) {
            throw fault(setting, "a whole number", Text.quoted(text));
        }
    }

    public static void between(long value, long least, long most, Object setting) {
        that(value >= least && value <= most, setting, "from " + least + " to " + most, value);
    }

    public static void positive(double value, Object setting) {
        that(value > 0 && Double.isFinite(value), setting, "a positive number", value);
    }

    public static void nonNegative(double value, Object setting) {
        that(value >= 0 && Double.isFinite(value), setting, "zero or a positive number", value);
    }

    public static void share(double value, Object setting) {
        that(value > 0 && value < 1, setting, "between 0 and 1", value);
    }

    /** A number written with a decimal point. */
    public static double number(String text, Object setting) {
        boolean plain = text.strip().matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
        that(plain, setting, "a number", Text.quoted(text));
        return Double.parseDouble(text);
    }

    /** Numbers separated by commas, semicolons or spaces; none if the text is blank. */
    public static List<Double> numbers(String text, Object setting) {
        return Arrays.stream(text.split("[,;\\s]+"))
                .filter(item -> !item.isEmpty())
                .map(item -> number(item, setting))
                .toList();
    }

    /** The constant with this name, ignoring case and punctuation. */
    public static <E extends Enum<E>> E oneOf(Class<E> choices, String text, Object setting) {
        return oneOf(List.of(choices.getEnumConstants()), Require::id, text, setting);
    }

    /** The choice with this word, ignoring case and punctuation. */
    public static <T> T oneOf(List<T> choices, Function<T, String> word, String text, Object setting) {
        List<String> words = choices.stream().map(word).toList();
        int index = words.stream().map(Text::key).toList().indexOf(Text.key(text));
        that(index >= 0, setting, "one of " + String.join(", ", words), Text.quoted(text));
        return choices.get(index);
    }

    /** A constant as options and tables spell it. */
    public static String id(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
