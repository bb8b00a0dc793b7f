package org.unmask.data.life;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Role;
import org.unmask.table.Row;
import org.unmask.table.SizeLimits;
import org.unmask.table.Table;

/** Candidates given as one true-or-false column for each component, which bears its name. */
final class CandidateColumns {
    private static final int ROWS_TO_GUESS_FROM = 1000;
    private static final String MARK_REMEDY =
            "Write true or 1 where the component is a suspect, or correct " + LifeSettings.CANDIDATE_COLUMNS + ".";

    private final List<Field> fields;
    private final Map<Object, Optional<Boolean>> remembered = new HashMap<>();

    CandidateColumns(List<Field> fields) {
        this.fields = fields;
    }

    /** The columns of these names. */
    static List<Field> chosen(List<String> names, List<Column> columns) {
        List<Field> fields = new ArrayList<>();
        for (String name : names) {
            List<Column> alike = columns.stream()
                    .filter(column -> NameList.key(column.name()).equals(NameList.key(name)))
                    .toList();
            if (alike.size() != 1 || !Role.Content.NAME.accepts(alike.get(0).type())) {
                String problem = "The table does not have exactly one true-or-false column " + Text.quoted(name) + ".";
                throw new InputException(problem, "Correct " + LifeSettings.CANDIDATE_COLUMNS + ".");
            }
            fields.add(field(alike.get(0), columns));
        }
        return fields;
    }

    /** The unused columns that say true or false and mark no survivor, if there are several and no candidates. */
    static List<Field> guessed(Table table, Fields fields, LifeSettings settings) {
        boolean declined = settings.columns().choice(LifeRoles.CANDIDATES).equals(Optional.of(ColumnChoices.NONE));
        List<Field> possible = new ArrayList<>();
        fields.unused().stream()
                .filter(column -> Role.Content.NAME.accepts(column.type()))
                .forEach(column -> possible.add(field(column, table.columns())));
        if (declined || fields.get(LifeRoles.CANDIDATES).isPresent() || possible.size() < 2) {
            return List.of();
        }
        var reader = new CandidateColumns(possible);
        var status = new StatusWords(fields.get(LifeRoles.STATUS), settings.statusWords());
        List<Field> blank = new ArrayList<>(possible);
        table.head(ROWS_TO_GUESS_FROM, row -> {
            boolean survived = status.says(row, LifeStatus.SURVIVED);
            possible.removeIf(field ->
                    reader.mark(row, field).map(marked -> marked && survived).orElse(true));
            blank.removeIf(field -> !field.isMissing(row));
        });
        possible.removeAll(blank);
        return possible.size() < 2 || possible.size() > SizeLimits.COMPONENTS ? List.of() : possible;
    }

    private static Field field(Column column, List<Column> columns) {
        return new Field(LifeRoles.CANDIDATES, column.name().strip(), columns.indexOf(column));
    }

    List<String> read(Row row) {
        List<String> names = new ArrayList<>();
        for (Field field : fields) {
            Optional<Boolean> marked = mark(row, field);
            if (marked.isEmpty()) {
                throw field.fault(row, Text.quoted(field.text(row)) + " is neither true nor false.", MARK_REMEDY);
            }
            if (marked.get()) {
                names.add(field.column());
            }
        }
        return names;
    }

    private Optional<Boolean> mark(Row row, Field field) {
        return remembered.computeIfAbsent(
                row.cell(field.index()), cell -> Field.truthOf(StatusWords.key(field.text(row, ""))));
    }
}
