package org.unmask.data.life;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.data.columns.NameHint;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Column;
import org.unmask.table.Field;
import org.unmask.table.Role;
import org.unmask.table.Row;
import org.unmask.table.SampledColumn;
import org.unmask.table.SizeLimits;

/** Candidates given as one true-or-false column for each component, which bears its name. */
final class CandidateColumns {
    private static final double MOST_FAILURES = 0.7;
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

    /**
     * The leftover columns of true and false, if there are several, there is no column of candidates, and their marks
     * are those of candidates: none on a survivor, some on each failure, and none on all failures.
     */
    static List<Field> guessed(ColumnSearch search, IntPredicate survives) {
        List<SampledColumn> possible = search.leftovers(
                column -> column.isFlag() && !NameHint.OTHER.isIn(column) && !column.any(survives.and(column::isTrue)));
        if (!search.lacks(LifeRoles.CANDIDATES) || possible.size() < 2 || possible.size() > SizeLimits.COMPONENTS) {
            return List.of();
        }
        SampledColumn first = possible.get(0);
        long failures = first.count(survives.negate());
        long marked = first.count(row -> possible.stream().anyMatch(column -> column.isTrue(row)));
        boolean always = possible.stream().anyMatch(column -> column.count(column::isTrue) == failures);
        String names = ColumnSearch.names(possible);
        if (marked == failures && !always) {
            search.explain(possible);
            search.note("Columns %s were taken as marking the candidates; see %s."
                    .formatted(names, LifeSettings.CANDIDATE_COLUMNS));
            return possible.stream()
                    .map(column -> new Field(LifeRoles.CANDIDATES, column.name().strip(), column.index()))
                    .toList();
        }
        if (marked >= MOST_FAILURES * failures && first.any(survives)) {
            search.doubt(
                    ("Columns %s were not used, but may mark the candidates, since they mark only failures. If they"
                                    + " do, list them as %s. If not, choose none as %s.")
                            .formatted(names, LifeSettings.CANDIDATE_COLUMNS, LifeRoles.CANDIDATES.setting()));
        }
        return List.of();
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
        return remembered.computeIfAbsent(row.cell(field.index()), cell -> Field.truthOf(field.text(row, "")));
    }
}
