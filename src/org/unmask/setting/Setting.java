package org.unmask.setting;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * One thing that a user can set: its flag, key, label, help, default and check. Both front ends hand over what was
 * entered as text, so a value is checked alike whether it came from a flag, a dialog or a flow variable.
 *
 * <p>To name a setting in a message, concatenate it. The front end words the {@link SettingReference} that results.
 *
 * @param declared its names, which also tell it from every other setting
 * @param defaultText the default as a user would enter it; empty if there is none
 * @param unset its value when nothing is entered, if no text stands for that value; otherwise null
 * @param <T> its value
 */
public record Setting<T>(
        SettingBuilder declared, String help, Form form, String defaultText, Parser<T> parser, T unset) {
    /** How a value is entered. */
    public enum Form {
        VALUE,
        /** On or off. The flag of one that is on by default starts with {@code --no-}. */
        SWITCH,
        /** Several values: a repeated flag, or one line of text for each. */
        LINES
    }

    /** Reads and checks a value. It throws an {@code InputException} that names the setting. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(String text, Object setting);
    }

    /** Reads and checks the values of a setting of the form {@link Form#LINES}. */
    record ListParser<T>(Function<List<String>, T> ofValues) implements Parser<T> {
        @Override
        public T parse(String text, Object setting) {
            return ofValues.apply(lines(text));
        }

        static List<String> lines(String text) {
            return text.lines().filter(line -> !line.isBlank()).toList();
        }
    }

    public Setting {
        Objects.requireNonNull(help, "A setting needs help");
    }

    /**
     * Begins a declaration, which one of the builder's value types ends.
     *
     * @param usage the flag and what follows it, as in {@code --sockets N}
     * @param label its title in KNIME's dialog
     */
    public static SettingBuilder of(String usage, String label) {
        return new SettingBuilder(usage, label);
    }

    /** The settings of several lists, in order and each once. */
    @SafeVarargs
    public static List<Setting<?>> join(List<? extends Setting<?>>... lists) {
        Set<Setting<?>> all = new LinkedHashSet<>();
        for (List<? extends Setting<?>> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }

    /** The same setting, with other help for a task in which it has a narrower meaning. */
    public Setting<T> withHelp(String other) {
        return new Setting<>(declared, other, form, defaultText, parser, unset);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Setting<?> setting && setting.declared == declared;
    }

    @Override
    public int hashCode() {
        return declared.hashCode();
    }

    public String flag() {
        return declared.flags.get(0);
    }

    /** Its flag, and then any other spelling of it. */
    public List<String> flags() {
        return List.copyOf(declared.flags);
    }

    /** What stands for the value in the command line's help. */
    public String placeholder() {
        return declared.placeholder;
    }

    /** Its name in saved workflows and in a result's record of how it was made. */
    public String key() {
        return declared.key;
    }

    public String label() {
        return declared.label;
    }

    public T defaultValue() {
        return unset != null ? unset : parse(defaultText);
    }

    public T parse(String text) {
        return parser.parse(text, this);
    }

    /** Its value from what was entered: one text, or any number if its form is {@link Form#LINES}. */
    T parse(List<String> values) {
        return parser instanceof ListParser<T> list ? list.ofValues().apply(values) : parse(values.get(0));
    }

    /** The values that one text holds. */
    List<String> valuesIn(String text) {
        return form == Form.LINES ? ListParser.lines(text) : List.of(text);
    }

    /** A reference without its noun phrase, for a sentence that has named it: "Choose another criterion (...)". */
    public String option() {
        return option("");
    }

    /** A reference to one of its values: "Profile limits (...) are safer". */
    public String option(String value) {
        return new SettingReference("", flag(), label(), value).toString();
    }

    /** A reference that stands in a sentence as a noun phrase: "Set ...". */
    @Override
    public String toString() {
        return new SettingReference(declared.noun, flag(), label(), "").toString();
    }
}
