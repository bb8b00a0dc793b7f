package org.unmask.task.simulate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.inference.covariate.Covariate;
import org.unmask.inference.covariate.CovariateForm;
import org.unmask.kind.covariate.CovariateChoice;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.simulate.FormulaTerm;
import org.unmask.life.Lifetime;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.numerics.StandardNormal;
import org.unmask.setting.Require;

/**
 * A covariate, and the values that simulated systems have of it.
 *
 * @param listed the values that take turns; empty if they are drawn
 * @param quantile the value below which a share of the draws lie
 */
record SimulatedCovariate(Covariate covariate, double[] listed, DoubleUnaryOperator quantile) {
    private static final String EXAMPLES = "celsius:arrhenius=150,190,220, load:log=uniform(0.5,2) or plant=A,B";
    private static final Map<String, List<String>> FORMS =
            Map.of("uniform", List.of("from", "to"), "normal", List.of("mean", "sd"));

    /** Random values stand for themselves by this many quantiles, where their mean or range is needed. */
    private static final int QUANTILES = 1000;

    /** A covariate as the user wrote it: {@code NAME[:FORM]=VALUES}. */
    record Entered(CovariateChoice choice, String values, Object setting) {
        static Entered parse(String text, Object setting) {
            int sign = text.indexOf('=');
            String values = text.substring(sign + 1).strip();
            Require.that(sign > 0 && !values.isEmpty(), setting, "written like " + EXAMPLES, Text.quoted(text));
            return new Entered(CovariateChoice.parse(text.substring(0, sign).strip(), setting), values, setting);
        }

        String name() {
            return choice.column();
        }

        /** The form that was given, or else that which the values suggest. */
        CovariateForm form() {
            boolean isNumber = isDrawn() || items().stream().allMatch(item -> item.matches("[+-]?\\.?\\d[\\d.eE+-]*"));
            return choice.form().orElse(isNumber ? CovariateForm.LINEAR : CovariateForm.CATEGORY);
        }

        private boolean isDrawn() {
            return values.matches("[\\p{L}\\d_-]+\\s*\\(.*[\\d.]\\s*\\)")
                    && choice.form().orElse(null) != CovariateForm.CATEGORY;
        }

        private List<String> items() {
            return Stream.of(values.split(",", -1)).map(String::strip).toList();
        }
    }

    /** A covariate of a fitted model: its levels take turns, and a number is spread evenly over the fitted range. */
    static SimulatedCovariate asFitted(Covariate covariate) {
        double least = covariate.least();
        double range = covariate.greatest() - least;
        if (covariate.isCategory() || range == 0) {
            return listed(
                    covariate,
                    IntStream.rangeClosed(0, (int) range)
                            .mapToDouble(i -> least + i)
                            .toArray());
        }
        return new SimulatedCovariate(covariate, new double[0], share -> least + share * range);
    }

    /** Other values for a covariate of a fitted model. */
    static SimulatedCovariate of(Entered entered, Covariate fitted) {
        String what = "the form of the fitted covariate " + Text.quoted(fitted.name());
        CovariateForm form = entered.choice.form().orElse(fitted.form());
        Require.that(form == fitted.form(), what, Require.id(fitted.form()), Require.id(form));
        if (fitted.isCategory()) {
            return listed(
                    fitted,
                    entered.items().stream()
                            .mapToDouble(item -> level(fitted, item))
                            .toArray());
        }
        SimulatedCovariate values = ofNumbers(entered, form, Optional.empty());
        return new SimulatedCovariate(fitted, values.listed, values.quantile);
    }

    /** A covariate of a described model. Unless it is given, the use condition is the mean, or the first level. */
    static SimulatedCovariate of(Entered entered, Optional<String> use) {
        if (entered.form() != CovariateForm.CATEGORY) {
            return ofNumbers(entered, entered.form(), use);
        }
        List<String> items = entered.items();
        Require.that(!items.contains(""), entered.setting, "a list of levels", Text.quoted(entered.values));
        List<String> levels =
                items.stream().distinct().sorted(Text.NATURAL_ORDER).toList();
        int atUse = level(Covariate.category(entered.name(), levels, 0), use.orElse(items.get(0)));
        return listed(
                Covariate.category(entered.name(), levels, atUse),
                items.stream().mapToDouble(levels::indexOf).toArray());
    }

    private static int level(Covariate category, String text) {
        return category.findLevel(text)
                .orElseThrow(() -> new InputException(
                        "The covariate %s has no level %s.".formatted(Text.quoted(category.name()), Text.quoted(text)),
                        "Choose among " + Text.quotedList(category.levels()) + "."));
    }

    private static SimulatedCovariate listed(Covariate covariate, double[] values) {
        return new SimulatedCovariate(covariate, values, share -> values[(int) (share * values.length)]);
    }

    private static SimulatedCovariate ofNumbers(Entered entered, CovariateForm form, Optional<String> use) {
        String of = " of the covariate " + Text.quoted(entered.name());
        DoubleUnaryOperator quantile = entered.isDrawn() ? distribution(entered) : null;
        double[] typical = entered.isDrawn()
                ? IntStream.range(0, QUANTILES)
                        .mapToDouble(i -> quantile.applyAsDouble((i + 0.5) / QUANTILES))
                        .toArray()
                : entered.items().stream()
                        .mapToDouble(item -> Require.number(item, "a value" + of))
                        .toArray();
        var all = DoubleStream.of(typical).summaryStatistics();
        double atUse = use.map(text -> Require.number(text, CovariateSettings.USE + of))
                .orElse(Double.parseDouble(Text.number(all.getAverage())));
        Require.that(form.allows(all.getMin()), "a value" + of, form.domain(), all.getMin());
        Require.that(form.allows(all.getMax()), "a value" + of, form.domain(), all.getMax());
        Require.that(form.allows(atUse), CovariateSettings.USE + of, form.domain(), atUse);
        var covariate = Covariate.number(entered.name(), form, atUse, all.getMin(), all.getMax());
        return entered.isDrawn()
                ? new SimulatedCovariate(covariate, new double[0], quantile)
                : listed(covariate, typical);
    }

    private static DoubleUnaryOperator distribution(Entered entered) {
        FormulaTerm term = FormulaTerm.parse(entered.values, entered.setting, "uniform(0.5, 2)", FORMS);
        if (!FORMS.containsKey(term.name())) {
            Lifetime life = term.lifetime();
            return life::quantile;
        }
        double first = term.values()[0];
        double second = term.values()[1];
        if (term.name().equals("uniform")) {
            term.require(first < second, "a range, smaller first");
            return share -> first + share * (second - first);
        }
        term.require(second > 0, "given a positive sd");
        return share -> first + second * StandardNormal.quantile(share);
    }

    boolean isListed() {
        return listed.length > 0;
    }

    /** A random value that the form allows. */
    double draw(RandomGenerator random) {
        double value;
        do {
            value = quantile.applyAsDouble(random.nextDouble());
        } while (!covariate.form().allows(value));
        return value;
    }

    /** A value as a cell of the simulated table. */
    Object cell(double value) {
        return covariate.isCategory() ? covariate.show(value) : (Object) value;
    }
}
