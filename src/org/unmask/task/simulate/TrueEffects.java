package org.unmask.task.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.inference.Model;
import org.unmask.inference.ParameterName;
import org.unmask.inference.covariate.Covariate;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.fit.FitTables;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;

/** The effects of a simulated model, as the user enters and varies them. */
public final class TrueEffects {
    public static final Setting<List<String>> EFFECT = Setting.of("--effect NAME=VALUE", "Effects")
            .help("A true effect, as in celsius=0.7, plant=B=-0.3 or pump.load=-1.5; repeat it for more. Any other is"
                    + " 0, or as fitted.")
            .key("effects")
            .called("an effect")
            .lines(lines -> lines);

    private record Given(ParameterName name, double value) {}

    private TrueEffects() {}

    /** The model's own effects and those that were entered, for covariates that begin with the model's. */
    static Effects of(Model model, List<Covariate> covariates, Settings settings) {
        Effects fitted = model.effects();
        List<String> components = model.lifetimes().isEmpty()
                ? List.of(FitTables.NO_COMPONENT)
                : List.copyOf(model.lifetimes().keySet());
        int count = covariates.stream().mapToInt(Covariate::effectCount).sum();
        int kept = fitted.names().size();
        double[] values = new double[components.size() * count];
        Arrays.setAll(values, i -> i % count < kept ? fitted.value(components.get(i / count), i % count) : 0);
        Effects start = covariates.isEmpty() ? Effects.NONE : new Effects(covariates, components, values);
        Effects effects = start;
        // An effect that names its component overrides one that does not.
        for (Given given : settings.get(EFFECT).stream()
                .map(line -> parse(line, start))
                .sorted(Comparator.comparing(each -> !each.name.component().isEmpty()))
                .toList()) {
            effects = with(effects, given.name.toString(), given.value);
        }
        return effects;
    }

    /** Reads {@code [COMPONENT.]NAME[=LEVEL]=VALUE}, where the name may also be that of the parameters table. */
    private static Given parse(String line, Effects effects) {
        int sign = line.lastIndexOf('=');
        String typed = line.substring(0, Math.max(sign, 0)).strip();
        ParameterName name = names(effects).stream()
                .filter(known -> typed.equalsIgnoreCase(known.toString()) || typed.equalsIgnoreCase(shortened(known)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Text.quoted(line) + " gives no effect of the model a value.", remedy(effects)));
        return new Given(name, Require.number(line.substring(sign + 1), "the effect " + Text.quoted(typed)));
    }

    private static String remedy(Effects effects) {
        List<String> known = names(effects).stream().map(TrueEffects::shortened).toList();
        return known.isEmpty()
                ? "Add " + CovariatePlan.COVARIATE + " first."
                : "Write it as NAME=VALUE, with a name among %s. A level that is the use condition has no effect."
                        .formatted(Text.quotedList(known));
    }

    private static String shortened(ParameterName name) {
        String effect = name.parameter();
        return new ParameterName(name.component(), effect.substring(effect.indexOf('[') + 1, effect.length() - 1))
                .toString();
    }

    /** Each effect for all components at once, and then for each. */
    private static List<ParameterName> names(Effects effects) {
        return Stream.concat(Stream.of(FitTables.NO_COMPONENT), effects.components().stream())
                .distinct()
                .flatMap(component -> effects.names().stream().map(effect -> new ParameterName(component, effect)))
                .toList();
    }

    static List<String> parameters(Effects effects) {
        return names(effects).stream().map(ParameterName::toString).toList();
    }

    /** The effects with one of the {@link #parameters} changed. */
    static Effects with(Effects effects, String parameter, double value) {
        ParameterName name = ParameterName.parse(parameter);
        List<String> own = effects.names();
        double[] values = effects.values().clone();
        for (String component : effects.components()) {
            IntStream.range(0, own.size())
                    .filter(effect -> name.covers(component, own.get(effect)))
                    .forEach(effect -> values[effects.place(component, effect)] = value);
        }
        return effects.withValues(values);
    }

    /** Those that are not 0, as they stand in a sentence. */
    static String describe(Effects effects) {
        List<String> own = effects.names();
        List<String> items = new ArrayList<>();
        for (String component : effects.components()) {
            IntStream.range(0, own.size())
                    .filter(effect -> effects.value(component, effect) != 0)
                    .forEach(effect -> items.add(new ParameterName(component, own.get(effect)) + "="
                            + Text.number(effects.value(component, effect))));
        }
        return items.isEmpty() ? "no effects" : Text.list(items);
    }
}
