package org.unmask.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.message.Text;

/**
 * How one table was read.
 *
 * @param notes the account of what was read from which columns, and then what was assumed
 * @param doubts signs that the table means something else than was read
 */
public record Reading(Fields fields, List<String> notes, List<String> doubts) {
    public Reading {
        notes = List.copyOf(notes);
        doubts = List.copyOf(doubts);
    }

    /**
     * The reading of a table whose rows have been passed.
     *
     * @param content what the rows came to, as in "7 failures and 28 survivors"
     */
    public static Reading of(Table table, Fields fields, String content) {
        List<String> used = new ArrayList<>();
        for (Field field : fields.present()) {
            String role =
                    field.hasStandardName() ? "" : " as " + field.role().name().replace('_', ' ');
            used.add(Text.quoted(field.column()) + role);
        }
        fields.covariates().values().forEach(field -> used.add(Text.quoted(field.column()) + " as a covariate"));
        boolean prepared = PreparedTable.isOne(table.columns());
        List<String> unused = fields.unused().stream()
                .map(Column::name)
                .filter(name -> !name.isBlank() && !(prepared && PreparedTable.OWN_COLUMNS.contains(name)))
                .toList();
        String account = "Read %s from %s.".formatted(content, String.join(", ", used));
        List<String> notes = new ArrayList<>();
        notes.add(unused.isEmpty() ? account : account + " No role was played by " + Text.quotedList(unused) + ".");
        if (!fields.get(Role.GROUP).isPresent()
                && unused.stream().map(Text::key).anyMatch(Role.GROUP.name()::equals)) {
            notes.add(
                    "All rows were taken together. To take each group by itself, choose " + Role.GROUP.setting() + ".");
        }
        return new Reading(fields, notes, table.doubts());
    }

    /** That of the table from which these groups came. */
    public static Reading of(List<? extends Group<?>> groups) {
        return groups.get(0).reading();
    }

    /** This reading with more notes and doubts after its own. */
    public Reading and(List<String> moreNotes, List<String> moreDoubts) {
        return new Reading(
                fields,
                Stream.concat(notes.stream(), moreNotes.stream()).toList(),
                Stream.concat(doubts.stream(), moreDoubts.stream()).toList());
    }

    /** Marks these groups as coming from this reading. */
    public <D> List<Group<D>> attachedTo(List<Group<D>> groups) {
        groups.forEach(group -> group.attach(this));
        return groups;
    }
}
