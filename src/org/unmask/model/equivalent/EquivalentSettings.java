package org.unmask.model.equivalent;

import java.util.HashMap;
import java.util.Map;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.NameList;
import org.unmask.kind.fit.FitSettings;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.system.Structure;

/**
 * The settings of Equivalent-Failure EM.
 *
 * @param structure that of a system whose row gives none, and of the whole system in the results if the rows differ
 * @param sharedRates for each component that shares its rate, a name for that rate
 */
public record EquivalentSettings(
        LifeSettings life, Structure structure, Map<String, String> sharedRates, FitSettings fit) {

    public static final EquivalentSettings DEFAULTS =
            new EquivalentSettings(LifeSettings.DEFAULTS, Structure.SERIES, Map.of(), FitSettings.DEFAULTS);

    static final String STRUCTURE = "the structure (--structure)";
    static final String SHARED_RATES = "the shared rates (--shared-rates)";

    public EquivalentSettings {
        Map<String, String> byKey = new HashMap<>();
        sharedRates.forEach((component, rate) -> {
            Require.that(!component.isBlank() && !rate.isBlank(), SHARED_RATES, "like 1|2=pump", "An empty name");
            share(byKey, NameList.key(component), rate);
        });
        sharedRates = Map.copyOf(sharedRates);
        fit.refuseBootstrap();
    }

    /** Reads a structure as users type it: {@code series}, {@code parallel} or {@code 2-of-3}. */
    public static Structure parseStructure(String text) {
        Require.that(Structure.read(text).isPresent(), STRUCTURE, "series, parallel or like 2-of-3", Text.quoted(text));
        return Structure.read(text).orElseThrow();
    }

    /** Reads shared rates as users type them: {@code 1|2=pump, 3|4=valve}. The name of a rate may be left out. */
    public static Map<String, String> parseSharedRates(String text) {
        Map<String, String> rates = new HashMap<>();
        for (String item : text.split("[,;\\n]")) {
            if (!item.isBlank()) {
                String[] sides = item.split("=", -1);
                boolean named = sides.length == 2 && !sides[1].contains("|");
                Require.that(
                        (named || sides.length == 1 && item.contains("|"))
                                && !NameList.parse(sides[0]).isEmpty(),
                        SHARED_RATES,
                        "like 1|2=pump",
                        Text.quoted(item.strip()));
                NameList.parse(sides[0]).forEach(component -> share(rates, component, sides[sides.length - 1].strip()));
            }
        }
        return rates;
    }

    private static void share(Map<String, String> rates, String component, String rate) {
        String earlier = rates.put(component, rate);
        Require.that(
                earlier == null || earlier.equals(rate),
                SHARED_RATES,
                "given one rate only",
                "Component " + Text.quoted(component));
    }

    public EquivalentSettings withSharedRates(Map<String, String> other) {
        return new EquivalentSettings(life, structure, other, fit);
    }

    public EquivalentSettings withFit(FitSettings other) {
        return new EquivalentSettings(life, structure, sharedRates, other);
    }
}
