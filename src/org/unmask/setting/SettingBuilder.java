package org.unmask.setting;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.unmask.message.Text;

/** The names of a {@link Setting} that is being declared. The method that states its type of value finishes it. */
public final class SettingBuilder {
    /** A condition on a number, such as {@link Require#positive}. */
    @FunctionalInterface
    public interface Check {
        void require(double value, Object setting);
    }

    final List<String> flags = new ArrayList<>();
    final String placeholder;
    final String label;
    String help;
    String key;
    String noun;

    SettingBuilder(String usage, String label) {
        int space = usage.indexOf(' ');
        String flag = space < 0 ? usage : usage.substring(0, space);
        this.flags.add(flag);
        this.placeholder = usage.substring(flag.length()).strip();
        this.label = label;

        this.key = camelCase(flag.substring(flag.startsWith("--no-") ? "--no-".length() : "--".length()));
        this.noun = "the " + label.toLowerCase(Locale.ROOT);
    }

    private static String camelCase(String words) {
        var key = new StringBuilder(words);
        for (int dash = key.indexOf("-"); dash >= 0; dash = key.indexOf("-")) {
            key.deleteCharAt(dash).setCharAt(dash, Character.toUpperCase(key.charAt(dash)));
        }
        return key.toString();
    }

    /** A sentence or two, without the default. Every setting needs this. */
    public SettingBuilder help(String text) {
        help = text;
        return this;
    }

    /** Its noun phrase in messages, where that is not "the" and the label. */
    public SettingBuilder called(String phrase) {
        noun = phrase;
        return this;
    }

    /** Its key, where that is not the flag in camel case. */
    public SettingBuilder key(String other) {
        key = other;
        return this;
    }

    /** Another spelling of its flag. */
    public SettingBuilder alias(String flag) {
        flags.add(flag);
        return this;
    }

    /** Any value that one text gives. */
    public <T> Setting<T> parsed(String defaultText, Setting.Parser<T> parser) {
        return new Setting<>(this, help, Setting.Form.VALUE, defaultText, parser, null);
    }

    /**
     * A value that may be left out, but not entered blank: an empty shell variable must not switch a limit off.
     *
     * @param unset its value when it is left out
     */
    public <T> Setting<T> orUnset(T unset, Setting.Parser<T> parser) {
        return new Setting<>(this, help, Setting.Form.VALUE, "", parser, unset);
    }

    /** A value that may be left out or blank, as in a dialog's text field. */
    public <T> Setting<Optional<T>> optional(Setting.Parser<T> parser) {
        return parsed(
                "", (text, setting) -> text.isBlank() ? Optional.empty() : Optional.of(parser.parse(text, setting)));
    }

    /** Any value that several give, of which there are none by default. A blank line is none, but a blank option is. */
    public <T> Setting<T> lines(Function<List<String>, T> parser) {
        return new Setting<>(this, help, Setting.Form.LINES, "", new Setting.ListParser<>(parser), null);
    }

    public Setting<Boolean> onOff() {
        String usual = Boolean.toString(flags.get(0).startsWith("--no-"));
        return new Setting<>(this, help, Setting.Form.SWITCH, usual, (text, setting) -> Boolean.valueOf(text), null);
    }

    /** One of an enum's constants, entered as its {@link Require#id}. */
    public <E extends Enum<E>> Setting<E> choice(E usual) {
        return parsed(Require.id(usual), (text, setting) -> Require.oneOf(usual.getDeclaringClass(), text, setting));
    }

    public Setting<Integer> whole(int usual, int least, int most) {
        return parsed(Integer.toString(usual), (text, setting) -> whole(text, least, most, setting));
    }

    public Setting<OptionalInt> optionalWhole(int least, int most) {
        return orUnset(OptionalInt.empty(), (text, setting) -> OptionalInt.of(whole(text, least, most, setting)));
    }

    public Setting<Double> number(double usual, Check check) {
        return parsed(Text.exact(usual), (text, setting) -> checked(text, check, setting));
    }

    public Setting<OptionalDouble> optionalNumber(Check check) {
        return orUnset(OptionalDouble.empty(), (text, setting) -> OptionalDouble.of(checked(text, check, setting)));
    }

    /** Numbers as in {@code 365, 730}, of which there are none by default. */
    public Setting<List<Double>> numbers(Check check) {
        return parsed("", (text, setting) -> {
            List<Double> numbers = Require.numbers(text, setting);
            numbers.forEach(number -> check.require(number, setting));
            return numbers;
        });
    }

    private static int whole(String text, int least, int most, Object setting) {
        long value = Require.whole(text, setting);
        Require.between(value, least, most, setting);
        return (int) value;
    }

    private static double checked(String text, Check check, Object setting) {
        try {
            double value = Double.parseDouble(text);
            check.require(value, setting);
            return value;
        } catch (NumberFormatException malformed) {
            throw Require.fault(setting, "a number", Text.quoted(text));
        }
    }
}
