package org.unmask.setting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What a user entered for the settings of one run. It is immutable, and every entry has passed its check. */
public final class Settings {
    /** Nothing entered, so that every setting has its default. */
    public static final Settings DEFAULTS = new Settings(List.of(), Map.of());

    private final List<Setting<?>> offered;
    private final Map<Setting<?>, String> entered;

    private Settings(List<Setting<?>> offered, Map<Setting<?>, String> entered) {
        this.offered = List.copyOf(offered);
        this.entered = entered;
    }

    /** Asks a front end what was entered for each of the settings that it offered. */
    public static Settings read(List<Setting<?>> offered, Function<Setting<?>, Optional<String>> entry) {
        Map<Setting<?>, String> entered = new LinkedHashMap<>();
        offered.forEach(setting -> entry.apply(setting).ifPresent(text -> entered.put(setting, text)));
        entered.forEach(Setting::parse);
        return new Settings(offered, entered);
    }

    /** These settings with one more entry, or with one changed. */
    public Settings with(Setting<?> setting, String text) {
        return read(
                Setting.join(offered, List.of(setting)),
                each -> Optional.ofNullable(each.equals(setting) ? text : entered.get(each)));
    }

    /** These settings as if only some had been offered. */
    public Settings only(List<Setting<?>> some) {
        return read(some, setting -> Optional.ofNullable(entered.get(setting)));
    }

    public <T> T get(Setting<T> setting) {
        return isEntered(setting) ? setting.parse(entered.get(setting)) : setting.defaultValue();
    }

    /** Whether the user gave a value, which may equal the default. */
    public boolean isEntered(Setting<?> setting) {
        return entered.containsKey(setting);
    }

    /** The text of each offered setting that has a value, defaults included, in the order of the offer. */
    public Map<Setting<?>, String> texts() {
        Map<Setting<?>, String> texts = new LinkedHashMap<>();
        offered.forEach(setting -> texts.put(setting, entered.getOrDefault(setting, setting.defaultText())));
        texts.values().removeIf(String::isEmpty);
        return texts;
    }
}
