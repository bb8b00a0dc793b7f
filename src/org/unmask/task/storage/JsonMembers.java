package org.unmask.task.storage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** The members of a JSON object, by type. A missing or mistyped one is an {@link IllegalArgumentException}. */
record JsonMembers(JsonObject json) {
    static JsonMembers of(JsonElement element, String name) {
        require(element.isJsonObject(), name, "an object");
        return new JsonMembers(element.getAsJsonObject());
    }

    static String text(JsonElement element, String name) {
        require(element.isJsonPrimitive() && element.getAsJsonPrimitive().isString(), name, "text");
        return element.getAsString();
    }

    static double number(JsonElement element, String name) {
        boolean numeric =
                element.isJsonPrimitive() && element.getAsJsonPrimitive().isNumber();
        double value = numeric ? element.getAsDouble() : Double.NaN;
        require(Double.isFinite(value), name, "a number");
        return value;
    }

    static int count(JsonElement element, String name) {
        double value = number(element, name);
        require(value >= 1 && value == (int) value, name, "a positive whole number");
        return (int) value;
    }

    static JsonArray list(JsonElement element, String name) {
        require(element.isJsonArray(), name, "a list");
        return element.getAsJsonArray();
    }

    boolean has(String name) {
        return json.has(name);
    }

    JsonMembers object(String name) {
        return of(get(name), name);
    }

    String text(String name) {
        return text(get(name), name);
    }

    double number(String name) {
        return number(get(name), name);
    }

    int count(String name) {
        return count(get(name), name);
    }

    JsonArray list(String name) {
        return list(get(name), name);
    }

    private JsonElement get(String name) {
        if (!has(name)) {
            throw new IllegalArgumentException("The entry \"" + name + "\" is missing.");
        }
        return json.get(name);
    }

    private static void require(boolean holds, String name, String expected) {
        if (!holds) {
            throw new IllegalArgumentException(
                    "Where \"" + name + "\" needs " + expected + " it holds something else.");
        }
    }
}
