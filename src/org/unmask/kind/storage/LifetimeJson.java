package org.unmask.kind.storage;

import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.message.Text;

/** A lifetime as the entries {@code distribution} and {@code parameters} of a JSON object. */
public final class LifetimeJson {
    private LifetimeJson() {}

    /** Adds the entries to the object, and returns it. */
    public static JsonMembers write(Lifetime life, JsonMembers json) {
        return json.put("distribution", life.family().id())
                .putParameters(life.family().parameterNames(), life.parameters());
    }

    public static Lifetime read(JsonMembers json) {
        String id = json.text("distribution");
        Family family = Families.all().stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Text.quoted(id) + " is not a distribution."));
        return family.of(json.parameters(family.parameterNames()));
    }
}
