package org.unmask.task.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.unmask.data.history.HistoryReader;
import org.unmask.data.history.HistoryRoles;
import org.unmask.data.life.NameList;
import org.unmask.data.life.StructureRoles;
import org.unmask.inference.Model;
import org.unmask.kind.forecast.Build;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.Structure;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Row;

/** Reads what each row's units are made of. What a row leaves open is as in the model. */
final class Builds {
    private final Model model;
    private final OptionalInt chosenSockets;
    private final Field sockets;
    private final Field components;
    private final Field structure;
    private final NameList componentNames;
    private final Map<List<?>, Build> remembered = new HashMap<>();

    Builds(Fields fields, Model model, OptionalInt chosenSockets) {
        this.model = model;
        this.chosenSockets = chosenSockets;
        sockets = fields.get(HistoryRoles.SOCKETS);
        components = fields.get(StructureRoles.COMPONENTS);
        structure = fields.get(StructureRoles.STRUCTURE);
        componentNames = new NameList(components);
    }

    /** The build of a unit about which nothing is said. */
    static Build usual(Model model, OptionalInt chosenSockets) {
        if (model instanceof RenewalModel renewal) {
            return new Build.Sockets((chosenSockets.isPresent() ? chosenSockets : renewal.sockets())
                    .orElseThrow(() -> new InputException(
                            "The fitted systems differ in their sockets, so it is not known how many these have.",
                            "Set the number of sockets (--sockets), or add a column \"sockets\".")));
        }
        return model instanceof ComponentModel parts ? Build.Components.of(parts) : new Build.Whole();
    }

    Build read(Row row) {
        if (model instanceof ComponentModel parts) {
            List<String> names = componentNames.read(row);
            return remembered.computeIfAbsent(
                    List.of(names, structure.text(row, "")), key -> components(parts, names, row));
        }
        return model instanceof RenewalModel && !sockets.isMissing(row)
                ? new Build.Sockets(HistoryReader.readSockets(row, sockets))
                : usual(model, chosenSockets);
    }

    private Build components(ComponentModel parts, List<String> names, Row row) {
        List<String> known = parts.components().stream().map(Component::name).toList();
        List<String> keys = known.stream().map(NameList::key).toList();
        for (String name : names) {
            if (!keys.contains(NameList.key(name))) {
                throw components.fault(
                        row,
                        "the model has no component " + Text.quoted(name) + ".",
                        "It has " + Text.list(known.stream().map(Text::quoted).toList()) + ".");
            }
        }
        List<Integer> members = (names.isEmpty() ? known : names)
                .stream()
                        .map(name -> keys.indexOf(NameList.key(name)))
                        .distinct()
                        .sorted()
                        .toList();
        if (!structure.isMissing(row)) {
            Structure given = Structure.read(structure.text(row))
                    .filter(read -> read.suits(members.size()))
                    .orElseThrow(() -> structure.fault(
                            row,
                            "%s is no structure of %s."
                                    .formatted(
                                            Text.quoted(structure.text(row)), Text.count(members.size(), "component")),
                            "Write series, parallel, or k-of-" + members.size() + " with a number for k."));
            return new Build.Components(members, given.required(members.size()));
        }
        return new Build.Components(
                members, parts.isSeries() ? members.size() : Math.min(members.size(), parts.required()));
    }
}
