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
        // With covariates the model is that of one condition, and the fleet's failures are drawn level by level.
        if (estimation.model().effects().isEmpty()) {
            result.figure(this::failures);
        }
        result.figure(this::reliability).figure(this::hazard);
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
        String caption = "The steps are the fleet's mean cumulative function, which assumes no distribution. Where they"
                + " stray far from the band, try another distribution.";
        var age = new Axis("Age of the system", Axis.Spacing.FROM_ZERO);
        List<Layer> layers = List.of(fitted, observed(fleet));
        return new Figure("Cumulative failures, observed and fitted", caption, age, failureAxis(fleet), layers);
    }

    private Figure reliability() {
        String caption = "The probability that a part still works at each age.";
        var y = new Axis("Reliability", Axis.Spacing.PERCENT);
        return ofPart("Reliability of one part", caption, y, SrpFit.PART::reliabilityAt);
    }

    private Figure hazard() {
        String caption = "The failure rate of a part that has lasted to each age. A rising curve means wear.";
        var y = new Axis("Failures per unit of age", Axis.Spacing.FROM_ZERO);
        return ofPart("Hazard of one part", caption, y, SrpFit.PART::hazardAt);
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
