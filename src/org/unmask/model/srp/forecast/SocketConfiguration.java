package org.unmask.model.srp.forecast;

import java.util.OptionalInt;
import org.unmask.kind.forecast.UnitConfiguration;
import org.unmask.model.srp.estimation.RenewalModel;

/** A system with so many sockets. */
public record SocketConfiguration(int sockets) implements UnitConfiguration<RenewalModel> {
    @Override
    public RenewalModel applyTo(RenewalModel model) {
        return new RenewalModel(model.life(), OptionalInt.of(sockets));
    }
}
