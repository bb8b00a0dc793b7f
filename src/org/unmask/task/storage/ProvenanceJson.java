package org.unmask.task.storage;

import java.util.List;
import org.unmask.kind.storage.JsonMembers;
import org.unmask.result.Provenance;

/** The record of how a model was made, as a JSON object. */
final class ProvenanceJson {
    private ProvenanceJson() {}

    static JsonMembers write(Provenance provenance) {
        List<JsonMembers> inputs = provenance.inputs().stream()
                .map(input -> new JsonMembers().put("name", input.name()).put("columns", input.columns()))
                .toList();
        return new JsonMembers()
                .put("unmask_version", provenance.version())
                .put("settings", provenance.settings())
                .put("inputs", inputs);
    }

    static Provenance read(JsonMembers json) {
        List<Provenance.Input> inputs = json.objects("inputs").stream()
                .map(input -> new Provenance.Input(input.text("name"), input.textsByName("columns")))
                .toList();
        return new Provenance(json.text("unmask_version"), json.textsByName("settings"), inputs);
    }
}
