package org.unmask.task.forecast;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.system.ComponentModel;
import org.unmask.table.Group;
import org.unmask.table.Role;

/** The models of one fit, and which of them serves which group of the fleet. */
final class GroupModels {
    private final Map<String, FittedModel<?>> byGroup = new LinkedHashMap<>();
    private final FittedModel<?> first;

    GroupModels(List<FittedModel<?>> models) {
        if (models.isEmpty()) {
            throw new InputException("The model is empty.", "Give the model of a fit that succeeded.");
        }
        first = models.get(0);
        for (FittedModel<?> model : models) {
            if (kind(model.estimate()) != kind(first.estimate())) {
                throw new InputException(
                        "The groups' models are for different kinds of system.", "Forecast each kind by itself.");
            }
            byGroup.put(model.group(), model);
        }
    }

    private static int kind(Model model) {
        return model instanceof ComponentModel ? 0 : model instanceof RenewalModel ? 1 : 2;
    }

    /** A model of the kind that all are. */
    Model example() {
        return first.estimate();
    }

    boolean isGrouped() {
        return byGroup.size() > 1 || !first.group().equals(Group.WHOLE_TABLE);
    }

    /** The number of sockets, if all models have the same. */
    OptionalInt sockets() {
        List<OptionalInt> all = byGroup.values().stream()
                .map(model ->
                        model.estimate() instanceof RenewalModel renewal ? renewal.sockets() : OptionalInt.empty())
                .distinct()
                .toList();
        return all.size() == 1 ? all.get(0) : OptionalInt.empty();
    }

    /** A model of an ungrouped table serves every group, and the only model serves an ungrouped fleet. */
    FittedModel<?> of(String group) {
        boolean whole = group.equals(Group.WHOLE_TABLE);
        if (!isGrouped() || whole && byGroup.size() == 1) {
            return first;
        }
        if (whole) {
            throw new InputException(
                    "There are models for %s, but the fleet does not say which unit is in which."
                            .formatted(Text.count(byGroup.size(), "group")),
                    "Choose " + Role.GROUP.setting() + ".");
        }
        FittedModel<?> model = byGroup.get(group);
        if (model == null) {
            throw new InputException(
                    "There is no model for this group, only for " + quoted(List.copyOf(byGroup.keySet())) + ".",
                    "Check the group's spelling, and whether its fit succeeded.");
        }
        return model;
    }

    /** A sentence about how the models were matched to these groups, unless that was one to one. */
    List<String> notes(List<String> groups) {
        if (groups.equals(List.of(Group.WHOLE_TABLE))) {
            return isGrouped()
                    ? List.of("The model of group " + Text.quoted(first.group()) + " was used for the whole fleet.")
                    : List.of();
        }
        if (!isGrouped()) {
            return List.of("One model was used for all groups.");
        }
        var unused = new LinkedHashMap<>(byGroup);
        groups.forEach(unused::remove);
        return unused.isEmpty()
                ? List.of()
                : List.of("The fleet has no rows for " + quoted(List.copyOf(unused.keySet())) + ".");
    }

    private static String quoted(List<String> groups) {
        return Text.list(groups.stream().map(Text::quoted).toList());
    }
}
