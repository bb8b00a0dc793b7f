package org.unmask.inference.bayes;

import static org.unmask.inference.bayes.PriorChoice.PRIOR;
import static org.unmask.life.Parameter.Domain.POSITIVE;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;

/** Priors as users write them: {@code gamma(2, 500)}, or with names, {@code gamma(mean=1, variance=100)}. */
public final class PriorText {
    /** The kinds of prior, each with the names of its usual two arguments and what they must satisfy. */
    enum Kind {
        GAMMA("shape", "scale", "a gamma prior with positive arguments"),
        NORMAL("mean", "sd", "a normal prior with a positive spread"),
        LOGNORMAL("mu", "sigma", "a lognormal prior with a positive spread and a positive mean"),
        UNIFORM("lower", "upper", "a uniform prior whose lower end is below its upper end"),
        TRIANGULAR("lower", "upper", "a triangular prior with its arguments in ascending order");

        private final List<String> arguments;
        private final String requirement;

        Kind(String first, String second, String requirement) {
            this.arguments = List.of(first, second);
            this.requirement = requirement;
        }
    }

    /** Every form, for help texts and messages. */
    static final String FORMS = "gamma(shape, scale), normal(mean, sd), lognormal(mu, sigma), "
            + "uniform(lower, upper), triangular(lower, upper) or triangular(lower, mode, upper)";

    private static final Pattern CALL = Pattern.compile("\\s*([\\p{L}-]+)\\s*\\((.*)\\)\\s*");
    private static final List<String> WITH_MODE = List.of("lower", "mode", "upper");

    private PriorText() {}

    static Prior parse(String text) {
        Matcher call = CALL.matcher(text);
        Require.that(call.matches(), PRIOR, FORMS, Text.quoted(text));
        Kind kind = Require.oneOf(Kind.class, call.group(1), "the kind of " + PRIOR);
        String[] items = call.group(2).split("[,;]", -1);
        List<String> usual = kind == Kind.TRIANGULAR && items.length == WITH_MODE.size() ? WITH_MODE : kind.arguments;
        Require.that(items.length == usual.size(), PRIOR, FORMS + ", with a decimal point", Text.quoted(text));
        List<String> names = new ArrayList<>();
        double[] values = new double[items.length];
        for (int i = 0; i < items.length; i++) {
            int sign = items[i].indexOf('=');
            names.add(sign < 0 ? usual.get(i) : Text.key(items[i].substring(0, sign)));
            values[i] = Require.number(items[i].substring(sign + 1), "an argument of " + PRIOR);
        }
        double[] v = names.equals(usual) ? values : usualArguments(kind, names, values, text);
        check(kind, v, text);
        return switch (kind) {
            case GAMMA -> new Prior.Gamma(v[0], v[1]);
            case NORMAL -> new Prior.Normal(v[0], v[1]);
            case LOGNORMAL -> new Prior.Lognormal(v[0], v[1]);
            case UNIFORM -> new Prior.Uniform(v[0], v[1]);
            case TRIANGULAR -> new Prior.Triangular(v[0], v.length > 2 ? v[1] : (v[0] + v[1]) / 2, v[v.length - 1]);
        };
    }

    /** Converts arguments of other names, such as a mean and a variance. */
    private static double[] usualArguments(Kind kind, List<String> names, double[] v, String text) {
        double variance = names.get(1).equals("sd") ? v[1] * Math.abs(v[1]) : v[1];
        double logVariance = Math.log1p(variance / (v[0] * v[0]));
        return switch (Require.id(kind) + " " + String.join(" ", names)) {
            case "gamma shape rate" -> new double[] {v[0], 1 / v[1]};
            case "gamma mean variance", "gamma mean sd" -> new double[] {v[0] * v[0] / variance, variance / v[0]};
            case "normal mean variance" -> new double[] {v[0], Math.sqrt(variance)};
            case "lognormal mean variance", "lognormal mean sd" ->
                new double[] {Math.log(v[0]) - logVariance / 2, Math.sqrt(logVariance)};
            default ->
                throw new InputException(
                        Text.quoted(text) + " is not valid for " + PRIOR + ".",
                        "Write " + FORMS + ". The first three also take (mean=..., sd=...) and (mean=..., "
                                + "variance=...), and gamma takes (shape=..., rate=...).");
        };
    }

    private static void check(Kind kind, double[] v, String text) {
        double last = v[v.length - 1];
        boolean valid =
                switch (kind) {
                    case GAMMA -> POSITIVE.contains(v[0]) && POSITIVE.contains(v[1]);
                    case NORMAL, LOGNORMAL -> Double.isFinite(v[0]) && POSITIVE.contains(v[1]);
                    case UNIFORM, TRIANGULAR -> POSITIVE.contains(last - v[0]) && v[0] <= v[1] && v[1] <= last;
                };
        Require.that(valid, PRIOR, kind.requirement, Text.quoted(text));
    }

    /** The prior with its arguments named, so that a reader sees how it was understood. */
    public static String describe(Prior prior) {
        if (prior instanceof Prior.Gamma p) {
            return call(Kind.GAMMA, Kind.GAMMA.arguments, p.shape(), p.scale());
        }
        if (prior instanceof Prior.Normal p) {
            return call(Kind.NORMAL, Kind.NORMAL.arguments, p.mean(), p.sd());
        }
        if (prior instanceof Prior.Lognormal p) {
            return call(Kind.LOGNORMAL, Kind.LOGNORMAL.arguments, p.mu(), p.sigma());
        }
        return prior instanceof Prior.Triangular p
                ? call(Kind.TRIANGULAR, WITH_MODE, p.lower(), p.mode(), p.upper())
                : call(Kind.UNIFORM, Kind.UNIFORM.arguments, prior.lower(), prior.upper());
    }

    private static String call(Kind kind, List<String> names, double... values) {
        List<String> arguments = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            arguments.add(names.get(i) + "=" + Text.number(values[i]));
        }
        return Require.id(kind) + "(" + String.join(", ", arguments) + ")";
    }
}
