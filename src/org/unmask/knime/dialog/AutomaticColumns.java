package org.unmask.knime.dialog;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.unmask.knime.base.KnimeTable;
import org.unmask.knime.base.Messages;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Role;

/** The message above a dialog's columns, which tells what the automatic choice takes from the present input. */
abstract class AutomaticColumns implements StateProvider<Optional<TextMessage.Message>> {
    private final int port;
    private final List<Role> roles;

    AutomaticColumns(int port, List<Role> roles) {
        this.port = port;
        this.roles = roles;
    }

    @Override
    public void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
    }

    @Override
    public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
        return input.getInTableSpec(port).map(KnimeTable::columnsOf).map(columns -> describe(columns, input));
    }

    /** Finds the roles as the analysis will. */
    Fields find(List<Column> columns, NodeParametersInput input) {
        return Fields.find(roles, ColumnChoices.BY_NAME, columns);
    }

    private TextMessage.Message describe(List<Column> columns, NodeParametersInput input) {
        try {
            Fields fields = find(columns, input);
            String found = roles.stream()
                    .map(fields::get)
                    .filter(Field::isPresent)
                    .map(field ->
                            Text.quoted(field.column()) + " as " + field.role().meaning())
                    .collect(Collectors.joining("; "));
            String text = found.isEmpty() ? "None." : "Automatic takes " + found + ".";
            if (roles.stream().anyMatch(role -> role.need() == Role.Need.RECOGNISED)) {
                text += " Others are looked for by their cells when the node runs.";
            }
            return new TextMessage.Message("Columns found by name", text, TextMessage.MessageType.INFO);
        } catch (InputException fault) {
            String title = "Not every column can be found by name";
            return new TextMessage.Message(title, Messages.worded(fault.problem()), TextMessage.MessageType.WARNING);
        }
    }
}
