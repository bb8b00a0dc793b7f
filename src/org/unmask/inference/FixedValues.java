package org.unmask.inference;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;

/** The parameters that the user holds at given values. They are not estimated, and no criterion counts them. */
public record FixedValues(List<Held> all) {
    public static final FixedValues NONE = new FixedValues(List.of());

    public static final Setting<FixedValues> FIX = Setting.of("--fix NAME=VALUE", "Fixed parameters")
            .help("Hold a parameter at a known value, as in shape=2 or pump.shape=2; repeat it for more.")
            .key("fixedParameters")
            .called("a fixed parameter")
            .lines(FixedValues::parse);

    /** One parameter's value, in the user's time unit and at the use condition. */
    public record Held(ParameterName name, double value) {
        /** Reads {@code shape=2}, {@code pump.shape=2} or {@code pump.effect[plant=B]=0}. */
        static Held parse(String text) {
            int sign = text.lastIndexOf('=');
            var name = ParameterName.parse(text.substring(0, Math.max(sign, 0)));
            Require.that(!name.parameter().isEmpty(), FIX, "written like shape=2 or pump.shape=2", Text.quoted(text));
            String what = "the fixed value of " + Text.quoted(name.toString());
            return new Held(name, Require.number(text.substring(sign + 1), what));
        }

        @Override
        public String toString() {
            return name + "=" + Text.exact(value);
        }
    }

    public FixedValues {
        all = List.copyOf(all);
    }

    private static FixedValues parse(List<String> lines) {
        List<Held> all = lines.stream().map(Held::parse).toList();
        Set<String> names = new HashSet<>();
        for (Held held : all) {
            if (!names.add(held.name.toString().toLowerCase(Locale.ROOT))) {
                throw new InputException(
                        Text.quoted(held.name.toString()) + " is fixed twice.",
                        "Remove one of the values (" + FIX.option() + ").");
            }
        }
        return new FixedValues(all);
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** Those of the values whose names pass a test. */
    public FixedValues only(Predicate<ParameterName> kept) {
        return new FixedValues(all.stream().filter(held -> kept.test(held.name)).toList());
    }

    /** The value of one component's parameter. One that names the component overrides one that does not. */
    public OptionalDouble valueOf(String component, String parameter) {
        return find(component, parameter).stream().mapToDouble(Held::value).findAny();
    }

    public boolean holds(String component, String parameter) {
        return find(component, parameter).isPresent();
    }

    private Optional<Held> find(String component, String parameter) {
        return all.stream()
                .filter(held -> held.name.covers(component, parameter))
                .max(Comparator.comparing(held -> !held.name.component().isEmpty()));
    }

    /** Refuses a value for which the map has no slot. It is most likely misspelt, and would be ignored in silence. */
    public FixedValues requireIn(ParameterMap map) {
        return requireAmong(map.slots().stream()
                .map(slot ->
                        new ParameterName(slot.component(), slot.parameter().name()))
                .toList());
    }

    /** Refuses a value for anything but these parameters. */
    public FixedValues requireAmong(List<ParameterName> known) {
        for (Held held : all) {
            if (known.stream().noneMatch(name -> held.name.covers(name.component(), name.parameter()))) {
                List<String> names = known.stream().map(ParameterName::toString).toList();
                throw new InputException(
                        "%s is fixed, but the model has no such parameter."
                                .formatted(Text.quoted(held.name.toString())),
                        "It has %s; correct or remove the value (%s).".formatted(Text.quotedList(names), FIX.option()));
            }
        }
        return this;
    }

    /** The map with these values held. Those for which it has no slot are passed over; see {@link #requireIn}. */
    public ParameterMap applyTo(ParameterMap map) {
        ParameterMap result = map;
        for (int slot = 0; slot < map.slots().size(); slot++) {
            ModelParameter target = map.slots().get(slot);
            Optional<Held> held = find(target.component(), target.parameter().name());
            if (held.isPresent()) {
                result = holding(result, slot, held.get(), map.coordinateOf(slot) >= 0);
            }
        }
        return result;
    }

    private static ParameterMap holding(ParameterMap map, int slot, Held held, boolean wasFree) {
        ParameterMap changed;
        try {
            changed = map.fixing(slot, held.value);
        } catch (IllegalArgumentException outOfDomain) {
            throw new InputException(held + " is not valid for " + FIX + ".", outOfDomain.getMessage());
        }
        boolean fixedThroughAnother = wasFree && map.coordinateOf(slot) < 0;
        if (fixedThroughAnother && Math.abs(map.fixedValue(slot) - held.value) > 1e-9 * Math.abs(held.value)) {
            throw new InputException(
                    "%s contradicts the value %s of a component that shares this parameter."
                            .formatted(held, Text.number(map.fixedValue(slot))),
                    "Give them one value (" + FIX.option() + "), or do not share it.");
        }
        return changed;
    }

    /** The values as they stand in a sentence. */
    @Override
    public String toString() {
        return Text.list(all.stream().map(Held::toString).toList());
    }
}
