package org.unmask.task.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.unmask.kind.simulate.Ages;
import org.unmask.kind.simulate.Formula;
import org.unmask.kind.simulate.SimulationDesign;
import org.unmask.kind.simulate.SimulationDesign.Inspections;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.task.simulate.Kind;

/**
 * A setting that a study varies, with its values.
 *
 * @param name a part of the design under its option's name, such as {@code systems}, or a parameter of the model, such
 *     as {@code shape} or {@code pump.scale}
 */
public record Factor(String name, List<Double> values) {
    static final String SETTING = "a setting to vary (--vary)";

    public Factor {
        name = name.strip();
        values = List.copyOf(values);
        Require.that(!values.isEmpty(), SETTING, "given with values, as in systems=50,100,200", Text.quoted(name));
    }

    /** Reads factors as users type them, on separate lines or as {@code systems=50,100; masking=0.2,0.8}. */
    public static List<Factor> parseAll(String text) {
        return Arrays.stream(text.split("[;\\n]"))
                .filter(item -> !item.isBlank())
                .map(Factor::parse)
                .toList();
    }

    private static Factor parse(String text) {
        int sign = text.lastIndexOf('=');
        Require.that(sign > 0, SETTING, "written like systems=50,100,200", Text.quoted(text.strip()));
        List<Double> values = Require.numbers(text.substring(sign + 1), "a value of " + SETTING);
        return new Factor(text.substring(0, sign), values.stream().distinct().toList());
    }

    /** The name with the spelling that {@link #apply} knows. */
    String key() {
        int dot = name.lastIndexOf('.') + 1;
        return name.substring(0, dot)
                + name.substring(dot).toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
    }

    /** Refuses a name that would change nothing in this kind of simulation. */
    void requireKnown(Formula formula) {
        List<String> known = new ArrayList<>(partsOfDesign(formula.kind()));
        known.addAll(formula.parameters());
        Require.that(known.contains(key()), SETTING, "one of " + Text.list(known), Text.quoted(name));
    }

    private static List<String> partsOfDesign(Kind kind) {
        return switch (kind) {
            case SRP -> List.of("systems", "end", "sockets");
            case BATHTUB -> List.of("systems", "end");
            case MASKED, EQUIVALENT ->
                List.of("systems", "end", "masking", "censor-quantile", "inspect-every", "inspected");
        };
    }

    Formula apply(Formula formula, double value) {
        return formula.parameters().contains(key()) ? formula.with(key(), value) : formula;
    }

    SimulationDesign apply(SimulationDesign design, double value) {
        Inspections inspections = design.inspections();
        return switch (key()) {
            case "systems" -> design.withSystems(whole(value));
            case "sockets" -> design.withSockets(whole(value));
            case "end" -> design.withWindow(design.window().withEnd(new Ages.Fixed(value)));
            case "censor-quantile" -> design.withWindow(design.window().withCensorQuantile(value));
            case "masking" -> design.withMasking(value);
            case "inspect-every" ->
                design.withInspections(new Inspections(OptionalDouble.of(value), inspections.share()));
            case "inspected" ->
                design.withInspections(new Inspections(inspections.interval(), OptionalDouble.of(value)));
            default -> design;
        };
    }

    private int whole(double value) {
        Require.that(value == (int) value, "the number of " + key() + " (--vary)", "a whole number", value);
        return (int) value;
    }
}
