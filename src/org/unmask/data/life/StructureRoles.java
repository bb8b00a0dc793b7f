package org.unmask.data.life;

import java.util.List;
import java.util.stream.Stream;
import org.unmask.table.Role;
import org.unmask.table.Role.Content;

/** The columns of a life table whose systems differ in what they hold and how it is arranged. */
public final class StructureRoles {
    public static final Role COMPONENTS =
            Role.optional("components", Content.NAMES, "the components that the system holds");

    public static final Role STRUCTURE = Role.optional(
            "structure", Content.NAME, "the system's structure (series, parallel or like 2-of-3)", "configuration");

    public static final List<Role> ALL = Stream.concat(LifeRoles.ALL.stream(), Stream.of(COMPONENTS, STRUCTURE))
            .toList();

    private StructureRoles() {}
}
