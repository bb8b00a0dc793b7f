package org.unmask.task.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unmask.inference.Model;
import org.unmask.inference.covariate.Covariate;
import org.unmask.inference.covariate.CovariateForm;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.CovariateColumn;
import org.unmask.task.simulate.SimulatedCovariate.Entered;

/** How simulated systems differ: the values of their covariates, and the true effects of those. */
public final class CovariatePlan {
    public static final Setting<List<String>> COVARIATE = Setting.of("--covariate NAME[:FORM]=VALUES", "Covariates")
            .help("A covariate with values that take turns, as in celsius:arrhenius=150,190,220 or plant=A,B, or that"
                    + " are drawn, as in 'load:log=uniform(0.5,2)'; repeat it for more.")
            .key("covariates")
            .called("a covariate")
            .lines(lines -> lines);

    static final List<Setting<?>> SETTINGS = List.of(
            COVARIATE,
            TrueEffects.EFFECT,
            CovariateSettings.USE.withHelp(
                    "A covariate's value at which the described lives hold (default: its mean, or its first level)."));

    private final List<SimulatedCovariate> covariates;
    private final Effects effects;

    private CovariatePlan(List<SimulatedCovariate> covariates, Effects effects) {
        this.covariates = covariates;
        this.effects = effects;
    }

    /** The model's own covariates and effects, with what the settings change or add. */
    static CovariatePlan of(Model model, Settings settings) {
        Map<String, Entered> entered = entered(settings);
        List<SimulatedCovariate> all = new ArrayList<>();
        for (Covariate fitted : model.effects().covariates()) {
            Entered values = entered.remove(key(fitted.name()));
            all.add(values == null ? SimulatedCovariate.asFitted(fitted) : SimulatedCovariate.of(values, fitted));
        }
        List<String> added = entered.values().stream().map(Entered::name).toList();
        if (added.isEmpty()
                && !all.isEmpty()
                && !settings.get(CovariateSettings.USE).isEmpty()) {
            throw new InputException(
                    "A fitted model has its own use condition.",
                    "Remove %s. To simulate systems at one value, give that with the covariate (%s)."
                            .formatted(CovariateSettings.USE, COVARIATE.option("NAME=VALUE")));
        }
        Map<String, String> use = CovariateSettings.valuesByName(settings, CovariateSettings.USE, added);
        for (Entered each : entered.values()) {
            all.add(SimulatedCovariate.of(each, Optional.ofNullable(use.get(each.name()))));
        }
        List<Covariate> held = all.stream().map(SimulatedCovariate::covariate).toList();
        return new CovariatePlan(all, TrueEffects.of(model, held, settings));
    }

    private static Map<String, Entered> entered(Settings settings) {
        Map<String, Entered> entered = new LinkedHashMap<>();
        for (String line : settings.get(COVARIATE)) {
            Entered each = Entered.parse(line, COVARIATE);
            boolean isNew = entered.put(key(each.name()), each) == null;
            Require.that(isNew, COVARIATE, "a name that is used once", Text.quoted(each.name()));
        }
        return entered;
    }

    static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    /** The columns that follow a generator's own: those of the fitted models, and then those that the settings add. */
    static List<Column> columns(List<CovariateColumn> fitted, Settings settings) {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (CovariateColumn each : fitted) {
            columns.putIfAbsent(key(each.name()), column(each.name(), each.holds() == CovariateColumn.Holds.LEVELS));
        }
        entered(settings)
                .forEach((key, each) ->
                        columns.putIfAbsent(key, column(each.name(), each.form() == CovariateForm.CATEGORY)));
        return List.copyOf(columns.values());
    }

    private static Column column(String name, boolean isCategory) {
        return new Column(name, isCategory ? Column.Type.TEXT : Column.Type.NUMBER);
    }

    List<SimulatedCovariate> covariates() {
        return covariates;
    }

    public Effects effects() {
        return effects;
    }

    /** The names that {@link #with} takes. */
    List<String> parameters() {
        return TrueEffects.parameters(effects);
    }

    CovariatePlan with(String parameter, double value) {
        return new CovariatePlan(covariates, TrueEffects.with(effects, parameter, value));
    }

    /** The settings with which a fit takes these covariates, at the same use condition. */
    public Settings forFit(Settings settings) {
        String chosen = effects.covariates().stream()
                .map(each -> each.name() + ":" + Require.id(each.form()))
                .collect(Collectors.joining("\n"));
        String use = effects.covariates().stream()
                .map(each -> each.name() + "=" + (each.isCategory() ? each.show(each.use()) : Text.exact(each.use())))
                .collect(Collectors.joining("\n"));
        return settings.with(CovariateSettings.COVARIATE, chosen).with(CovariateSettings.USE, use);
    }

    /** What follows a formula in a sentence; empty without covariates. */
    @Override
    public String toString() {
        return effects.isEmpty()
                ? ""
                : " at %s, with %s".formatted(effects.describe(effects.useCondition()), TrueEffects.describe(effects));
    }
}
