package org.unmask.model.equivalent;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unmask.data.life.NameList;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.system.Structure;

/** The settings of Equivalent-Failure EM. */
public final class EquivalentSettings {
    public static final Setting<Structure> STRUCTURE = Setting.of("--structure KIND", "Structure")
            .help("series, parallel or like 2-of-3, for rows that give none.")
            .parsed(Structure.SERIES.toString(), EquivalentSettings::parseStructure);

    /** For each component that shares its rate, a name for that rate. */
    public static final Setting<Map<String, String>> SHARED_RATES = Setting.of("--shared-rates SETS", "Shared rates")
            .help("Components that have one rate, as in '1|2=pump,3|4=valve'.")
            .parsed("", EquivalentSettings::parseSharedRates);

    public static final Setting<Integer> MOST_LISTED = Setting.of("--most-listed N", "Most rows to list")
            .help("Give each system's equivalents in a group of up to N rows.")
            .called("the most rows to list")
            .whole(100_000, 0, Integer.MAX_VALUE);

    private EquivalentSettings() {}

    private static Structure parseStructure(String text, Object setting) {
        Optional<Structure> structure = Structure.read(text);
        Require.that(structure.isPresent(), setting, "series, parallel or like 2-of-3", Text.quoted(text));
        return structure.orElseThrow();
    }

    /** The name of a rate may be left out. */
    private static Map<String, String> parseSharedRates(String text, Object setting) {
        Map<String, String> rates = new HashMap<>();
        Map<String, String> byKey = new HashMap<>();
        for (String item : text.split("[,;\\n]")) {
            if (item.isBlank()) {
                continue;
            }
            String[] sides = item.split("=", -1);
            List<String> components = NameList.parse(sides[0]);
            String rate = sides[sides.length - 1].strip();
            boolean named = sides.length == 2 && !rate.contains("|");
            boolean unnamed = sides.length == 1 && item.contains("|");
            Require.that(
                    (named || unnamed) && !components.isEmpty(), setting, "like 1|2=pump", Text.quoted(item.strip()));
            Require.that(!rate.isEmpty(), setting, "like 1|2=pump", "An empty name");
            for (String component : components) {
                String earlier = byKey.put(NameList.key(component), rate);
                rates.put(component, rate);
                boolean consistent = earlier == null || earlier.equals(rate);
                Require.that(consistent, setting, "given one rate only", "Component " + Text.quoted(component));
            }
        }
        return Map.copyOf(rates);
    }
}
