package org.unmask.kind.simulate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.unmask.data.life.NameList;
import org.unmask.inference.Model;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.setting.Require;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.table.SizeLimits;
import org.unmask.task.simulate.Kind;

/** The model to simulate, with parameters that can be named and changed: {@code shape}, or {@code pump.scale}. */
public final class Formula {
    private static final String NO_COMPONENT = "";

    private final Kind kind;
    private final Map<String, FormulaTerm> terms;
    private final Model model;

    private Formula(Kind kind, Map<String, FormulaTerm> terms, Model model) {
        this.kind = kind;
        this.terms = terms;
        this.model = model;
    }

    private static Formula of(Kind kind, Map<String, FormulaTerm> terms) {
        Model model =
                switch (kind) {
                    case SRP -> new RenewalModel(terms.get(NO_COMPONENT).lifetime(), OptionalInt.empty());
                    case BATHTUB -> terms.get(NO_COMPONENT).intensity();
                    case MASKED, EQUIVALENT ->
                        ComponentModel.series(terms.entrySet().stream()
                                .map(term -> new Component(
                                        term.getKey(), term.getValue().lifetime()))
                                .toList());
                };
        return new Formula(kind, terms, model);
    }

    /** Reads a text like {@link Kind#example()}. Components are separated by semicolons, commas or lines. */
    public static Formula parse(Kind kind, String text) {
        if (text.isBlank()) {
            throw new InputException(
                    "There is no model to simulate.",
                    "Give %s, as in %s, or a fitted model (--model).".formatted(kind.setting(), kind.example()));
        }
        Map<String, FormulaTerm> terms = new TreeMap<>(Text.NATURAL_ORDER);
        if (kind.isRepaired()) {
            terms.put(NO_COMPONENT, FormulaTerm.parse(text, kind.setting(), kind.example()));
            return of(kind, terms);
        }
        Set<String> keys = new HashSet<>();
        for (String item : items(text)) {
            int sign = item.lastIndexOf('=', item.lastIndexOf('('));
            Require.that(sign > 0, kind.setting(), "written like " + kind.example(), Text.quoted(item));
            String name = item.substring(0, sign).strip();
            requireReadable(name);
            Require.that(keys.add(NameList.key(name)), kind.setting(), "a name that is used once", Text.quoted(name));
            terms.put(name, FormulaTerm.parse(item.substring(sign + 1), kind.setting(), kind.example()));
        }
        Require.between(terms.size(), 1, SizeLimits.COMPONENTS, "the number of components");
        return of(kind, terms);
    }

    /** Splits a list at the semicolons, commas and line ends that stand outside brackets. */
    static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int i = 0; i <= text.length(); i++) {
            char symbol = i < text.length() ? text.charAt(i) : ';';
            depth += symbol == '(' ? 1 : symbol == ')' ? -1 : 0;
            if (i == text.length() || depth <= 0 && ",;\n".indexOf(symbol) >= 0) {
                items.add(text.substring(from, i).strip());
                from = i + 1;
            }
        }
        items.removeIf(String::isEmpty);
        return items;
    }

    /** A name must come back unchanged when the simulated table is read. */
    private static void requireReadable(String name) {
        Require.that(
                NameList.parse(name).equals(List.of(name)) && !name.matches("(?i)\\?|unknown"),
                "the name of a component",
                "a plain name that a candidates column can hold, such as 1 or pump",
                Text.quoted(name));
    }

    public static Formula of(Kind kind, Model fitted) {
        Map<String, FormulaTerm> terms = new TreeMap<>(Text.NATURAL_ORDER);
        if (kind == Kind.SRP && fitted instanceof RenewalModel renewal) {
            terms.put(NO_COMPONENT, FormulaTerm.of(renewal.life(), kind.setting()));
        } else if (kind == Kind.BATHTUB && fitted instanceof IntensityModel intensity) {
            terms.put(NO_COMPONENT, FormulaTerm.of(intensity, kind.setting()));
        } else if (!kind.isRepaired() && fitted instanceof ComponentModel system) {
            system.components().forEach(part -> requireReadable(part.name()));
            system.components().forEach(part -> terms.put(part.name(), FormulaTerm.of(part.life(), kind.setting())));
            return of(kind, terms);
        } else {
            String suited = fitted instanceof ComponentModel
                    ? "masked or equivalent"
                    : fitted instanceof RenewalModel ? "srp" : "bathtub";
            throw new InputException(
                    "The fitted model cannot give " + Require.id(kind) + " data.",
                    "Simulate " + suited + " data from it, or choose another model.");
        }
        return new Formula(kind, terms, fitted);
    }

    public Kind kind() {
        return kind;
    }

    public Model model() {
        return model;
    }

    /** The names that {@link #with} takes. */
    public List<String> parameters() {
        return terms.entrySet().stream()
                .flatMap(term -> term.getValue().arguments().keySet().stream()
                        .map(argument -> term.getKey().isEmpty() ? argument : term.getKey() + "." + argument))
                .toList();
    }

    public Formula with(String parameter, double value) {
        int dot = parameter.lastIndexOf('.');
        Map<String, FormulaTerm> changed = new TreeMap<>(Text.NATURAL_ORDER);
        changed.putAll(terms);
        changed.compute(
                parameter.substring(0, Math.max(dot, 0)),
                (name, term) -> term.with(parameter.substring(dot + 1), value));
        return of(kind, changed);
    }

    @Override
    public String toString() {
        return Text.list(terms.entrySet().stream()
                .map(term -> (term.getKey().isEmpty() ? "" : term.getKey() + "=") + term.getValue())
                .toList());
    }
}
