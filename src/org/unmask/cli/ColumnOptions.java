package org.unmask.cli;

import java.util.List;
import org.unmask.table.ColumnChoices;
import org.unmask.table.Role;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A mixin with one option for each role of a table: {@code --time-column} and the like. */
final class ColumnOptions {
    private final List<Role> roles;
    private ColumnChoices choices = ColumnChoices.BY_NAME;

    ColumnOptions(List<Role> roles) {
        this.roles = roles;
    }

    @Spec
    void addOptions(CommandSpec spec) {
        for (Role role : roles) {
            spec.addOption(OptionSpec.builder(role.setting().flags().get(0))
                    .paramLabel("NAME")
                    .type(String.class)
                    .description("The column of " + role.meaning() + ".")
                    .setter(setter(role))
                    .build());
        }
    }

    private ISetter setter(Role role) {
        return new ISetter() {
            @Override
            public <T> T set(T column) {
                choices = choices.with(role, (String) column);
                return null;
            }
        };
    }

    ColumnChoices choices() {
        return choices;
    }
}
