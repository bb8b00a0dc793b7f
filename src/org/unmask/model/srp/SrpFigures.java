package org.unmask.model.srp;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.unmask.data.history.MeanCumulativeFunction;
import org.unmask.execution.Execution;
import org.unmask.inference.Quantity;
import org.unmask.kind.fit.Curve;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.GroupFit;
import org.unmask.message.Text;
import org.unmask.model.srp.estimation.RenewalFunction;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.SocketFleet;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;

/** The charts of an SRP fit. Failures are counted per system, or per socket if systems differ in their sockets. */
record SrpFigures(SocketFleet fleet, Estimation<RenewalModel> estimation) {
    void addTo(GroupFit<?> result) {
        result.figure(this::failures).figure(this::reliability).figure(this::hazard);
    }

    /** The fleet's mean cumulative function. */
    static Layer observed(SocketFleet fleet) {
        double shownSockets = fleet.sockets().orElse(1);
        var observed = MeanCumulativeFunction.of(fleet.systems(), system -> system.sockets() / shownSockets);
        return new Layer.Steps("Observed", Layer.INK, observed.ages(), observed.values());
    }

    /** The axis of {@link #observed}. */
    static Axis failureAxis(SocketFleet fleet) {
        return new Axis("Failures per " + (fleet.sockets().isPresent() ? "system" : "socket"), Axis.Spacing.FROM_ZERO);
    }

    private Figure failures() {
        int sockets = fleet.sockets().orElse(1);
        Map<RenewalModel, RenewalFunction> solved = new IdentityHashMap<>();
        Layer fitted = band(age -> Quantity.positive(model -> sockets
                * solved.computeIfAbsent(model, m -> new RenewalFunction(m.life(), fleet.oldestAge()))
                        .at(age)));
        return new Figure(
                "Cumulative failures, observed and fitted",
                "The steps are the fleet's mean cumulative function, which assumes no distribution. Where they stray"
                        + " far from the band, try another distribution.",
                new Axis("Age of the system", Axis.Spacing.FROM_ZERO),
                failureAxis(fleet),
                List.of(fitted, observed(fleet)));
    }

    private Figure reliability() {
        return ofPart(
                "Reliability of one part",
                "The probability that a part still works at each age.",
                new Axis("Reliability", Axis.Spacing.PERCENT),
                SrpFit.PART::reliabilityAt);
    }

    private Figure hazard() {
        return ofPart(
                "Hazard of one part",
                "The failure rate of a part that has lasted to each age. A rising curve means wear.",
                new Axis("Failures per unit of age", Axis.Spacing.FROM_ZERO),
                SrpFit.PART::hazardAt);
    }

    private Figure ofPart(String title, String caption, Axis y, DoubleFunction<Quantity<RenewalModel>> quantity) {
        return new Figure(
                title, caption, new Axis("Age of the part", Axis.Spacing.FROM_ZERO), y, List.of(band(quantity)));
    }

    private Layer band(DoubleFunction<Quantity<RenewalModel>> quantity) {
        String family = estimation.model().life().family().title();
        String confidence = Text.percent(estimation.settings().confidence());
        Curve curve = Curve.of(Curve.grid(fleet.oldestAge()), quantity, estimation.uncertainty(), Execution.SERIAL);
        return curve.band("Fitted " + family + ", with " + confidence + " band", 0);
    }
}
