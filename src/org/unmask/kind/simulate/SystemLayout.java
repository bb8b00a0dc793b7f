package org.unmask.kind.simulate;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unmask.data.life.NameList;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.Structure;

/**
 * One kind of system in a mix, written {@code series}, {@code 2-of-3} or {@code parallel(pump|seal)}.
 *
 * @param components the ones it holds; empty for all
 */
public record SystemLayout(Structure structure, List<String> components) {
    public static final SystemLayout SERIES = new SystemLayout(Structure.SERIES, List.of());

    private static final String SETTING = "the mix of systems (--mix)";
    private static final Pattern FORM = Pattern.compile("([^()]*)(?:\\((.+)\\))?");

    public SystemLayout {
        components = List.copyOf(components);
    }

    /** Reads a mix as users type it: {@code series, parallel(1|3), 2-of-3}. */
    public static List<SystemLayout> parseMix(String text) {
        return Formula.items(text).stream().map(SystemLayout::parse).toList();
    }

    private static SystemLayout parse(String text) {
        Matcher form = FORM.matcher(text);
        Optional<Structure> structure = form.matches() ? Structure.read(form.group(1)) : Optional.empty();
        Require.that(structure.isPresent(), SETTING, "like series, 2-of-3 or parallel(1|3)", Text.quoted(text));
        return new SystemLayout(
                structure.orElseThrow(), form.group(2) == null ? List.of() : NameList.parse(form.group(2)));
    }

    /** The member of a mix, or of a list in its order, whose turn it is at the system with this number. */
    public static <T> T inTurn(long system, List<T> mix) {
        return mix.get((int) ((system - 1) % mix.size()));
    }

    /** This system, built from the model's components. */
    public ComponentModel of(ComponentModel all) {
        List<String> names = all.components().stream().map(Component::name).toList();
        for (String name : components) {
            Require.that(names.contains(name), SETTING, "among the components " + Text.list(names), Text.quoted(name));
        }
        List<Component> held = all.components().stream()
                .filter(component -> components.isEmpty() || components.contains(component.name()))
                .toList();
        Require.that(
                structure.suits(held.size()),
                SETTING,
                "k-of-%d for a system of %s; name others as in 2-of-3(1|2|4)"
                        .formatted(held.size(), Text.count(held.size(), "component")),
                structure);
        return new ComponentModel(held, structure.required(held.size()));
    }

    @Override
    public String toString() {
        return structure + (components.isEmpty() ? "" : "(" + String.join("|", components) + ")");
    }
}
