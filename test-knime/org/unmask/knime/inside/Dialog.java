package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** A node's dialog, through the JSON that KNIME exchanges with the dialog's page. */
final class Dialog {
    private static final String MODEL = "#/properties/model/properties/";

    private final NodeWrapper node;
    private final JsonObject json;

    Dialog(WorkflowNode owner) {
        node = NodeWrapper.of(owner.container());
        String answer = NodeDialogManager.getInstance().getDataServiceManager().callInitialDataService(node);
        json = JsonParser.parseString(answer).getAsJsonObject().getAsJsonObject("result");
        assertThat(json).as(answer).isNotNull();
    }

    /** The values in the dialog, which may be changed before {@link #apply}. */
    JsonObject values() {
        return json.getAsJsonObject("data").getAsJsonObject("model");
    }

    JsonElement value(String path) {
        JsonElement value = values();
        for (String key : path.split("/")) {
            value = value.getAsJsonObject().get(key);
        }
        return value;
    }

    /** Presses OK. */
    void apply() {
        var request = new JsonObject();
        request.add("data", json.get("data"));
        request.add("flowVariableSettings", json.get("flowVariableSettings"));
        String answer =
                NodeDialogManager.getInstance().getDataServiceManager().callApplyDataService(node, request.toString());
        assertThat(JsonParser.parseString(answer)
                        .getAsJsonObject()
                        .get("isApplied")
                        .getAsBoolean())
                .as(answer)
                .isTrue();
    }

    List<String> sections() {
        return elements(json.getAsJsonObject("ui_schema"))
                .map(section -> section.get("label").getAsString())
                .toList();
    }

    /** The controls by the paths of their settings. */
    Map<String, JsonObject> controls() {
        Map<String, JsonObject> controls = new LinkedHashMap<>();
        collect(json.getAsJsonObject("ui_schema"), controls);
        return controls;
    }

    private static void collect(JsonObject element, Map<String, JsonObject> controls) {
        if (element.has("scope")) {
            controls.put(path(element), element);
        } else if (element.has("elements")) {
            elements(element).forEach(child -> collect(child, controls));
        }
    }

    /** The saved values that a drop-down list offers. */
    List<String> choices(String path) {
        return updates()
                .filter(update -> update.has("scope") && path(update).equals(path))
                .filter(update -> update.get("providedOptionName").getAsString().equals("possibleValues"))
                .flatMap(update -> objects(state(update)))
                .map(choice -> choice.get("id").getAsString())
                .toList();
    }

    /** The text of the messages that the dialog shows. */
    List<String> messages() {
        return updates()
                .filter(update -> update.get("providedOptionName").getAsString().equals("message"))
                .map(Dialog::state)
                .filter(value -> value != null && value.isJsonObject())
                .map(message -> message.getAsJsonObject().get("description").getAsString())
                .toList();
    }

    private Stream<JsonObject> updates() {
        return objects(json.get("initialUpdates"));
    }

    private static JsonElement state(JsonObject update) {
        return objects(update.get("values")).findFirst().orElseThrow().get("value");
    }

    private static String path(JsonObject element) {
        return element.get("scope").getAsString().replace(MODEL, "").replace("/properties/", "/");
    }

    private static Stream<JsonObject> elements(JsonObject layout) {
        return objects(layout.get("elements"));
    }

    private static Stream<JsonObject> objects(JsonElement array) {
        return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject);
    }

    @Override
    public String toString() {
        return json.toString();
    }
}
