package org.unmask.model.masked;

import java.util.List;
import java.util.Set;
import org.unmask.kind.storage.ComponentFormat;
import org.unmask.kind.storage.JsonMembers;
import org.unmask.kind.storage.ModelFormat;
import org.unmask.message.Text;
import org.unmask.system.ComponentModel;
import org.unmask.system.Masking;

/** Stores the components, and the masking probabilities if they depend on the cause. */
final class MaskedFormat implements ModelFormat<ComponentModel> {
    private static final String MASKING = "masking";

    private final ComponentFormat components = new ComponentFormat(method -> !method.equals("em"));

    @Override
    public boolean usedMethodInFormat1(String method) {
        return components.usedMethodInFormat1(method);
    }

    @Override
    public Set<String> forms() {
        return components.forms();
    }

    @Override
    public JsonMembers write(ComponentModel model) {
        List<JsonMembers> entries = model.masking().entries().stream()
                .map(entry -> new JsonMembers()
                        .put("component", entry.component())
                        .put("candidates", entry.candidates())
                        .put("probability", entry.probability()))
                .toList();
        JsonMembers json = components.write(model);
        return entries.isEmpty() ? json : json.put(MASKING, entries);
    }

    @Override
    public ComponentModel read(JsonMembers json) {
        ComponentModel model = components.read(json);
        if (!json.has(MASKING)) {
            return model;
        }
        List<Masking.Entry> entries = json.objects(MASKING).stream()
                .map(entry -> new Masking.Entry(
                        entry.text("component"), entry.text("candidates"), entry.number("probability")))
                .toList();
        for (Masking.Entry entry : entries) {
            if (!model.lifetimes().containsKey(entry.component())) {
                throw new IllegalArgumentException(
                        "The masking names " + Text.quoted(entry.component()) + ", which is not a component.");
            }
        }
        return model.withMasking(new Masking(entries));
    }
}
