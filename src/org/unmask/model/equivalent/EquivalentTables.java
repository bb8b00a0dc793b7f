package org.unmask.model.equivalent;

import java.util.List;
import org.unmask.model.equivalent.estimation.Equivalents;
import org.unmask.model.equivalent.estimation.MixedSystems;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The tables of Equivalent-Failure EM. */
final class EquivalentTables {
    /** What the records amount to for each component: so many failures in so much time on test. */
    static final TableSpec EQUIVALENTS = TableSpec.grouped("equivalents")
            .text("component", "shared_rate")
            .integer("systems")
            .number("equivalent_failures", "equivalent_time");

    /** The rates after each EM step; iteration 0 holds the starting values. */
    static final TableSpec TRACE =
            TableSpec.grouped("trace").integer("iteration").text("component").number("rate", "log_likelihood");

    private EquivalentTables() {}

    static Rows equivalents(RateFit fit, SharedRates shared) {
        MixedSystems systems = fit.systems();
        Equivalents equivalents = fit.equivalents();
        return sink -> {
            for (int j = 0; j < systems.components().size(); j++) {
                double failures = fit.isZero(j) ? 0 : equivalents.failures(j);
                sink.add(
                        systems.components().get(j),
                        shared.names().get(j),
                        systems.systems(j),
                        failures,
                        equivalents.time(j));
            }
        };
    }

    static Rows trace(RateFit fit) {
        List<String> components = fit.systems().components();
        return sink -> {
            List<RateFit.Iterate> trace = fit.trace();
            for (int i = 0; i < trace.size(); i++) {
                RateFit.Iterate step = trace.get(i);
                for (int j = 0; j < components.size(); j++) {
                    sink.add(i, components.get(j), step.rates()[j], step.logLikelihood());
                }
            }
        };
    }
}
