package org.unmask.task.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.unmask.inference.Model;
import org.unmask.kind.simulate.ObservationWindow;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.task.simulate.ModelSource;
import org.unmask.task.simulate.Scenario;

/**
 * A setting that a study varies, with its values.
 *
 * @param name a part of the design under its option's name, such as {@code systems}, or a parameter of the model, such
 *     as {@code shape} or {@code pump.scale}
 */
public record Factor(String name, List<Double> values) {
    public static final Setting<List<Factor>> VARY = Setting.of("--vary NAME=LIST", "Vary")
            .help("Values of an option or a parameter, as in systems=50,100,200 or pump.shape=1,2;"
                    + " repeat it for a grid.")
            .lines(Factor::parseAll);

    /** One of the factors, as messages name it. */
    private static final String SETTING = "a setting to vary (" + VARY.option() + ")";

    /** A line may hold several factors, as in {@code systems=50,100; masking=0.2,0.8}. */
    private static List<Factor> parseAll(List<String> lines) {
        return lines.stream()
                .flatMap(line -> Arrays.stream(line.split(";")))
                .filter(item -> !item.isBlank())
                .map(Factor::parse)
                .toList();
    }

    private static Factor parse(String text) {
        int sign = text.lastIndexOf('=');
        Require.that(sign > 0, SETTING, "written like systems=50,100,200", Text.quoted(text.strip()));
        List<Double> values = Require.numbers(text.substring(sign + 1), "a value of " + SETTING);
        String name = text.substring(0, sign).strip();
        Require.that(!values.isEmpty(), SETTING, "given with values, as in systems=50,100,200", Text.quoted(name));
        return new Factor(name, values.stream().distinct().toList());
    }

    /** The name in its standard spelling. */
    String key() {
        return key(name);
    }

    private static String key(String name) {
        int dot = name.lastIndexOf('.') + 1;
        return name.substring(0, dot)
                + name.substring(dot).toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
    }

    /** The source with this factor at one of its values. A name that would change nothing in it is refused. */
    <M extends Model> ModelSource<M> apply(ModelSource<M> source, double value) {
        List<String> known = new ArrayList<>();
        List<Setting<?>> design = source.kind().simulation().design();
        List<Setting<?>> numeric = design.stream().filter(Factor::takesNumber).toList();
        for (Setting<?> setting : Setting.join(List.of(Scenario.SYSTEMS, ObservationWindow.END), numeric)) {
            String option = setting.flag().substring("--".length());
            if (option.equals(key())) {
                return source.withSetting(setting, value);
            }
            known.add(option);
        }
        List<String> parameters = source.parameters();
        known.addAll(parameters);
        int place = parameters.stream().map(Factor::key).toList().indexOf(key());
        Require.that(place >= 0, SETTING, "one of " + Text.list(known), Text.quoted(name));
        return source.withParameter(parameters.get(place), value);
    }

    private static boolean takesNumber(Setting<?> setting) {
        Object usual = setting.defaultValue();
        return usual instanceof Number || usual instanceof OptionalDouble || usual instanceof OptionalInt;
    }
}
