package org.unmask.kind.simulate;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.life.Lifetime;
import org.unmask.life.MomentMatching;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;

/**
 * A distribution or an intensity as users write it: {@code weibull(3.9, 7.7)} or {@code weibull(mean=7, variance=4)}.
 *
 * @param parameters the arguments that this form takes by position
 * @param arguments by name, also where the user gave them by position
 * @param setting where it was written, for messages
 */
public record FormulaTerm(String name, List<String> parameters, Map<String, Double> arguments, Object setting) {
    private static final Pattern CALL = Pattern.compile("\\s*([\\p{L}\\d_-]+)\\s*\\(([^()]*)\\)\\s*");

    /** Reads a lifetime family, or one of the other forms, which are given by name with their parameters. */
    public static FormulaTerm parse(String text, Object setting, String example, Map<String, List<String>> otherForms) {
        String shown = Text.quoted(text.strip());
        Matcher call = CALL.matcher(text);
        Require.that(call.matches(), setting, "written like " + example, shown);
        Map<String, List<String>> forms = new HashMap<>(otherForms);
        Families.all().forEach(family -> forms.putIfAbsent(family.id(), family.parameterNames()));
        String name = spelling(call.group(1), forms.keySet());
        Require.that(forms.containsKey(name), setting, "a known form, such as " + example, Text.quoted(call.group(1)));
        List<String> parameters = forms.get(name);
        String form = signature(name, parameters) + ", with decimal points";
        Map<String, Double> arguments = new LinkedHashMap<>();
        for (String item : call.group(2).split("[,;]", -1)) {
            int sign = item.indexOf('=');
            Require.that(sign >= 0 || arguments.size() < parameters.size(), setting, form, shown);
            String key = sign < 0 ? parameters.get(arguments.size()) : spelling(item.substring(0, sign), parameters);
            Double earlier = arguments.put(key, Require.number(item.substring(sign + 1), "an argument of " + setting));
            Require.that(earlier == null, setting, "written with each argument once", shown);
        }
        return new FormulaTerm(name, parameters, arguments, setting);
    }

    /** The known word that differs from the typed one only in case and punctuation; else the typed one's key. */
    private static String spelling(String typed, Collection<String> known) {
        String key = Text.key(typed);
        Stream<String> alike = known.stream().filter(word -> Text.key(word).equals(key));
        return alike.findFirst().orElse(key);
    }

    /** A form as messages show it: {@code weibull(shape, scale)}. */
    public static String signature(String name, List<String> parameters) {
        return name + "(" + String.join(", ", parameters) + ")";
    }

    public static FormulaTerm of(Lifetime life, Object setting) {
        return of(life.family().id(), life.family().parameterNames(), life.parameters(), setting);
    }

    /** The term with a value for each parameter. */
    public static FormulaTerm of(String name, List<String> parameters, double[] values, Object setting) {
        Map<String, Double> arguments = new LinkedHashMap<>();
        parameters.forEach(parameter -> arguments.put(parameter, values[arguments.size()]));
        return new FormulaTerm(name, parameters, arguments, setting);
    }

    FormulaTerm with(String argument, double value) {
        Map<String, Double> changed = new LinkedHashMap<>(arguments);
        changed.put(argument, value);
        return new FormulaTerm(name, parameters, changed, setting);
    }

    /** The lifetime with these parameters, or with this mean and spread. */
    public Lifetime lifetime() {
        Family family = FamilySettings.parse(name, "the family in " + setting);
        if (has(parameters) || !arguments.containsKey("mean")) {
            return checked(() -> family.of(values()));
        }
        double mean = arguments.get("mean");
        boolean meanAlone = has(List.of("mean")) && family.dimension() == 1;
        double sd = arguments.getOrDefault("sd", mean);
        double variance = arguments.getOrDefault("variance", sd * Math.abs(sd));
        boolean complete = meanAlone || has(List.of("mean", "variance")) || has(List.of("mean", "sd"));
        require(complete, "written like " + name + "(mean=7, variance=4) or " + name + "(mean=7, sd=2)");
        require(mean > 0 && variance > 0 && Double.isFinite(mean + variance), "positive in mean and spread");
        return checked(
                () -> meanAlone ? MomentMatching.match(family, mean) : MomentMatching.match(family, mean, variance));
    }

    /** The value of each parameter, all of which must be given. */
    public double[] values() {
        require(has(parameters), signature(name, parameters));
        return parameters.stream().mapToDouble(arguments::get).toArray();
    }

    private boolean has(List<String> exactly) {
        return arguments.keySet().equals(Set.copyOf(exactly));
    }

    public void require(boolean holds, String expected) {
        Require.that(holds, setting, expected, this);
    }

    /** Builds something from this term, and reports values that it refuses as a fault in the setting. */
    public <T> T checked(Supplier<T> construction) {
        try {
            return construction.get();
        } catch (IllegalArgumentException fault) {
            throw new InputException(this + " is not valid for " + setting + ".", fault.getMessage());
        }
    }

    @Override
    public String toString() {
        return arguments.entrySet().stream()
                .map(argument -> argument.getKey() + "=" + Text.number(argument.getValue()))
                .collect(Collectors.joining(", ", name + "(", ")"));
    }
}
