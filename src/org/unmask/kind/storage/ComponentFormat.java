package org.unmask.kind.storage;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/**
 * Stores a system of components: how many must work, and each one's name and lifetime.
 *
 * @param isOwnMethod which methods of fitting mean this kind in format 1
 */
public record ComponentFormat(Predicate<String> isOwnMethod) implements ModelFormat<ComponentModel> {
    private static final String COMPONENTS = "components";

    @Override
    public boolean usedMethodInFormat1(String method) {
        return isOwnMethod.test(method);
    }

    @Override
    public Set<String> forms() {
        return Set.of(COMPONENTS);
    }

    @Override
    public JsonMembers write(ComponentModel model) {
        List<JsonMembers> components = model.components().stream()
                .map(component -> LifetimeJson.write(component.life(), new JsonMembers().put("name", component.name())))
                .toList();
        var json = new JsonMembers().put(FORM, COMPONENTS);
        return json.put("required", model.required()).put(COMPONENTS, components);
    }

    @Override
    public ComponentModel read(JsonMembers json) {
        List<Component> components = json.objects(COMPONENTS).stream()
                .map(component -> new Component(component.text("name"), LifetimeJson.read(component)))
                .toList();
        return new ComponentModel(components, json.count("required"));
    }
}
