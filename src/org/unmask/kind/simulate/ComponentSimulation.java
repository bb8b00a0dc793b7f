package org.unmask.kind.simulate;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.unmask.data.life.NameList;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.table.SizeLimits;

/** What the simulations of systems of components share: their formula, and how their failures are observed. */
public abstract class ComponentSimulation extends Simulation<ComponentModel> {
    protected ComponentSimulation(String description, Setting<String> formula, String example, Setting<?>... own) {
        super(description, formula, example, Setting.join(LifeGenerator.DESIGN, List.of(own)));
    }

    /** Declares the setting that holds the formula, under a dialog's own label and key. */
    protected static Setting<String> componentSetting(String label, String key) {
        String help =
                "A component, as in 'pump=weibull(1.26,994)' or 'seal=exponential(mean=900)'; repeat it for more.";
        return Setting.of("--component NAME=LIFE", label)
                .help(help)
                .key(key)
                .called("the components")
                .lines(lines -> String.join("\n", lines));
    }

    /** Components are separated by semicolons, commas or lines. */
    @Override
    public final Formula<ComponentModel> parse(String text) {
        Setting<String> setting = formulaSetting();
        Map<String, FormulaTerm> terms = new TreeMap<>(Text.NATURAL_ORDER);
        Set<String> keys = new HashSet<>();
        for (String item : Formula.items(text)) {
            int sign = item.lastIndexOf('=', item.lastIndexOf('('));
            Require.that(sign > 0, setting, "written like " + example(), Text.quoted(item));
            String name = item.substring(0, sign).strip();
            requireReadable(name);
            Require.that(keys.add(NameList.key(name)), setting, "a name that is used once", Text.quoted(name));
            terms.put(name, FormulaTerm.parse(item.substring(sign + 1), setting, example(), Map.of()));
        }
        Require.between(terms.size(), 1, SizeLimits.COMPONENTS, "the number of components");
        return Formula.ofComponents(terms, ComponentSimulation::series);
    }

    @Override
    public final Formula<ComponentModel> formulaOf(ComponentModel fitted) {
        Map<String, FormulaTerm> terms = new TreeMap<>(Text.NATURAL_ORDER);
        for (Component component : fitted.components()) {
            requireReadable(component.name());
            terms.put(component.name(), FormulaTerm.of(component.life(), formulaSetting()));
        }
        return Formula.ofComponents(terms, ComponentSimulation::series);
    }

    @Override
    public DataColumns columns(Settings settings) {
        return LifeGenerator.columns(settings);
    }

    private static ComponentModel series(Map<String, FormulaTerm> terms) {
        return ComponentModel.series(terms.entrySet().stream()
                .map(term -> new Component(term.getKey(), term.getValue().lifetime()))
                .toList());
    }

    /** A name must come back unchanged when the simulated table is read. */
    private static void requireReadable(String name) {
        boolean readable = NameList.parse(name).equals(List.of(name)) && !name.matches("(?i)\\?|unknown");
        String expected = "a plain name that a candidates column can hold, such as 1 or pump";
        Require.that(readable, "the name of a component", expected, Text.quoted(name));
    }
}
