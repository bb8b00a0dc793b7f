package org.unmask.setting;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What a user entered for the settings of one run. It is immutable, and every entry has passed its check. */
public final class Settings {
    /** Nothing entered, so that every setting has its default. */
    public static final Settings DEFAULTS = new Settings(Map.of(), Set.of());

    private final Map<Setting<?>, String> texts;
    private final Set<Setting<?>> entered;

    private Settings(Map<Setting<?>, String> texts, Set<Setting<?>> entered) {
        this.texts = texts;
        this.entered = entered;
    }

    /** Asks a front end what was entered for each of the settings that it offered. */
    public static Settings read(List<Setting<?>> offered, Function<Setting<?>, Optional<String>> entry) {
        Map<Setting<?>, String> texts = new LinkedHashMap<>();
        Set<Setting<?>> entered = new HashSet<>();
        for (Setting<?> setting : offered) {
            Optional<String> text = entry.apply(setting);
            if (text.isPresent()) {
                setting.parse(text.get());
                entered.add(setting);
            }
            texts.put(setting, text.orElse(setting.defaultText()));
        }
        return new Settings(texts, entered);
    }

    /** These settings with one more entry, or with one changed. */
    public Settings with(Setting<?> setting, String text) {
        return read(
                Setting.join(List.copyOf(texts.keySet()), List.of(setting)),
                each -> each.equals(setting)
                        ? Optional.of(text)
                        : Optional.ofNullable(texts.get(each)).filter(old -> isEntered(each)));
    }

    public <T> T get(Setting<T> setting) {
        return setting.parse(texts.getOrDefault(setting, setting.defaultText()));
    }

    /** Whether the user gave a value, which may equal the default. */
    public boolean isEntered(Setting<?> setting) {
        return entered.contains(setting);
    }

    /** The text of each offered setting that has a value, defaults included, in the order of the offer. */
    public Map<Setting<?>, String> texts() {
        Map<Setting<?>, String> set = new LinkedHashMap<>(texts);
        set.values().removeIf(String::isEmpty);
        return set;
    }
}
