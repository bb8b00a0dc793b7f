package org.unmask.task.storage;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.kind.storage.JsonMembers;
import org.unmask.kind.storage.ModelFormat;
import org.unmask.message.Text;
import org.unmask.model.ModelKinds;
import org.unmask.result.Provenance;

/** One group's model in the model file. A draw is one line of parameters and effects, in the estimate's order. */
final class FittedModelJson {
    private static final String EDITED = "The estimate in the model file does not agree with its draws."
            + " Forecasts follow the draws, and simulations the estimate. If the file was edited, run the fit again;"
            + " if not, do not rely on this model.";

    private static final String OLDEST_AT_USE = "oldest_age_at_use";

    private FittedModelJson() {}

    /** @param provenance the place of its provenance in the file's list, from 1; 0 if it is unknown */
    static <M extends Model> void write(FittedModel<M> model, int provenance, JsonWriter json) throws IOException {
        json.beginObject();
        json.name("group").value(model.group());
        json.name("kind").value(model.kind().id());
        json.name("model").value(model.name());
        json.name("method").value(model.method());
        if (provenance > 0) {
            json.name("provenance").value(provenance);
        }
        json.name("oldest_age").value(model.oldestAge());
        if (!model.oldestAtUse().isEmpty()) {
            json.name(OLDEST_AT_USE).beginObject();
            for (Map.Entry<String, Double> oldest : new TreeMap<>(model.oldestAtUse()).entrySet()) {
                json.name(oldest.getKey()).value(oldest.getValue());
            }
            json.endObject();
        }
        json.name("warnings").beginArray();
        for (String warning : model.warnings()) {
            json.value(warning);
        }
        json.endArray();
        JsonMembers estimate = EffectsJson.write(
                model.estimate().effects(), model.kind().format().write(model.estimate()));
        ModelJson.TREE.write(json.name("estimate"), estimate.json());
        json.name("drawn_around").jsonValue(Arrays.toString(Models.values(model.estimate())));
        json.name("draws").beginArray();
        for (Model draw : model.draws()) {
            json.jsonValue(Arrays.toString(Models.values(draw)));
        }
        json.endArray().endObject();
    }

    /** Throws {@link IllegalArgumentException} with a sentence that says what is wrong. */
    static FittedModel<?> read(JsonMembers json, int version, List<Provenance> provenances) {
        String form = json.object("estimate").text(ModelFormat.FORM);
        String id = version == 1 ? "" : json.text("kind");
        String method = json.text("method");
        ModelKind<?, ?> kind = ModelKinds.all().stream()
                .filter(known -> version == 1 ? known.format().usedMethodInFormat1(method) : id.equals(known.id()))
                .filter(known -> known.format().forms().contains(form))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Text.quoted(form) + " is not a kind of model"
                        + (version == 1 ? "." : " that " + Text.quoted(id) + " fits.")));
        int place = json.has("provenance") ? json.count("provenance") : 0;
        if (place > provenances.size()) {
            throw new IllegalArgumentException("It has no provenance number " + place + ".");
        }
        return read(kind, json, place == 0 ? Provenance.UNKNOWN : provenances.get(place - 1));
    }

    private static Effects reaching(Effects effects, JsonMembers oldest) {
        return effects.withOldestAtUse(effects.components().stream()
                .filter(oldest::has)
                .collect(Collectors.toMap(component -> component, oldest::number)));
    }

    private static <M extends Model> FittedModel<M> read(
            ModelKind<?, M> kind, JsonMembers json, Provenance provenance) {
        JsonMembers stored = json.object("estimate");
        M plain = kind.format().read(stored);
        Effects effects = EffectsJson.read(stored, List.copyOf(plain.lifetimes().keySet()));
        M estimate = Models.withEffects(
                plain, json.has(OLDEST_AT_USE) ? reaching(effects, json.object(OLDEST_AT_USE)) : effects);
        List<double[]> rows = json.rows("draws");
        List<M> draws =
                rows.stream().map(row -> Models.withValues(estimate, row)).toList();
        // An effect without a finite estimate lies outside its draws by design, so only the parameters are tested.
        boolean edited = !rows.isEmpty()
                && (json.has("drawn_around")
                                && EditDetection.differs(Models.values(estimate), json.numbers("drawn_around"))
                        || EditDetection.liesOutside(estimate.parameters(), rows));
        List<String> warnings = new ArrayList<>(json.texts("warnings"));
        if (edited && !warnings.contains(EDITED)) {
            warnings.add(0, EDITED);
        }
        String group = json.text("group");
        String name = json.text("model");
        String method = json.text("method");
        double oldestAge = json.number("oldest_age");
        return new FittedModel<>(kind, group, name, method, estimate, draws, oldestAge, warnings, provenance);
    }
}
