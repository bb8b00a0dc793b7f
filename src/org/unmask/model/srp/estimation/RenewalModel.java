package org.unmask.model.srp.estimation;

import java.util.Map;
import java.util.OptionalInt;
import org.unmask.inference.Model;
import org.unmask.life.Lifetime;

/**
 * Systems that hold like parts in several sockets, each replaced by a new one when it fails.
 *
 * @param sockets the number in a system, if all systems have the same
 */
public record RenewalModel(Lifetime life, OptionalInt sockets) implements Model {
    @Override
    public Map<String, Lifetime> lifetimes() {
        return Map.of("", life);
    }

    @Override
    public double[] parameters() {
        return life.parameters();
    }

    @Override
    public RenewalModel withParameters(double[] parameters) {
        return new RenewalModel(life.family().of(parameters), sockets);
    }
}
