package org.unmask.task.storage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.unmask.inference.Model;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.life.Parameter;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/** Each kind of model as a JSON object, whose named parameters stand in the order of {@link Model#parameters()}. */
final class ModelForms {
    private static final List<String> POWER_LAW = List.of("shape", "scale");
    private static final List<String> BATHTUB =
            List.of("inverse_eta0", "early_failures", "beta1", "gamma0", "inverse_eta2", "beta2", "gamma1");

    private ModelForms() {}

    static JsonObject write(Model model) {
        var json = new JsonObject();
        if (model instanceof RenewalModel renewal) {
            json.addProperty("kind", "renewal");
            renewal.sockets().ifPresent(sockets -> json.addProperty("sockets", sockets));
            addLifetime(json, renewal.life());
        } else if (model instanceof ComponentModel system) {
            json.addProperty("kind", "components");
            json.addProperty("required", system.required());
            var components = new JsonArray();
            for (Component component : system.components()) {
                var entry = new JsonObject();
                entry.addProperty("name", component.name());
                addLifetime(entry, component.life());
                components.add(entry);
            }
            json.add("components", components);
        } else {
            boolean bathtub = model instanceof BathtubModel;
            json.addProperty("kind", bathtub ? "bathtub" : "power-law");
            addParameters(json, bathtub ? BATHTUB : POWER_LAW, model.parameters());
        }
        return json;
    }

    /** Throws {@link IllegalArgumentException} with a sentence that says what is wrong. */
    static Model read(JsonMembers json) {
        String kind = json.text("kind");
        return switch (kind) {
            case "renewal" ->
                new RenewalModel(
                        lifetime(json),
                        json.has("sockets") ? OptionalInt.of(json.count("sockets")) : OptionalInt.empty());
            case "components" -> new ComponentModel(components(json), json.count("required"));
            case "bathtub" ->
                new BathtubModel(0, Early.ABSENT, WearOut.ABSENT).withParameters(parameters(json, BATHTUB));
            case "power-law" -> new PowerLawModel(1, 1).withParameters(parameters(json, POWER_LAW));
            default -> throw new IllegalArgumentException(Text.quoted(kind) + " is not a kind of model.");
        };
    }

    private static void addLifetime(JsonObject json, Lifetime life) {
        json.addProperty("distribution", life.family().id());
        addParameters(json, names(life.family()), life.parameters());
    }

    private static void addParameters(JsonObject json, List<String> names, double[] values) {
        var parameters = new JsonObject();
        for (int i = 0; i < values.length; i++) {
            parameters.addProperty(names.get(i), values[i]);
        }
        json.add("parameters", parameters);
    }

    private static List<Component> components(JsonMembers json) {
        List<Component> components = new ArrayList<>();
        for (JsonElement element : json.list("components")) {
            JsonMembers component = JsonMembers.of(element, "components");
            components.add(new Component(component.text("name"), lifetime(component)));
        }
        return components;
    }

    private static Lifetime lifetime(JsonMembers json) {
        String id = json.text("distribution");
        Family family = Families.all().stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Text.quoted(id) + " is not a distribution."));
        return family.of(parameters(json, names(family)));
    }

    private static double[] parameters(JsonMembers json, List<String> names) {
        return names.stream().mapToDouble(json.object("parameters")::number).toArray();
    }

    private static List<String> names(Family family) {
        return family.parameters().stream().map(Parameter::name).toList();
    }
}
