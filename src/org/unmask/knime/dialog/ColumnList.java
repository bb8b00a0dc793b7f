package org.unmask.knime.dialog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.unmask.knime.base.DialogFields;
import org.unmask.knime.base.KnimeTable;
import org.unmask.table.ColumnChoices;
import org.unmask.table.Role;

/** The drop-down list for a column's role: automatic, perhaps none, and the input's columns of a fitting type. */
public abstract class ColumnList implements StringChoicesProvider {
    /** The saved value that leaves a role to be found by name, at every run anew. */
    public static final String AUTOMATIC = DialogFields.AUTOMATIC;

    /** The saved value that leaves a role empty. */
    public static final String NONE = DialogFields.NO_COLUMN;

    private static final StringChoice BY_NAME = new StringChoice(AUTOMATIC, "Automatic, by name");
    private static final StringChoice NO_COLUMN = new StringChoice(NONE, "None");

    private final int port;
    private final Role.Content content;
    private final List<StringChoice> special;

    /** The list for a role that is looked for by name. */
    protected ColumnList(int port, Role.Content content, boolean required) {
        this(port, content, required ? List.of(BY_NAME) : List.of(BY_NAME, NO_COLUMN));
    }

    private ColumnList(int port, Role.Content content, List<StringChoice> special) {
        this.port = port;
        this.content = content;
        this.special = special;
    }

    /** The analysis's choices for the saved values of some roles. */
    public static ColumnChoices choices(Map<Role, String> saved) {
        Map<Role, String> chosen = new HashMap<>();
        saved.forEach((role, value) -> {
            if (!AUTOMATIC.equals(value)) {
                chosen.put(role, NONE.equals(value) ? ColumnChoices.NONE : value);
            }
        });
        return new ColumnChoices(chosen);
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
        Stream<StringChoice> columns = input.getInTableSpec(port).map(KnimeTable::columnsOf).orElse(List.of()).stream()
                .filter(column -> content.accepts(column.type()))
                .map(column -> new StringChoice(column.name(), column.name()));
        return Stream.concat(special.stream(), columns).toList();
    }

    /** Numbers that the first input must have. */
    public static final class Numbers extends ColumnList {
        Numbers() {
            super(0, Role.Content.NUMBERS, true);
        }
    }

    /** Numbers that the first input may have. */
    public static final class OptionalNumbers extends ColumnList {
        OptionalNumbers() {
            super(0, Role.Content.NUMBERS, false);
        }
    }

    /** A name that the first input must have. */
    public static final class Name extends ColumnList {
        Name() {
            super(0, Role.Content.NAME, true);
        }
    }

    /** A name that the first input may have. */
    public static final class OptionalName extends ColumnList {
        OptionalName() {
            super(0, Role.Content.NAME, false);
        }
    }

    /** Sets of names that the first input may have. */
    public static final class OptionalNames extends ColumnList {
        OptionalNames() {
            super(0, Role.Content.NAMES, false);
        }
    }

    /** Dates that the first input may have. */
    public static final class OptionalDates extends ColumnList {
        OptionalDates() {
            super(0, Role.Content.DATES, false);
        }
    }

    /** The group of the first input, which is never guessed. */
    public static final class Groups extends ColumnList {
        /** The help of a field with this list. */
        public static final String HELP = """
                Treats each value of this column by itself, such as each part number or plant. A group that fails is
                reported, and does not stop the others.""";

        Groups() {
            super(0, Role.GROUP.content(), List.of(NO_COLUMN));
        }
    }
}
