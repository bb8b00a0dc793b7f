package org.unmask.kind.storage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The members of a JSON object, by type. Reading a missing or mistyped one is an {@link IllegalArgumentException}. */
public record JsonMembers(JsonObject json) {
    private static final String PARAMETERS = "parameters";

    /** An object without members. */
    public JsonMembers() {
        this(new JsonObject());
    }

    /** The element as an object; the name is that of the entry that holds it. */
    public static JsonMembers of(JsonElement element, String name) {
        require(element.isJsonObject(), name, "an object");
        return new JsonMembers(element.getAsJsonObject());
    }

    public JsonMembers put(String name, String text) {
        json.addProperty(name, text);
        return this;
    }

    public JsonMembers put(String name, Number number) {
        json.addProperty(name, number);
        return this;
    }

    public JsonMembers put(String name, List<JsonMembers> objects) {
        var list = new JsonArray();
        objects.forEach(object -> list.add(object.json));
        json.add(name, list);
        return this;
    }

    public JsonMembers put(String name, Map<String, String> texts) {
        var object = new JsonMembers();
        texts.forEach(object::put);
        json.add(name, object.json);
        return this;
    }

    public JsonMembers putTexts(String name, List<String> texts) {
        var list = new JsonArray();
        texts.forEach(list::add);
        json.add(name, list);
        return this;
    }

    /** Adds the object {@code parameters}, which holds each value under its name. */
    public JsonMembers putParameters(List<String> names, double[] values) {
        var parameters = new JsonMembers();
        for (int i = 0; i < values.length; i++) {
            parameters.put(names.get(i), values[i]);
        }
        json.add(PARAMETERS, parameters.json);
        return this;
    }

    /** The values that {@link #putParameters} stored, in the order of these names. */
    public double[] parameters(List<String> names) {
        return names.stream().mapToDouble(object(PARAMETERS)::number).toArray();
    }

    public boolean has(String name) {
        return json.has(name);
    }

    public JsonMembers object(String name) {
        return of(get(name), name);
    }

    public List<JsonMembers> objects(String name) {
        return items(get(name), name).map(item -> of(item, name)).toList();
    }

    public String text(String name) {
        return text(get(name), name);
    }

    public List<String> texts(String name) {
        return items(get(name), name).map(item -> text(item, name)).toList();
    }

    /** An object whose members are all text. */
    public Map<String, String> textsByName(String name) {
        Map<String, String> texts = new LinkedHashMap<>();
        object(name).json.asMap().forEach((key, value) -> texts.put(key, text(value, key)));
        return texts;
    }

    public double number(String name) {
        return number(get(name), name);
    }

    public double[] numbers(String name) {
        return numbers(get(name), name);
    }

    /** A list of lists of numbers. */
    public List<double[]> rows(String name) {
        return items(get(name), name).map(row -> numbers(row, name)).toList();
    }

    public int count(String name) {
        double value = number(name);
        require(value >= 1 && value == (int) value, name, "a positive whole number");
        return (int) value;
    }

    private JsonElement get(String name) {
        if (!has(name)) {
            throw new IllegalArgumentException("The entry \"" + name + "\" is missing.");
        }
        return json.get(name);
    }

    private static String text(JsonElement element, String name) {
        require(element instanceof JsonPrimitive primitive && primitive.isString(), name, "text");
        return element.getAsString();
    }

    private static double number(JsonElement element, String name) {
        boolean numeric = element instanceof JsonPrimitive primitive && primitive.isNumber();
        double value = numeric ? element.getAsDouble() : Double.NaN;
        require(Double.isFinite(value), name, "a number");
        return value;
    }

    private static double[] numbers(JsonElement element, String name) {
        return items(element, name).mapToDouble(item -> number(item, name)).toArray();
    }

    private static Stream<JsonElement> items(JsonElement element, String name) {
        require(element.isJsonArray(), name, "a list");
        return element.getAsJsonArray().asList().stream();
    }

    private static void require(boolean holds, String name, String expected) {
        if (!holds) {
            throw new IllegalArgumentException(
                    "Where \"" + name + "\" needs " + expected + " it holds something else.");
        }
    }
}
