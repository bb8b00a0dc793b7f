package org.unmask.kind.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.unmask.message.Text;

/** The model to simulate, with parameters that can be named and changed: {@code shape}, or {@code pump.scale}. */
public record Formula<M>(M model, Map<String, FormulaTerm> terms, Function<Map<String, FormulaTerm>, M> builder) {
    private static final String NO_COMPONENT = "";

    /** A formula of one term. */
    public static <M> Formula<M> of(FormulaTerm term, Function<FormulaTerm, M> builder) {
        return of(builder.apply(term), term, builder);
    }

    /** A model with the term that describes it. The builder is only needed once a parameter is changed. */
    public static <M> Formula<M> of(M model, FormulaTerm term, Function<FormulaTerm, M> builder) {
        return new Formula<>(model, Map.of(NO_COMPONENT, term), terms -> builder.apply(terms.get(NO_COMPONENT)));
    }

    /** A formula with a term for each component, by its name. */
    static <M> Formula<M> ofComponents(Map<String, FormulaTerm> terms, Function<Map<String, FormulaTerm>, M> builder) {
        return new Formula<>(builder.apply(terms), terms, builder);
    }

    /** Splits a list at the semicolons, commas and line ends that stand outside brackets. */
    public static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int i = 0; i <= text.length(); i++) {
            char symbol = i < text.length() ? text.charAt(i) : ';';
            depth += (symbol == '(' ? 1 : 0) - (symbol == ')' ? 1 : 0);
            if (i == text.length() || depth <= 0 && ",;\n".indexOf(symbol) >= 0) {
                items.add(text.substring(from, i).strip());
                from = i + 1;
            }
        }
        items.removeIf(String::isEmpty);
        return items;
    }

    /** The names that {@link #with} takes. */
    public List<String> parameters() {
        return terms.entrySet().stream()
                .flatMap(term -> term.getValue().arguments().keySet().stream()
                        .map(argument -> term.getKey().isEmpty() ? argument : term.getKey() + "." + argument))
                .toList();
    }

    public Formula<M> with(String parameter, double value) {
        int dot = parameter.lastIndexOf('.');
        Map<String, FormulaTerm> changed = new LinkedHashMap<>(terms);
        String component = dot < 0 ? NO_COMPONENT : parameter.substring(0, dot);
        changed.put(component, terms.get(component).with(parameter.substring(dot + 1), value));
        return ofComponents(changed, builder);
    }

    @Override
    public String toString() {
        return Text.list(terms.entrySet().stream()
                .map(term -> (term.getKey().isEmpty() ? "" : term.getKey() + "=") + term.getValue())
                .toList());
    }
}
