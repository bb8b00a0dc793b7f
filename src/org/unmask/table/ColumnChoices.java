package org.unmask.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unmask.setting.Settings;

/** The columns that the user chose. A role with no choice is looked for by name. */
public record ColumnChoices(Map<Role, String> chosen) {
    public static final ColumnChoices BY_NAME = new ColumnChoices(Map.of());

    /** The choice that leaves an optional role empty even if a column has its name. */
    public static final String NONE = "";

    public ColumnChoices {
        chosen = Map.copyOf(chosen);
    }

    /** These choices and one more; a null column leaves the role to be found by name. */
    public ColumnChoices with(Role role, String column) {
        var more = new HashMap<>(chosen);
        more.compute(role, (key, old) -> column);
        return new ColumnChoices(more);
    }

    public Optional<String> choice(Role role) {
        return Optional.ofNullable(chosen.get(role));
    }

    /** The columns that were entered for these roles. */
    public static ColumnChoices of(Settings settings, List<Role> roles) {
        return new ColumnChoices(roles.stream()
                .filter(role -> settings.isEntered(role.setting()))
                .collect(Collectors.toMap(role -> role, role -> settings.get(role.setting()))));
    }
}
