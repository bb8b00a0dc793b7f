package org.unmask.task.simulate;

import java.util.List;
import org.unmask.kind.FittedModel;
import org.unmask.kind.simulate.Ages;
import org.unmask.kind.simulate.Formula;
import org.unmask.kind.simulate.SimulationDesign;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.srp.estimation.RenewalModel;

/**
 * The settings of the Simulator.
 *
 * @param truth whether to add what real records hide: the socket, the cause or the phase of each failure
 */
public record SimulateSettings(Kind kind, Source source, SimulationDesign design, boolean truth, long seed) {
    public static final SimulateSettings DEFAULTS = new SimulateSettings(
            Kind.MASKED, new Source.Described(Kind.MASKED.example()), SimulationDesign.DEFAULTS, false, 1);

    /** Where the model comes from. */
    public sealed interface Source {
        /** A text like {@link Kind#example()}. */
        record Described(String text) implements Source {}

        /** A fitted model. The group may be empty if there is only one. */
        record Fitted(String group) implements Source {}
    }

    public SimulateSettings {
        if (source instanceof Source.Described described) {
            Formula.parse(kind, described.text());
        }
    }

    /** The model to simulate. The fitted models are only looked at if they are the source. */
    public Formula formula(List<FittedModel<?>> fitted) {
        return source instanceof Source.Fitted from
                ? Formula.of(kind, choose(fitted, from.group()).estimate())
                : Formula.parse(kind, ((Source.Described) source).text());
    }

    /** The design, in which a fitted model stands in for missing sockets, and its oldest age for a missing end. */
    public SimulationDesign design(List<FittedModel<?>> fitted) {
        if (!(source instanceof Source.Fitted from)) {
            return design;
        }
        FittedModel<?> chosen = choose(fitted, from.group());
        SimulationDesign completed = design;
        if (design.sockets().isEmpty()
                && chosen.estimate() instanceof RenewalModel renewal
                && renewal.sockets().isPresent()) {
            completed = completed.withSockets(renewal.sockets().getAsInt());
        }
        if (kind.isRepaired() && design.window().end().isEmpty()) {
            completed = completed.withWindow(design.window().withEnd(new Ages.Fixed(chosen.oldestAge())));
        }
        return completed;
    }

    /** What the fit that made the model warned of. */
    public List<String> inheritedWarnings(List<FittedModel<?>> fitted) {
        return source instanceof Source.Fitted from
                ? choose(fitted, from.group()).warnings().stream()
                        .map(warning -> "From the fit: " + warning)
                        .toList()
                : List.of();
    }

    private static FittedModel<?> choose(List<FittedModel<?>> fitted, String group) {
        if (fitted.isEmpty()) {
            throw new InputException(
                    "There is no fitted model.", "Connect one, or describe the model in the settings.");
        }
        List<String> groups =
                fitted.stream().map(model -> Text.quoted(model.group())).toList();
        return fitted.stream()
                .filter(model -> model.group().equals(group.strip()) || group.isBlank() && fitted.size() == 1)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        group.isBlank()
                                ? "The fitted model has " + Text.count(fitted.size(), "group") + "."
                                : "The fitted model has no group " + Text.quoted(group) + ".",
                        fitted.size() == 1
                                ? "Leave the group (--group) empty."
                                : "Choose the group (--group) among " + Text.list(groups) + "."));
    }
}
