package org.unmask.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.unmask.kind.simulate.ObservationWindow;
import org.unmask.kind.simulate.SimulationDesign;
import org.unmask.kind.simulate.SimulationDesign.Inspections;
import org.unmask.kind.simulate.SystemLayout;
import org.unmask.task.simulate.Kind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Simulator on the command line, with the options that describe each kind of system. */
@Command(
        name = "simulate",
        description = "Generate data from a known model, or study how much data a fit needs.",
        synopsisSubcommandLabel = "KIND",
        subcommands = {
            SimulateCommand.Srp.class,
            SimulateCommand.Masked.class,
            SimulateCommand.Equivalent.class,
            SimulateCommand.Bathtub.class
        })
final class SimulateCommand {
    /** The place of a kind's own options in its help: before the common ones. */
    private static final int FIRST = -2;

    private static final String ENTRY = "The age at which observation begins, fixed or random like the end.";

    @Command(name = "srp", description = "Systems of sockets, whose failed parts are replaced by new ones.")
    static final class Srp extends SimulationCommand {
        @Option(
                names = "--life",
                order = FIRST,
                paramLabel = "LIFE",
                description = "A part's life, as in 'weibull(3.9,7.7)' or 'lognormal(mean=7,variance=4)'.")
        private String life = "";

        @Option(
                names = "--sockets",
                order = FIRST,
                paramLabel = "N",
                description = "How many of the parts a system holds.")
        private Integer sockets;

        Srp() {
            super(Kind.SRP);
        }

        @Override
        String description() {
            return life;
        }

        @Override
        SimulationDesign design(SimulationDesign common, String end) {
            SimulationDesign design = common.withWindow(ObservationWindow.parse("", end, OptionalDouble.empty()));
            return sockets == null ? design : design.withSockets(sockets);
        }
    }

    @Command(name = "masked", description = "Series systems whose failures are narrowed to a set of candidates.")
    static class Masked extends SimulationCommand {
        @Option(
                names = "--component",
                order = FIRST,
                paramLabel = "NAME=LIFE",
                description = "A component, as in 'pump=weibull(1.26,994)' or 'seal=exponential(mean=900)'; "
                        + "repeat it for more.")
        private List<String> components = new ArrayList<>();

        @Option(
                names = "--masking",
                order = FIRST,
                paramLabel = "P",
                description = "The chance that a component which is not the cause is a candidate too "
                        + "(default: ${DEFAULT-VALUE}).")
        private double masking = SimulationDesign.DEFAULTS.masking();

        @Option(
                names = "--censor-quantile",
                order = FIRST,
                paramLabel = "Q",
                description = "End observation at the age by which this share of systems is expected to have failed.")
        private OptionalDouble censorQuantile = OptionalDouble.empty();

        @Option(names = "--entry", order = FIRST, paramLabel = "AGE", description = ENTRY)
        private String entry = "";

        @Option(
                names = "--inspect-every",
                order = FIRST,
                paramLabel = "AGE",
                description = "Failures are only found at inspections this far apart.")
        private OptionalDouble inspectEvery = OptionalDouble.empty();

        @Option(
                names = "--inspected",
                order = FIRST,
                paramLabel = "SHARE",
                description = "The share of systems whose failure is only found at an inspection, or at the end.")
        private OptionalDouble inspected = OptionalDouble.empty();

        Masked() {
            this(Kind.MASKED);
        }

        Masked(Kind kind) {
            super(kind);
        }

        @Override
        String description() {
            return String.join("\n", components);
        }

        @Override
        SimulationDesign design(SimulationDesign common, String end) {
            return common.withWindow(ObservationWindow.parse(entry, end, censorQuantile))
                    .withInspections(new Inspections(inspectEvery, inspected))
                    .withMasking(masking);
        }
    }

    @Command(name = "equivalent", description = "A mix of series, parallel and k-out-of-n systems.")
    static final class Equivalent extends Masked {
        @Option(
                names = "--mix",
                order = FIRST,
                paramLabel = "LIST",
                description = "The kinds of system, which take turns, as in 'series, 2-of-3, parallel(1|3)' "
                        + "(default: ${DEFAULT-VALUE}).")
        private String mix = SimulationDesign.MIX;

        Equivalent() {
            super(Kind.EQUIVALENT);
        }

        @Override
        SimulationDesign design(SimulationDesign common, String end) {
            return super.design(common, end).withMix(SystemLayout.parseMix(mix));
        }
    }

    @Command(name = "bathtub", description = "Repaired systems with early, random and wear-out failures.")
    static final class Bathtub extends SimulationCommand {
        @Option(
                names = "--intensity",
                order = FIRST,
                paramLabel = "FORM",
                description = "As in 'bathtub(eta0=20, eta1=2, beta1=0.5, gamma0=20, eta2=15, beta2=2.5, gamma1=80)',"
                        + " where a phase may be left out, or 'power-law(1.5,10)'.")
        private String intensity = "";

        @Option(names = "--entry", order = FIRST, paramLabel = "AGE", description = ENTRY)
        private String entry = "";

        Bathtub() {
            super(Kind.BATHTUB);
        }

        @Override
        String description() {
            return intensity;
        }

        @Override
        SimulationDesign design(SimulationDesign common, String end) {
            return common.withWindow(ObservationWindow.parse(entry, end, OptionalDouble.empty()));
        }
    }
}
