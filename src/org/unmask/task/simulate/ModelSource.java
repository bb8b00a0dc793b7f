package org.unmask.task.simulate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.simulate.Formula;
import org.unmask.kind.simulate.Simulation;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Setting;
import org.unmask.setting.SettingReference;
import org.unmask.setting.Settings;
import org.unmask.table.CovariateColumn;

/**
 * The model to simulate, whether it was described in the settings or fitted.
 *
 * @param formula the model at the use condition, without effects
 * @param fittedColumns the covariates of all the fitted models among which this one was chosen
 * @param settings with what a fitted model supplies where the user gave nothing
 * @param warnings those of the fit that made the model
 */
public record ModelSource<M extends Model>(
        ModelKind<?, M> kind,
        Formula<M> formula,
        CovariatePlan covariates,
        List<CovariateColumn> fittedColumns,
        Settings settings,
        List<String> warnings) {
    public static final Setting<String> GROUP = Setting.of("--group NAME", "Group of the fitted model")
            .help("The group to take, if that model has several.")
            .called("the group")
            .parsed("", (text, setting) -> text.strip());

    /** Where a fitted model comes in: a file on the command line, and a port in KNIME. */
    private static final SettingReference FITTED_MODEL = new SettingReference("", "--model", "Model", "");

    /** One of the fitted models if they are given, and else the model that the settings describe. */
    public static <M extends Model> ModelSource<M> of(
            ModelKind<?, M> kind, Settings settings, Optional<List<FittedModel<?>>> fitted) {
        Simulation<M> simulation = kind.simulation();
        if (fitted.isPresent()) {
            FittedModel<?> chosen = choose(fitted.get(), settings.get(GROUP));
            M model = chosen.as(kind).orElseThrow(() -> unsuited(chosen, kind)).estimate();
            Settings completed = simulation.complete(settings, model, chosen.oldestAge());
            List<String> warnings =
                    chosen.warnings().stream().map("From the fit: "::concat).toList();
            Formula<M> formula = simulation.formulaOf(Models.withEffects(model, Effects.NONE));
            return new ModelSource<>(
                    kind, formula, CovariatePlan.of(model, settings), columnsOf(fitted.get()), completed, warnings);
        }
        String text = settings.get(simulation.formulaSetting());
        if (text.isBlank()) {
            throw new InputException(
                    "There is no model to simulate.",
                    "Give %s, as in %s, or a fitted model (%s)."
                            .formatted(simulation.formulaSetting(), simulation.example(), FITTED_MODEL));
        }
        Formula<M> formula = simulation.parse(text);
        return new ModelSource<>(
                kind, formula, CovariatePlan.of(formula.model(), settings), List.of(), settings, List.of());
    }

    /** The covariates that any of these models has. */
    public static List<CovariateColumn> columnsOf(List<FittedModel<?>> fitted) {
        return UnitCovariates.columns(
                fitted.stream().<Model>map(FittedModel::estimate).toList());
    }

    /** The true model, with its effects. */
    public M model() {
        return Models.withEffects(formula.model(), covariates.effects());
    }

    /** The names that {@link #withParameter} takes. */
    public List<String> parameters() {
        return Stream.concat(formula.parameters().stream(), covariates.parameters().stream())
                .toList();
    }

    /** The model as it stands in a sentence. */
    public String describe() {
        return formula.toString() + covariates;
    }

    private static InputException unsuited(FittedModel<?> fitted, ModelKind<?, ?> wanted) {
        List<String> suited = ModelKinds.all().stream()
                .filter(kind -> fitted.as(kind).isPresent())
                .map(ModelKind::id)
                .toList();
        return new InputException(
                "The fitted model cannot give " + wanted.id() + " data.",
                "Simulate " + String.join(" or ", suited) + " data from it, or choose another model.");
    }

    /** The group may be empty if there is only one. */
    private static FittedModel<?> choose(List<FittedModel<?>> fitted, String group) {
        if (fitted.isEmpty()) {
            throw new InputException(
                    "There is no fitted model.", "Connect one, or describe the model in the settings.");
        }
        List<String> groups = fitted.stream().map(FittedModel::group).toList();
        int place = group.isEmpty() && groups.size() == 1 ? 0 : groups.indexOf(group);
        if (place < 0) {
            String has = group.isEmpty() ? Text.count(groups.size(), "group") : "no group " + Text.quoted(group);
            String choice = "Choose " + GROUP + " among " + Text.quotedList(groups) + ".";
            throw new InputException(
                    "The fitted model has " + has + ".", groups.size() == 1 ? "Leave " + GROUP + " empty." : choice);
        }
        return fitted.get(place);
    }

    public ModelSource<M> withParameter(String parameter, double value) {
        return covariates.parameters().contains(parameter)
                ? new ModelSource<>(kind, formula, covariates.with(parameter, value), fittedColumns, settings, warnings)
                : new ModelSource<>(
                        kind, formula.with(parameter, value), covariates, fittedColumns, settings, warnings);
    }

    public ModelSource<M> withSetting(Setting<?> setting, double value) {
        return new ModelSource<>(
                kind, formula, covariates, fittedColumns, settings.with(setting, Text.exact(value)), warnings);
    }
}
