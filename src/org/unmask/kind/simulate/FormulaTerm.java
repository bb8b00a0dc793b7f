package org.unmask.kind.simulate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.life.MomentMatching;
import org.unmask.life.Parameter;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.setting.Require;

/**
 * A distribution or an intensity as users write it: {@code weibull(3.9, 7.7)} or {@code weibull(mean=7, variance=4)}.
 *
 * @param arguments by name, also where the user gave them by position
 * @param setting where it was written, for messages
 */
record FormulaTerm(String name, Map<String, Double> arguments, String setting) {
    private static final String BATHTUB = "bathtub";
    private static final String POWER_LAW = "power-law";
    private static final String UNIFORM = "uniform";

    private static final Pattern CALL = Pattern.compile("\\s*([\\p{L}-]+)\\s*\\(([^()]*)\\)\\s*");
    private static final Map<String, List<String>> OTHER_FORMS = Map.of(
            BATHTUB, List.of("eta0", "eta1", "beta1", "eta2", "beta2", "gamma0", "gamma1"),
            POWER_LAW, List.of("shape", "scale"),
            UNIFORM, List.of("from", "to"));

    static FormulaTerm parse(String text, String setting, String example) {
        Matcher call = CALL.matcher(text);
        Require.that(call.matches(), setting, "written like " + example, Text.quoted(text.strip()));
        String name = OTHER_FORMS.keySet().stream()
                .filter(form -> Text.key(form).equals(Text.key(call.group(1))))
                .findFirst()
                .orElse(Text.key(call.group(1)));
        List<String> usual = usualArguments(name);
        Require.that(!usual.isEmpty(), setting, "a known form, such as " + example, Text.quoted(call.group(1)));
        String form = "%s(%s), with decimal points".formatted(name, String.join(", ", usual));
        Map<String, Double> arguments = new LinkedHashMap<>();
        for (String item : call.group(2).split("[,;]", -1)) {
            int sign = item.indexOf('=');
            Require.that(sign >= 0 || arguments.size() < usual.size(), setting, form, Text.quoted(text.strip()));
            String key = sign < 0 ? usual.get(arguments.size()) : Text.key(item.substring(0, sign));
            Double earlier = arguments.put(key, Require.number(item.substring(sign + 1), "an argument of " + setting));
            Require.that(earlier == null, setting, "written with each argument once", Text.quoted(text.strip()));
        }
        return new FormulaTerm(name, arguments, setting);
    }

    private static List<String> usualArguments(String name) {
        return Families.all().stream()
                .filter(family -> family.id().equals(name))
                .map(family -> family.parameters().stream().map(Parameter::name).toList())
                .findFirst()
                .orElse(OTHER_FORMS.getOrDefault(name, List.of()));
    }

    static FormulaTerm of(Lifetime life, String setting) {
        return of(life.family().id(), life.parameters(), setting);
    }

    static FormulaTerm of(IntensityModel model, String setting) {
        if (!(model instanceof BathtubModel bathtub)) {
            return of(POWER_LAW, model.parameters(), setting);
        }
        Map<String, Double> arguments = new LinkedHashMap<>();
        if (bathtub.rate() > 0) {
            arguments.put("eta0", 1 / bathtub.rate());
        }
        if (bathtub.early().isPresent()) {
            arguments.put("eta1", bathtub.early().scale());
            arguments.put("beta1", bathtub.early().shape());
            arguments.put("gamma0", bathtub.early().end());
        }
        if (bathtub.wearOut().isPresent()) {
            arguments.put("eta2", bathtub.wearOut().scale());
            arguments.put("beta2", bathtub.wearOut().shape());
            arguments.put("gamma1", bathtub.wearOut().start());
        }
        return new FormulaTerm(BATHTUB, arguments, setting);
    }

    private static FormulaTerm of(String name, double[] values, String setting) {
        Map<String, Double> arguments = new LinkedHashMap<>();
        usualArguments(name).forEach(argument -> arguments.put(argument, values[arguments.size()]));
        return new FormulaTerm(name, arguments, setting);
    }

    FormulaTerm with(String argument, double value) {
        Map<String, Double> changed = new LinkedHashMap<>(arguments);
        changed.put(argument, value);
        return new FormulaTerm(name, changed, setting);
    }

    Lifetime lifetime() {
        Family family = Require.oneOf(Families.all(), Family::id, name, "the family in " + setting);
        if (!arguments.containsKey("mean")) {
            return checked(() -> family.of(usualValues()));
        }
        double mean = arguments.get("mean");
        double sd = arguments.getOrDefault("sd", mean);
        double variance = arguments.getOrDefault("variance", sd * Math.abs(sd));
        require(
                takes("mean", "variance") || takes("mean", "sd") || takes("mean") && family.dimension() == 1,
                "written like " + name + "(mean=7, variance=4) or " + name + "(mean=7, sd=2)");
        require(mean > 0 && variance > 0 && Double.isFinite(mean + variance), "positive in mean and spread");
        return checked(() -> MomentMatching.match(family, mean, variance));
    }

    Ages ages() {
        if (!name.equals(UNIFORM)) {
            return new Ages.Distributed(lifetime());
        }
        double[] range = usualValues();
        require(range[0] >= 0 && range[0] < range[1] && Double.isFinite(range[1]), "a range of ages, smaller first");
        return new Ages.Uniform(range[0], range[1]);
    }

    IntensityModel intensity() {
        if (name.equals(POWER_LAW)) {
            double[] values = usualValues();
            return checked(() -> new PowerLawModel(values[0], values[1]));
        }
        require(
                name.equals(BATHTUB) && usualArguments(name).containsAll(arguments.keySet()),
                "bathtub(" + String.join(", ", usualArguments(BATHTUB)) + ") or power-law(shape, scale)");
        double[] first = phase("eta1", "beta1", "gamma0");
        double[] last = phase("eta2", "beta2", "gamma1");
        return checked(() -> {
            Early early = first.length == 0 ? Early.ABSENT : Early.of(first[0], first[1], first[2]);
            WearOut wearOut = last.length == 0 ? WearOut.ABSENT : WearOut.of(last[0], last[1], last[2]);
            return arguments.containsKey("eta0")
                    ? BathtubModel.of(arguments.get("eta0"), early, wearOut)
                    : new BathtubModel(0, early, wearOut);
        });
    }

    /** The values of a phase; none if it is absent. */
    private double[] phase(String... names) {
        double[] given = Arrays.stream(names)
                .filter(arguments::containsKey)
                .mapToDouble(arguments::get)
                .toArray();
        require(
                given.length == 0 || given.length == names.length,
                "written with all of " + Text.list(List.of(names)) + ", or with none");
        return given;
    }

    private double[] usualValues() {
        List<String> usual = usualArguments(name);
        require(takes(usual.toArray(String[]::new)), name + "(" + String.join(", ", usual) + ")");
        return usual.stream().mapToDouble(arguments::get).toArray();
    }

    private boolean takes(String... names) {
        return arguments.keySet().equals(Set.of(names));
    }

    private void require(boolean holds, String expected) {
        Require.that(holds, setting, expected, this);
    }

    private <T> T checked(Supplier<T> construction) {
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
