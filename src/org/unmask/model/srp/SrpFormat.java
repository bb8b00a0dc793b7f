package org.unmask.model.srp;

import java.util.OptionalInt;
import java.util.Set;
import org.unmask.kind.storage.JsonMembers;
import org.unmask.kind.storage.LifetimeJson;
import org.unmask.kind.storage.ModelFormat;
import org.unmask.model.srp.estimation.RenewalModel;

/** Stores the part's lifetime, and the number of sockets if all systems have the same. */
final class SrpFormat implements ModelFormat<RenewalModel> {
    private static final String RENEWAL = "renewal";
    private static final String SOCKETS = "sockets";

    @Override
    public Set<String> forms() {
        return Set.of(RENEWAL);
    }

    @Override
    public JsonMembers write(RenewalModel model) {
        JsonMembers json = new JsonMembers().put(FORM, RENEWAL);
        model.sockets().ifPresent(sockets -> json.put(SOCKETS, sockets));
        return LifetimeJson.write(model.life(), json);
    }

    @Override
    public RenewalModel read(JsonMembers json) {
        OptionalInt sockets = json.has(SOCKETS) ? OptionalInt.of(json.count(SOCKETS)) : OptionalInt.empty();
        return new RenewalModel(LifetimeJson.read(json), sockets);
    }
}
