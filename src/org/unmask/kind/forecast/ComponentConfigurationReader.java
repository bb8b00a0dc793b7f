package org.unmask.kind.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unmask.data.life.NameList;
import org.unmask.data.life.StructureRoles;
import org.unmask.message.Text;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.Structure;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Row;

/** Reads which components a row's units hold, and how many must work. What a row leaves open is as in the model. */
final class ComponentConfigurationReader {
    private final ComponentModel model;
    private final Field components;
    private final Field structure;
    private final NameList componentNames;
    private final Map<List<?>, UnitConfiguration<ComponentModel>> byCells = new HashMap<>();

    ComponentConfigurationReader(ComponentModel model, Fields fields) {
        this.model = model;
        components = fields.get(StructureRoles.COMPONENTS);
        structure = fields.get(StructureRoles.STRUCTURE);
        componentNames = new NameList(components);
    }

    UnitConfiguration<ComponentModel> read(Row row) {
        List<String> names = componentNames.read(row);
        return byCells.computeIfAbsent(List.of(names, structure.text(row, "")), cells -> parse(names, row));
    }

    private UnitConfiguration<ComponentModel> parse(List<String> names, Row row) {
        List<String> known = model.components().stream().map(Component::name).toList();
        List<String> keys = known.stream().map(NameList::key).toList();
        for (String name : names) {
            if (!keys.contains(NameList.key(name))) {
                throw components.fault(
                        row,
                        "the model has no component " + Text.quoted(name) + ".",
                        "It has " + Text.quotedList(known) + ".");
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
            return new ComponentConfiguration(members, given.required(members.size()));
        }
        return new ComponentConfiguration(
                members, model.isSeries() ? members.size() : Math.min(members.size(), model.required()));
    }
}
