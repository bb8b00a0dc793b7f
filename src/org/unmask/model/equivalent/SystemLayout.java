package org.unmask.model.equivalent;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unmask.data.life.NameList;
import org.unmask.kind.simulate.Formula;
import org.unmask.kind.simulate.SystemType;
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
    static final String USUAL_MIX = "series, parallel";

    private static final Pattern FORM = Pattern.compile("([^()]*)(?:\\((.+)\\))?");

    public SystemLayout {
        components = List.copyOf(components);
    }

    /** Reads a mix as users type it: {@code series, parallel(1|3), 2-of-3}. */
    static List<SystemLayout> parseMix(String text, Object setting) {
        List<String> items = Formula.items(text);
        Require.that(!items.isEmpty(), setting, "a list such as " + USUAL_MIX, "An empty list");
        return items.stream().map(item -> parse(item, setting)).toList();
    }

    private static SystemLayout parse(String text, Object setting) {
        Matcher form = FORM.matcher(text);
        Optional<Structure> structure = form.matches() ? Structure.read(form.group(1)) : Optional.empty();
        Require.that(structure.isPresent(), setting, "like series, 2-of-3 or parallel(1|3)", Text.quoted(text));
        return new SystemLayout(
                structure.orElseThrow(), form.group(2) == null ? List.of() : NameList.parse(form.group(2)));
    }

    /** This system, built from the model's components. */
    SystemType build(ComponentModel all, Object setting) {
        List<String> names = all.components().stream().map(Component::name).toList();
        for (String name : components) {
            Require.that(names.contains(name), setting, "among the components " + Text.list(names), Text.quoted(name));
        }
        List<Component> held = all.components().stream()
                .filter(component -> components.isEmpty() || components.contains(component.name()))
                .toList();
        Require.that(
                structure.suits(held.size()),
                setting,
                "k-of-%d for a system of %s; name others as in 2-of-3(1|2|4)"
                        .formatted(held.size(), Text.count(held.size(), "component")),
                structure);
        return new SystemType(toString(), structure, new ComponentModel(held, structure.required(held.size())));
    }

    @Override
    public String toString() {
        return structure + (components.isEmpty() ? "" : "(" + String.join("|", components) + ")");
    }
}
