package org.unmask.task.storage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.inference.covariate.Covariate;
import org.unmask.inference.covariate.CovariateForm;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.storage.JsonMembers;
import org.unmask.message.Text;
import org.unmask.setting.Require;

/** A model's covariates and their effects, as two entries of its estimate in the model file. */
final class EffectsJson {
    private static final String COVARIATES = "covariates";
    private static final String EFFECTS = "effects";

    private EffectsJson() {}

    /** Adds nothing for a model without covariates. */
    static JsonMembers write(Effects effects, JsonMembers estimate) {
        if (effects.isEmpty()) {
            return estimate;
        }
        List<JsonMembers> components = effects.components().stream()
                .map(name -> new JsonMembers()
                        .put("component", name)
                        .putParameters(
                                effects.names(), effects.of(List.of(name)).values()))
                .toList();
        return estimate.put(
                        COVARIATES,
                        effects.covariates().stream().map(EffectsJson::write).toList())
                .put(EFFECTS, components);
    }

    private static JsonMembers write(Covariate covariate) {
        var json = new JsonMembers().put("name", covariate.name()).put("form", Require.id(covariate.form()));
        if (covariate.isCategory()) {
            return json.putTexts("levels", covariate.levels()).put("use", covariate.show(covariate.use()));
        }
        return json.put("use", covariate.use()).put("least", covariate.least()).put("greatest", covariate.greatest());
    }

    /**
     * Throws {@link IllegalArgumentException} with a sentence that says what is wrong.
     *
     * @param lives the components of the model that they belong to
     */
    static Effects read(JsonMembers estimate, List<String> lives) {
        if (!estimate.has(COVARIATES) && !estimate.has(EFFECTS)) {
            return Effects.NONE;
        }
        List<Covariate> covariates = estimate.objects(COVARIATES).stream()
                .map(EffectsJson::covariate)
                .toList();
        List<String> names = new Effects(covariates, List.of(), new double[0]).names();
        List<JsonMembers> stored = estimate.objects(EFFECTS);
        List<String> components =
                stored.stream().map(each -> each.text("component")).toList();
        if (!components.containsAll(lives)) {
            throw new IllegalArgumentException("It lacks the effects of a component.");
        }
        double[] values = stored.stream()
                .flatMapToDouble(each -> Arrays.stream(each.parameters(names)))
                .toArray();
        return new Effects(covariates, components, values);
    }

    private static Covariate covariate(JsonMembers json) {
        String word = json.text("form");
        CovariateForm form = Stream.of(CovariateForm.values())
                .filter(known -> Require.id(known).equals(word))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Text.quoted(word) + " is not a form of covariate."));
        String name = json.text("name");
        if (form == CovariateForm.CATEGORY) {
            List<String> levels = json.texts("levels");
            return Covariate.category(name, levels, levels.indexOf(json.text("use")));
        }
        return Covariate.number(name, form, json.number("use"), json.number("least"), json.number("greatest"));
    }
}
