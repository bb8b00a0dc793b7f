package org.unmask.kind.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
        List<String> held = names.stream().map(NameList::key).toList();
        List<Integer> members = IntStream.range(0, keys.size())
                .filter(i -> held.isEmpty() || held.contains(keys.get(i)))
                .boxed()
                .toList();
        return new ComponentConfiguration(members, required(members.size(), row));
    }

    private int required(int members, Row row) {
        if (structure.isMissing(row)) {
            return model.isSeries() ? members : Math.min(members, model.required());
        }
        String text = structure.text(row);
        return Structure.read(text)
                .filter(given -> given.suits(members))
                .orElseThrow(() -> structure.fault(
                        row,
                        Text.quoted(text) + " is no structure of " + Text.count(members, "component") + ".",
                        "Write series, parallel, or k-of-" + members + " with a number for k."))
                .required(members);
    }
}
