package org.unmask.data.life;

import java.util.List;
import java.util.stream.Stream;
import org.unmask.table.Column;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Role;
import org.unmask.table.Table;

/**
 * Where one life table keeps what.
 *
 * @param candidateColumns the true-or-false columns, chosen or guessed, that stand in for the candidates column
 */
public record LifeLayout(Fields fields, LifeSettings settings, List<Field> candidateColumns) {
    /** Finds the columns of {@link LifeRoles#ALL}, or of a longer list of roles, before any row is at hand. */
    public static Fields check(List<Role> roles, LifeSettings settings, List<Column> columns) {
        CandidateColumns.chosen(settings.candidateColumns(), columns);
        return Fields.find(roles, settings.columns(), columns);
    }

    public static LifeLayout of(Table table, List<Role> roles, LifeSettings settings) {
        Fields fields = check(roles, settings, table.columns());
        List<Field> chosen = CandidateColumns.chosen(settings.candidateColumns(), table.columns());
        List<Field> marking = chosen.isEmpty() ? CandidateColumns.guessed(table, fields, settings) : chosen;
        return new LifeLayout(fields, settings, marking);
    }

    /** The components that are known without reading a row. */
    List<String> declaredComponents() {
        Stream<String> marked = candidateColumns.stream().map(Field::column);
        return Stream.concat(settings.components().stream(), marked).toList();
    }
}
