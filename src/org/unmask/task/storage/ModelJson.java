package org.unmask.task.storage;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unmask.inference.Models;
import org.unmask.kind.FittedModel;
import org.unmask.kind.storage.JsonMembers;
import org.unmask.message.EstimationException;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Provenance;

/**
 * The text of {@code model.json} and of KNIME's model port. Numbers are written with all their digits, and groups are
 * written and read one at a time.
 */
public final class ModelJson {
    static final TypeAdapter<JsonElement> TREE = new Gson().getAdapter(JsonElement.class);

    private static final String FORMAT = "unmask-model";
    private static final int VERSION = 3;

    private ModelJson() {}

    /** Throws {@link EstimationException} if a model holds a NaN or an infinity, for which JSON has no number. */
    public static void requireFinite(List<FittedModel<?>> models) {
        for (FittedModel<?> model : models) {
            boolean finite = Stream.concat(Stream.of(model.estimate()), model.draws().stream())
                    .flatMapToDouble(each -> Arrays.stream(Models.values(each)))
                    .allMatch(Double::isFinite);
            if (!finite || !Double.isFinite(model.oldestAge())) {
                String group = model.group().isEmpty() ? "" : " of the group " + Text.quoted(model.group());
                throw new EstimationException(
                        "The model" + group + " cannot be stored: it holds a number that is not finite.");
            }
        }
    }

    /** Writes the models, or nothing if they fail {@link #requireFinite}. The writer is flushed and stays open. */
    public static void write(List<FittedModel<?>> models, Writer writer) throws IOException {
        requireFinite(models);
        List<Provenance> provenances = models.stream()
                .map(FittedModel::provenance)
                .filter(provenance -> !provenance.equals(Provenance.UNKNOWN))
                .distinct()
                .toList();
        var json = new JsonWriter(writer);
        json.setIndent("  ");
        json.beginObject().name("format").value(FORMAT).name("version").value(VERSION);
        json.name("provenance").beginArray();
        for (Provenance provenance : provenances) {
            TREE.write(json, toJson(provenance).json());
        }
        json.endArray().name("models").beginArray();
        for (FittedModel<?> model : models) {
            FittedModelJson.write(model, provenances.indexOf(model.provenance()) + 1, json);
        }
        json.endArray().endObject();
        writer.write('\n');
        writer.flush();
    }

    /**
     * Throws {@link InputException} if the text is not a model, is damaged, or is from a later version. A model whose
     * estimate was edited away from its draws gains a warning.
     */
    public static List<FittedModel<?>> read(Reader reader) throws IOException {
        var json = new JsonReader(reader);
        var head = new JsonMembers(readToFormat(json));
        try {
            return readRest(json, head);
        } catch (EOFException cut) {
            throw damaged("It ends too early.");
        } catch (MalformedJsonException | CharacterCodingException | IllegalStateException broken) {
            throw damaged("It is not valid JSON at " + Text.quoted(json.getPath()) + ".");
        } catch (IllegalArgumentException wrong) {
            throw damaged(wrong.getMessage());
        }
    }

    /** The entries up to that of the format, which is the first unless a database or a tool has reordered them. */
    private static JsonObject readToFormat(JsonReader json) throws IOException {
        var head = new JsonObject();
        try {
            json.beginObject();
            while (!head.has("format")) {
                head.add(json.nextName(), TREE.read(json));
            }
        } catch (EOFException | MalformedJsonException | CharacterCodingException | IllegalStateException other) {
            head.remove("format");
        }
        if (!new JsonPrimitive(FORMAT).equals(head.get("format"))) {
            throw new InputException(
                    "This is not a model file of Unmask.", "Give the model.json that a fit wrote with its results.");
        }
        return head;
    }

    /** Models that come before the version or the provenance wait as a tree until those are known. */
    private static List<FittedModel<?>> readRest(JsonReader json, JsonMembers head) throws IOException {
        List<FittedModel<?>> models = null;
        while (json.hasNext()) {
            String name = json.nextName();
            if (name.equals("models") && head.has("version") && (version(head) == 1 || head.has("provenance"))) {
                models = readModels(json, head);
            } else {
                head.json().add(name, TREE.read(json));
            }
        }
        json.endObject();
        if (json.peek() != JsonToken.END_DOCUMENT) {
            throw damaged("More text follows its end.");
        }
        Function<JsonMembers, FittedModel<?>> reader = modelReader(head);
        return models != null
                ? models
                : head.objects("models").stream().map(reader).toList();
    }

    private static int version(JsonMembers head) {
        int version = head.count("version");
        if (version > VERSION) {
            throw new InputException(
                    "The model was saved by a later version of Unmask, in format %s; this one reads up to format %s."
                            .formatted(version, VERSION),
                    "Update Unmask, or run the fit again with this version.");
        }
        return version;
    }

    /** Reads one model of a file with this head. */
    private static Function<JsonMembers, FittedModel<?>> modelReader(JsonMembers head) {
        int version = version(head);
        List<JsonMembers> stored = version == 1 ? List.of() : head.objects("provenance");
        List<Provenance> provenances =
                stored.stream().map(ModelJson::readProvenance).toList();
        Set<String> groups = new HashSet<>();
        return json -> {
            FittedModel<?> model = FittedModelJson.read(json, version, provenances);
            if (!groups.add(model.group())) {
                throw damaged("It has two models for the group " + Text.quoted(model.group()) + ".");
            }
            return model;
        };
    }

    private static List<FittedModel<?>> readModels(JsonReader json, JsonMembers head) throws IOException {
        Function<JsonMembers, FittedModel<?>> reader = modelReader(head);
        List<FittedModel<?>> models = new ArrayList<>();
        json.beginArray();
        while (json.hasNext()) {
            models.add(reader.apply(JsonMembers.of(TREE.read(json), "models")));
        }
        json.endArray();
        return models;
    }

    private static InputException damaged(String how) {
        return new InputException("The model file is damaged. " + how, "Run the fit again to get a new one.");
    }

    private static JsonMembers toJson(Provenance provenance) {
        List<JsonMembers> inputs = provenance.inputs().stream()
                .map(input -> new JsonMembers().put("name", input.name()).put("columns", input.columns()))
                .toList();
        return new JsonMembers()
                .put("unmask_version", provenance.version())
                .put("settings", provenance.settings())
                .put("inputs", inputs);
    }

    private static Provenance readProvenance(JsonMembers json) {
        List<Provenance.Input> inputs = json.objects("inputs").stream()
                .map(input -> new Provenance.Input(input.text("name"), input.textsByName("columns")))
                .toList();
        return new Provenance(json.text("unmask_version"), json.textsByName("settings"), inputs);
    }
}
