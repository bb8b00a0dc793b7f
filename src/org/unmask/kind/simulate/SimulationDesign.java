package org.unmask.kind.simulate;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.unmask.setting.Require;
import org.unmask.table.SizeLimits;
import org.unmask.task.simulate.Kind;

/**
 * How many systems there are, and what is seen of them. What does not apply to a {@link Kind} is ignored.
 *
 * @param sockets for srp; if empty, those of the fitted model
 * @param masking for masked and equivalent: the chance that a component which is not the cause is a candidate too
 * @param mix for equivalent: the kinds of system, which take turns
 */
public record SimulationDesign(
        long systems,
        OptionalInt sockets,
        ObservationWindow window,
        Inspections inspections,
        double masking,
        List<SystemLayout> mix) {

    /** The default mix, as users type it. */
    public static final String MIX = "series, parallel";

    public static final SimulationDesign DEFAULTS = new SimulationDesign(
            100, OptionalInt.empty(), ObservationWindow.DEFAULTS, Inspections.NONE, 0, SystemLayout.parseMix(MIX));

    /**
     * For masked and equivalent: which failures are not noticed until an inspection, and so are found dead.
     *
     * @param interval the age between inspections; if empty, the only one is at the end of observation
     * @param share the share of systems that are inspected; if empty, all if there is an interval, and else none
     */
    public record Inspections(OptionalDouble interval, OptionalDouble share) {
        public static final Inspections NONE = new Inspections(OptionalDouble.empty(), OptionalDouble.empty());

        public Inspections {
            interval.ifPresent(age -> Require.positive(age, "the inspection interval (--inspect-every)"));
            share.ifPresent(chance -> requireProbability(chance, "the share inspected (--inspected)"));
        }

        double chance() {
            return share.orElse(interval.isPresent() ? 1 : 0);
        }
    }

    public SimulationDesign {
        Require.between(systems, 1, SizeLimits.ROWS, "the number of systems (--systems)");
        sockets.ifPresent(SizeLimits::checkSockets);
        requireProbability(masking, "the masking probability (--masking)");
        Require.that(!mix.isEmpty(), "the mix of systems (--mix)", "a list such as " + MIX, "An empty list");
        mix = List.copyOf(mix);
    }

    private static void requireProbability(double value, String setting) {
        Require.that(value >= 0 && value <= 1, setting, "from 0 to 1", value);
    }

    public SimulationDesign withSystems(long other) {
        return new SimulationDesign(other, sockets, window, inspections, masking, mix);
    }

    public SimulationDesign withSockets(int other) {
        return new SimulationDesign(systems, OptionalInt.of(other), window, inspections, masking, mix);
    }

    public SimulationDesign withWindow(ObservationWindow other) {
        return new SimulationDesign(systems, sockets, other, inspections, masking, mix);
    }

    public SimulationDesign withInspections(Inspections other) {
        return new SimulationDesign(systems, sockets, window, other, masking, mix);
    }

    public SimulationDesign withMasking(double other) {
        return new SimulationDesign(systems, sockets, window, inspections, other, mix);
    }

    public SimulationDesign withMix(List<SystemLayout> other) {
        return new SimulationDesign(systems, sockets, window, inspections, masking, other);
    }
}
