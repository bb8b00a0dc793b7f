package org.unmask.kind.covariate;

import java.util.List;
import java.util.stream.IntStream;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.inference.covariate.Covariate;
import org.unmask.inference.covariate.CovariateForm;
import org.unmask.inference.covariate.Effects;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.CovariateColumn;
import org.unmask.table.Covariates;

/** Applies a fitted model's effects to the units of any table, such as a fleet to forecast. */
public final class UnitCovariates {
    private UnitCovariates() {}

    /** The columns that a table of units needs for any of these models. */
    public static List<CovariateColumn> columns(List<? extends Model> models) {
        return models.stream()
                .flatMap(model -> model.effects().covariates().stream())
                .map(covariate -> column(covariate.name(), covariate.form()))
                .distinct()
                .toList();
    }

    static CovariateColumn column(String name, CovariateForm form) {
        return new CovariateColumn(
                name,
                form == CovariateForm.CATEGORY ? CovariateColumn.Holds.LEVELS : CovariateColumn.Holds.NUMBERS,
                form.floor());
    }

    /**
     * The model, without effects, of a unit with these covariates. A covariate that the unit does not have is at its
     * use condition. Throws {@link InputException} for a level that the model does not know, or an impossible number.
     */
    public static <M extends Model> M modelOf(M model, Covariates unit) {
        return model.effects().isEmpty() ? model : Models.at(model, condition(model.effects(), unit));
    }

    /** A unit's condition, which is the same for a fit's estimate and all its draws; see {@link #modelOf}. */
    public static double[] condition(Effects effects, Covariates unit) {
        return effects.covariates().stream()
                .mapToDouble(covariate -> IntStream.range(0, unit.size())
                        .filter(j -> unit.name(j).equalsIgnoreCase(covariate.name()))
                        .mapToDouble(j -> value(covariate, unit, j))
                        .findFirst()
                        .orElse(covariate.use()))
                .toArray();
    }

    private static double value(Covariate covariate, Covariates unit, int j) {
        String name = Text.quoted(covariate.name());
        String cell = unit.isNumber(j) ? Text.exact(unit.number(j)) : unit.level(j);
        if (covariate.isCategory()) {
            return covariate
                    .findLevel(cell)
                    .orElseThrow(() -> new InputException(
                            "The model does not know the level %s of the covariate %s."
                                    .formatted(Text.quoted(cell), name),
                            "Give these units the likest of %s, or fit again with units of that level."
                                    .formatted(Text.quotedList(covariate.levels()))));
        }
        if (!unit.isNumber(j) || !covariate.form().allows(unit.number(j))) {
            throw new InputException(
                    "%s is not valid for the covariate %s.".formatted(cell, name),
                    "It must be " + covariate.form().domain() + ".");
        }
        return unit.number(j);
    }

    /** The names of the covariates in which a condition lies far outside the data of the fit. */
    public static List<String> farOutside(Effects effects, double[] condition) {
        return IntStream.range(0, condition.length)
                .filter(c -> effects.covariates().get(c).isFarOutside(condition[c]))
                .mapToObj(c -> effects.covariates().get(c).name())
                .toList();
    }
}
