package org.unmask.model.masked;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unmask.data.life.NameList;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;

/**
 * The lifetime family of each component.
 *
 * @param family that of every component without its own
 * @param byComponent exceptions, by the component's name in any letter case
 * @param commonShape whether all Weibull components have one shape
 */
public record Distributions(Family family, Map<String, Family> byComponent, boolean commonShape) {
    public static final Distributions DEFAULTS = of(Families.WEIBULL);

    static final String BY_COMPONENT = "a component's distribution (--component-distribution)";

    public Distributions {
        byComponent = Map.copyOf(byComponent);
        if (commonShape && family != Families.WEIBULL && !byComponent.containsValue(Families.WEIBULL)) {
            throw new InputException(
                    "A common shape (--common-shape) needs Weibull components, not " + family.title() + " ones.",
                    "Choose weibull as the distribution (--distribution), or do without the common shape.");
        }
    }

    public static Distributions of(Family family) {
        return new Distributions(family, Map.of(), false);
    }

    /** Reads choices as users type them: {@code pump=lognormal}. */
    public static Map<String, Family> parse(List<String> choices) {
        Map<String, Family> families = new HashMap<>();
        for (String choice : choices) {
            int equals = choice.lastIndexOf('=');
            Require.that(equals > 0, BY_COMPONENT, "like pump=lognormal", Text.quoted(choice));
            String name = choice.substring(0, equals).strip();
            if (families.keySet().stream().anyMatch(other -> NameList.key(other).equals(NameList.key(name)))) {
                throw new InputException(
                        "Component " + Text.quoted(name) + " has two distributions.",
                        "Remove one of them (--component-distribution).");
            }
            families.put(name, Require.oneOf(Families.all(), Family::id, choice.substring(equals + 1), BY_COMPONENT));
        }
        return families;
    }

    public Family of(String component) {
        return byComponent.entrySet().stream()
                .filter(choice -> NameList.key(choice.getKey()).equals(NameList.key(component)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(family);
    }

    /** The summary's name for the model: {@code weibull}, {@code weibull-common-shape} or {@code 1=gamma; 2=lfr}. */
    public String modelName(List<String> components) {
        List<Family> used = components.stream().map(this::of).distinct().toList();
        String name = used.size() > 1
                ? components.stream().map(c -> c + "=" + of(c).id()).collect(Collectors.joining("; "))
                : used.stream().findFirst().orElse(family).id();
        return commonShape ? name + (used.size() > 1 ? "; " : "-") + "common-shape" : name;
    }
}
