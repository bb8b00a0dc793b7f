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
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.ModelKinds;

/**
 * The text of {@code model.json} and of KNIME's model port. Numbers are written with all their digits, and groups are
 * written and read one at a time. A draw is one line: its parameters in the order in which the estimate names them.
 */
public final class ModelJson {
    private static final String FORMAT = "unmask-model";
    private static final int VERSION = 1;
    private static final String REFIT = "Run the fit again to get a new one.";
    private static final TypeAdapter<JsonElement> TREE = new Gson().getAdapter(JsonElement.class);

    private ModelJson() {}

    /** Writes the models and flushes the writer, which stays open. */
    public static void write(List<FittedModel<?>> models, Writer writer) throws IOException {
        var json = new JsonWriter(writer);
        json.setIndent("  ");
        json.beginObject().name("format").value(FORMAT).name("version").value(VERSION);
        json.name("models").beginArray();
        for (FittedModel<?> model : models) {
            write(model, json);
        }
        json.endArray().endObject();
        writer.write('\n');
        writer.flush();
    }

    private static void write(FittedModel<?> model, JsonWriter json) throws IOException {
        json.beginObject();
        json.name("group").value(model.group());
        json.name("model").value(model.name());
        json.name("method").value(model.method());
        json.name("oldest_age").value(model.oldestAge());
        json.name("warnings").beginArray();
        for (String warning : model.warnings()) {
            json.value(warning);
        }
        json.endArray();
        TREE.write(json.name("estimate"), ModelForms.write(model.estimate()));
        json.name("draws").beginArray();
        for (Model draw : model.draws()) {
            json.jsonValue(Arrays.toString(draw.parameters()));
        }
        json.endArray().endObject();
    }

    /** Throws {@link InputException} if the text is not a model, is damaged, or is from a later version. */
    public static List<FittedModel<?>> read(Reader reader) throws IOException {
        var json = new JsonReader(reader);
        JsonObject head = readToFormat(json);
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

    /** Models that come before the version wait as a tree until it is known. */
    private static List<FittedModel<?>> readRest(JsonReader json, JsonObject head) throws IOException {
        List<FittedModel<?>> models = null;
        while (json.hasNext()) {
            String name = json.nextName();
            if (name.equals("models") && head.has("version")) {
                requireVersion(head);
                models = readModels(json);
            } else {
                head.add(name, TREE.read(json));
            }
        }
        json.endObject();
        if (json.peek() != JsonToken.END_DOCUMENT) {
            throw damaged("More text follows its end.");
        }
        requireVersion(head);
        return models != null
                ? models
                : readModels(new JsonReader(new StringReader(
                        JsonMembers.of(head, "the file").list("models").toString())));
    }

    private static void requireVersion(JsonObject head) {
        if (!head.has("version")) {
            throw damaged("The entry \"version\" is missing.");
        }
        int version = JsonMembers.count(head.get("version"), "version");
        if (version > VERSION) {
            throw new InputException(
                    "The model was saved by a later version of Unmask, in format %s; this one reads format %s."
                            .formatted(version, VERSION),
                    "Update Unmask, or run the fit again with this version.");
        }
    }

    private static List<FittedModel<?>> readModels(JsonReader json) throws IOException {
        List<FittedModel<?>> models = new ArrayList<>();
        Set<String> groups = new HashSet<>();
        json.beginArray();
        while (json.hasNext()) {
            FittedModel<?> model = model(JsonMembers.of(TREE.read(json), "models"));
            if (!groups.add(model.group())) {
                throw damaged("It has two models for the group " + Text.quoted(model.group()) + ".");
            }
            models.add(model);
        }
        json.endArray();
        return models;
    }

    private static FittedModel<?> model(JsonMembers json) {
        Model estimate = ModelForms.read(json.object("estimate"));
        List<Model> draws = new ArrayList<>();
        for (JsonElement draw : json.list("draws")) {
            draws.add(estimate.withParameters(JsonMembers.list(draw, "draws").asList().stream()
                    .mapToDouble(value -> JsonMembers.number(value, "draws"))
                    .toArray()));
        }
        List<String> warnings = json.list("warnings").asList().stream()
                .map(warning -> JsonMembers.text(warning, "warnings"))
                .toList();
        return ModelKinds.fitted(
                json.text("group"),
                json.text("model"),
                json.text("method"),
                estimate,
                draws,
                json.number("oldest_age"),
                warnings);
    }

    private static InputException damaged(String how) {
        return new InputException("The model file is damaged. " + how, REFIT);
    }
}
