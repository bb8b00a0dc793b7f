package org.unmask.model.masked;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.NameList;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;

/**
 * The lifetime family of each component.
 *
 * @param family that of every component without its own
 * @param byComponent exceptions, by the component's name in any letter case
 * @param commonShape whether all Weibull components have one shape
 */
public record Distributions(Family family, Map<String, Family> byComponent, boolean commonShape) {
    public static final Setting<Map<String, Family>> BY_COMPONENT = Setting.of(
                    "--component-distribution COMPONENT=NAME", "Other distributions")
            .help("Another distribution for one component, as in pump=lognormal. May be repeated.")
            .key("componentDistributions")
            .called("a component's distribution")
            .lines(Distributions::parse);

    public static final Setting<Boolean> COMMON_SHAPE = Setting.of("--common-shape", "Common shape")
            .help("Give all Weibull components one shape, and test that.")
            .onOff();

    public Distributions {
        byComponent = Map.copyOf(byComponent);
        boolean anyOwnAllows = byComponent.values().stream().anyMatch(Family::allowsCommonShape);
        if (commonShape && !family.allowsCommonShape() && !anyOwnAllows) {
            throw new InputException(
                    "A common shape (" + COMMON_SHAPE.option() + ") needs Weibull components, not " + family.title()
                            + " ones.",
                    "Choose weibull as " + FamilySettings.DISTRIBUTION + ", or do without the common shape.");
        }
    }

    static Distributions of(Settings settings) {
        return new Distributions(
                settings.get(FamilySettings.DISTRIBUTION), settings.get(BY_COMPONENT), settings.get(COMMON_SHAPE));
    }

    static Distributions of(Family family, boolean commonShape) {
        return new Distributions(family, Map.of(), commonShape);
    }

    /** Reads choices as users type them: {@code pump=lognormal}. */
    private static Map<String, Family> parse(List<String> choices) {
        Map<String, Family> families = new HashMap<>();
        for (String choice : choices) {
            int equals = choice.lastIndexOf('=');
            Require.that(equals > 0, BY_COMPONENT, "like pump=lognormal", Text.quoted(choice));
            String name = choice.substring(0, equals).strip();
            if (families.keySet().stream().anyMatch(other -> NameList.key(other).equals(NameList.key(name)))) {
                throw new InputException(
                        "Component " + Text.quoted(name) + " has two distributions.",
                        "Remove one of them (" + BY_COMPONENT.option() + ").");
            }
            families.put(name, FamilySettings.parse(choice.substring(equals + 1), BY_COMPONENT));
        }
        return families;
    }

    Family of(String component) {
        return byComponent.entrySet().stream()
                .filter(choice -> NameList.key(choice.getKey()).equals(NameList.key(component)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(family);
    }

    List<Family> families(LifeData data) {
        return data.components().stream().map(this::of).toList();
    }

    /** The summary's name for the model: {@code weibull}, {@code weibull-common-shape} or {@code 1=gamma; 2=lfr}. */
    String modelName(List<String> components) {
        List<Family> used = components.stream().map(this::of).distinct().toList();
        String name = used.size() > 1
                ? components.stream().map(c -> c + "=" + of(c).id()).collect(Collectors.joining("; "))
                : used.stream().findFirst().orElse(family).id();
        return commonShape ? name + (used.size() > 1 ? "; " : "-") + "common-shape" : name;
    }

    /** A sentence about a component that has a distribution of its own but is not among these, if there is one. */
    Optional<String> strayChoice(List<String> components) {
        List<String> keys = components.stream().map(NameList::key).toList();
        return byComponent.keySet().stream()
                .filter(name -> !keys.contains(NameList.key(name)))
                .min(Text.NATURAL_ORDER)
                .map(name -> "A distribution is chosen for %s, which is not among the components %s."
                        .formatted(Text.quoted(name), Text.quotedList(components)));
    }
}
