package org.unmask.model.equivalent;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unmask.data.life.NameList;
import org.unmask.kind.simulate.ComponentSimulation;
import org.unmask.kind.simulate.Formula;
import org.unmask.kind.simulate.LifeGenerator;
import org.unmask.kind.simulate.SystemGenerator;
import org.unmask.kind.simulate.SystemType;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.Structure;

/** Simulates a mix of systems that are built from the components in different ways. */
public final class EquivalentSimulation extends ComponentSimulation {
    public static final Setting<List<SystemLayout>> MIX = Setting.of("--mix LIST", "Mix of systems")
            .help("The kinds of system, which take turns, as in 'series, 2-of-3, parallel(1|3)'.")
            .parsed(SystemLayout.USUAL_MIX, SystemLayout::parseMix);

    static final Setting<String> COMPONENTS = componentSetting("Components with constant rates", "rates");
    private static final String EXAMPLE = "1=exponential(0.8); 2=exponential(1.2); 3=exponential(2)";

    EquivalentSimulation() {
        super("A mix of series, parallel and k-out-of-n systems.", COMPONENTS, EXAMPLE, MIX);
    }

    @Override
    public SystemGenerator generator(ComponentModel model, Settings settings) {
        List<SystemLayout> mix = settings.get(MIX);
        return new LifeGenerator(mix.stream().map(each -> each.build(model)).toList(), settings);
    }

    /**
     * One kind of system in a mix, written {@code series}, {@code 2-of-3} or {@code parallel(pump|seal)}.
     *
     * @param components the ones it holds; empty for all
     */
    public record SystemLayout(Structure structure, List<String> components) {
        private static final String USUAL_MIX = "series, parallel";

        private static final Pattern FORM = Pattern.compile("([^()]*)(?:\\((.+)\\))?");

        /** Reads a mix as users type it: {@code series, parallel(1|3), 2-of-3}. */
        private static List<SystemLayout> parseMix(String text, Object setting) {
            List<String> items = Formula.items(text);
            Require.that(!items.isEmpty(), setting, "a list such as " + USUAL_MIX, "An empty list");
            return items.stream().map(item -> parse(item, setting)).toList();
        }

        private static SystemLayout parse(String text, Object setting) {
            Matcher form = FORM.matcher(text);
            Optional<Structure> structure = form.matches() ? Structure.read(form.group(1)) : Optional.empty();
            Require.that(structure.isPresent(), setting, "like series, 2-of-3 or parallel(1|3)", Text.quoted(text));
            List<String> held = form.group(2) == null ? List.of() : List.copyOf(NameList.parse(form.group(2)));
            return new SystemLayout(structure.orElseThrow(), held);
        }

        /** This system, built from the model's components. */
        private SystemType build(ComponentModel all) {
            List<String> names = all.components().stream().map(Component::name).toList();
            for (String name : components) {
                Require.that(names.contains(name), MIX, "among the components " + Text.list(names), Text.quoted(name));
            }
            List<Component> held = all.components().stream()
                    .filter(component -> components.isEmpty() || components.contains(component.name()))
                    .toList();
            String expected = "k-of-%d for a system of %s; name others as in 2-of-3(1|2|4)"
                    .formatted(held.size(), Text.count(held.size(), "component"));
            Require.that(structure.suits(held.size()), MIX, expected, structure);
            return new SystemType(toString(), structure, new ComponentModel(held, structure.required(held.size())));
        }

        @Override
        public String toString() {
            return structure + (components.isEmpty() ? "" : "(" + String.join("|", components) + ")");
        }
    }
}
