package org.unmask.data.life;

import java.util.List;
import java.util.stream.Stream;
import org.unmask.message.Text;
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
        return new LifeLayout(
                fields, settings, chosen.isEmpty() ? CandidateColumns.guessed(table, fields, settings) : chosen);
    }

    /** The components that are known without reading a row. */
    List<String> declaredComponents() {
        return Stream.concat(
                        settings.components().stream(),
                        candidateColumns.stream().map(Field::column))
                .toList();
    }

    /** What was assumed about the columns, beyond {@link Fields#guesses()}. */
    List<String> notes() {
        if (candidateColumns.isEmpty() || !settings.candidateColumns().isEmpty()) {
            return List.of();
        }
        List<String> names = candidateColumns.stream().map(Field::column).toList();
        return List.of("Columns %s were taken as marking the candidates; see %s."
                .formatted(Text.quotedList(names), LifeSettings.CANDIDATE_COLUMNS));
    }
}
