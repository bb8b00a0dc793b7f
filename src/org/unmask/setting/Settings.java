package org.unmask.setting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** What a user entered for the settings of one run. It is immutable, and every entry has passed its check. */
public final class Settings {
    /** Nothing entered, so that every setting has its default. */
    public static final Settings DEFAULTS = new Settings(List.of(), Map.of());

    private final List<Setting<?>> offered;
    private final Map<Setting<?>, List<String>> entered;

    /** The values that were asked for, which a simulation does for every system. */
    private final Map<Setting<?>, Object> parsed = new ConcurrentHashMap<>();

    private Settings(List<Setting<?>> offered, Map<Setting<?>, List<String>> entered) {
        this.offered = List.copyOf(offered);
        this.entered = entered;
    }

    /** Asks a front end what was entered for each of the settings that it offered. */
    public static Settings read(List<Setting<?>> offered, Function<Setting<?>, Optional<String>> entry) {
        return readValues(offered, setting -> entry.apply(setting).map(setting::valuesIn));
    }

    /** The same for a front end that has the values of a repeated setting apart, and one for any other. */
    public static Settings readValues(List<Setting<?>> offered, Function<Setting<?>, Optional<List<String>>> entry) {
        Map<Setting<?>, List<String>> entered = new LinkedHashMap<>();
        offered.forEach(setting -> entry.apply(setting).ifPresent(values -> entered.put(setting, List.copyOf(values))));
        entered.forEach(Setting::parse);
        return new Settings(offered, entered);
    }

    /** These settings with one more entry, or with one changed. */
    public Settings with(Setting<?> setting, String text) {
        return readValues(
                Setting.join(offered, List.of(setting)),
                each -> Optional.ofNullable(each.equals(setting) ? setting.valuesIn(text) : entered.get(each)));
    }

    /** These settings as if only some had been offered. */
    public Settings only(List<Setting<?>> some) {
        return readValues(some, setting -> Optional.ofNullable(entered.get(setting)));
    }

    public <T> T get(Setting<T> setting) {
        // Not computeIfAbsent, since a parser may itself read settings.
        @SuppressWarnings("unchecked")
        T value = (T) parsed.get(setting);
        if (value == null) {
            value = isEntered(setting) ? setting.parse(entered.get(setting)) : setting.defaultValue();
            parsed.put(setting, value);
        }
        return value;
    }

    /** Whether the user gave a value, which may equal the default. */
    public boolean isEntered(Setting<?> setting) {
        return entered.containsKey(setting);
    }

    /** The text of each offered setting that has a value, defaults included, in the order of the offer. */
    public Map<Setting<?>, String> texts() {
        Map<Setting<?>, String> texts = new LinkedHashMap<>();
        offered.forEach(setting -> texts.put(
                setting, isEntered(setting) ? String.join("\n", entered.get(setting)) : setting.defaultText()));
        texts.values().removeIf(String::isEmpty);
        return texts;
    }
}
