package org.unmask.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unmask.setting.Settings;

/**
 * The columns that the user chose. A role with no choice is looked for.
 *
 * @param recalled the columns that an earlier analysis read, by their roles' names. Unlike a chosen one, such a column
 *     may be absent
 */
public record ColumnChoices(Map<Role, String> chosen, Map<String, String> recalled, List<CovariateColumn> covariates) {
    public static final ColumnChoices BY_NAME = new ColumnChoices(Map.of());

    /** The choice that leaves an optional role empty even if a column has its name. */
    public static final String NONE = "";

    public ColumnChoices {
        chosen = Map.copyOf(chosen);
        recalled = Map.copyOf(recalled);
        covariates = List.copyOf(covariates);
    }

    public ColumnChoices(Map<Role, String> chosen) {
        this(chosen, Map.of(), List.of());
    }

    /** These choices and one more; a null column leaves the role to be found by name. */
    public ColumnChoices with(Role role, String column) {
        var more = new HashMap<>(chosen);
        more.compute(role, (key, old) -> column);
        return new ColumnChoices(more, recalled, covariates);
    }

    public ColumnChoices withCovariates(List<CovariateColumn> columns) {
        return new ColumnChoices(chosen, recalled, columns);
    }

    /** These choices, and then those of an earlier analysis's columns that this table has too. */
    public ColumnChoices recalling(Map<String, String> columnsByRole, List<Column> columns) {
        var present = new HashMap<>(columnsByRole);
        List<String> names = columns.stream().map(Column::name).toList();
        if (present.values().removeIf(name -> !name.equals(NONE) && !names.contains(name))) {
            // This is another table, in which a column that was declined may well mean what its name says.
            present.values().removeIf(NONE::equals);
        }
        return new ColumnChoices(chosen, present, covariates);
    }

    /** The column that was chosen for a role of this name. */
    public Optional<String> choice(Role role) {
        return chosen.entrySet().stream()
                .filter(choice -> choice.getKey().name().equals(role.name()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The columns that were entered for these roles. */
    public static ColumnChoices of(Settings settings, List<Role> roles) {
        return new ColumnChoices(roles.stream()
                .filter(role -> settings.isEntered(role.setting()))
                .collect(Collectors.toMap(role -> role, role -> settings.get(role.setting()))));
    }
}
