package org.unmask.model.masked;

import java.util.List;
import java.util.Optional;
import org.unmask.data.life.LifeData;
import org.unmask.inference.FixedValues;
import org.unmask.inference.ParameterName;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.life.Family;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.ListedSets;
import org.unmask.model.masked.estimation.SeriesForm;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;

/** What a model of series systems has besides its {@link Distributions}. */
public record SeriesOptions(MaskingModel masking, FixedValues fixed, CovariateSettings covariates) {
    /** Whether the candidates that are listed depend on which of them was the cause. */
    public enum MaskingModel {
        INDEPENDENT,
        BY_CAUSE
    }

    public static final Setting<MaskingModel> MASKING = Setting.of("--masking MODEL", "Masking")
            .help("independent, or by-cause if the candidates that are listed depend on the true cause, which needs"
                    + " teardown results in a cause column.")
            .key("maskingModel")
            .choice(MaskingModel.INDEPENDENT);

    static final List<Setting<?>> ALL = Setting.join(List.of(MASKING), CovariateSettings.WITH_FIXED_VALUES);

    /** No fleet has the teardowns for more masking probabilities. */
    static final int MOST_PROBABILITIES = 200;

    static SeriesOptions of(Settings settings) {
        return new SeriesOptions(settings.get(MASKING), settings.get(FixedValues.FIX), CovariateSettings.of(settings));
    }

    SeriesOptions withMasking(MaskingModel other) {
        return new SeriesOptions(other, fixed, covariates);
    }

    /** With the fixed values that these families have, as when several families are compared. */
    SeriesOptions forFamilies(Distributions distributions, List<String> components) {
        FixedValues kept = fixed.only(name -> name.parameter().endsWith("]")
                || components.stream().anyMatch(component -> has(distributions.of(component), component, name)));
        return new SeriesOptions(masking, kept, covariates);
    }

    private static boolean has(Family family, String component, ParameterName name) {
        return family.parameterNames().stream().anyMatch(parameter -> name.covers(component, parameter));
    }

    /** Refuses what these data cannot support. Values that are fixed for components they lack are passed over. */
    SeriesForm form(LifeData data, Distributions distributions) {
        var form = new SeriesForm(
                distributions.families(data),
                distributions.commonShape(),
                fixed.only(name -> isFor(name, data.components())),
                covariates.design(data),
                listedSets(data));
        form.requireKnownFixedValues(data.components());
        return form;
    }

    private static boolean isFor(ParameterName name, List<String> components) {
        return name.component().isEmpty() || components.stream().anyMatch(name.component()::equalsIgnoreCase);
    }

    /** A sentence about a value that is fixed for a component that is not among these, if there is one. */
    Optional<String> strayValue(List<String> components) {
        return fixed.only(name -> !isFor(name, components)).all().stream()
                .findFirst()
                .map(held -> "A value is fixed for %s, which is not among the components %s."
                        .formatted(Text.quoted(held.name().component()), Text.quotedList(components)));
    }

    private Optional<ListedSets> listedSets(LifeData data) {
        if (masking == MaskingModel.INDEPENDENT) {
            return Optional.empty();
        }
        ListedSets sets = ListedSets.of(data);
        if (sets.probabilities() > MOST_PROBABILITIES) {
            throw new InputException(
                    ("Masking by cause needs %d probabilities for the %d sets of"
                                    + " candidates, and at most %d can be fitted.")
                            .formatted(sets.probabilities(), sets.masked().size(), MOST_PROBABILITIES),
                    "Join components into assemblies, or choose independent as " + MASKING + ".");
        }
        return Optional.of(sets).filter(listed -> !listed.masked().isEmpty());
    }
}
