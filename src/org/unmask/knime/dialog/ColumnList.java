package org.unmask.knime.dialog;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.unmask.knime.base.DialogFields;
import org.unmask.knime.base.KnimeTable;
import org.unmask.table.Role;

/**
 * The drop-down list for a column's role: automatic, perhaps none, and the input's columns of a fitting type. KNIME
 * names a list by its class, so there is one for each use. Those that begin with "Second" list the second input.
 */
public abstract class ColumnList implements StringChoicesProvider {
    /** The help of a field with the list {@link Groups}. */
    static final String GROUP_HELP = """
            Treats each value of this column by itself, such as each part number or plant. A group that fails is
            reported, and does not stop the others.""";

    private static final StringChoice BY_NAME = new StringChoice(DialogFields.AUTOMATIC, "Automatic, by name");
    private static final StringChoice NONE = new StringChoice(DialogFields.NO_COLUMN, "None");
    private static final List<StringChoice> REQUIRED = List.of(BY_NAME);
    private static final List<StringChoice> OPTIONAL = List.of(BY_NAME, NONE);

    private final int port;
    private final Role.Content content;
    private final List<StringChoice> special;

    private ColumnList(int port, Role.Content content, List<StringChoice> special) {
        this.port = port;
        this.content = content;
        this.special = special;
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
        Stream<StringChoice> columns = input.getInTableSpec(port).map(KnimeTable::columnsOf).orElse(List.of()).stream()
                .filter(column -> content.accepts(column.type()))
                .map(column -> new StringChoice(column.name(), column.name()));
        return Stream.concat(special.stream(), columns).toList();
    }

    static final class Numbers extends ColumnList {
        Numbers() {
            super(0, Role.Content.NUMBERS, REQUIRED);
        }
    }

    static final class OptionalNumbers extends ColumnList {
        OptionalNumbers() {
            super(0, Role.Content.NUMBERS, OPTIONAL);
        }
    }

    static final class Name extends ColumnList {
        Name() {
            super(0, Role.Content.NAME, REQUIRED);
        }
    }

    /** A name that the first input may have. */
    public static final class OptionalName extends ColumnList {
        OptionalName() {
            super(0, Role.Content.NAME, OPTIONAL);
        }
    }

    static final class OptionalNames extends ColumnList {
        OptionalNames() {
            super(0, Role.Content.NAMES, OPTIONAL);
        }
    }

    static final class Dates extends ColumnList {
        Dates() {
            super(0, Role.Content.DATES, REQUIRED);
        }
    }

    static final class OptionalDates extends ColumnList {
        OptionalDates() {
            super(0, Role.Content.DATES, OPTIONAL);
        }
    }

    /** A group is never guessed. */
    static final class Groups extends ColumnList {
        Groups() {
            super(0, Role.Content.NAME, List.of(NONE));
        }
    }

    static final class SecondNumbers extends ColumnList {
        SecondNumbers() {
            super(1, Role.Content.NUMBERS, REQUIRED);
        }
    }

    static final class SecondOptionalNumbers extends ColumnList {
        SecondOptionalNumbers() {
            super(1, Role.Content.NUMBERS, OPTIONAL);
        }
    }

    static final class SecondName extends ColumnList {
        SecondName() {
            super(1, Role.Content.NAME, REQUIRED);
        }
    }

    static final class SecondOptionalName extends ColumnList {
        SecondOptionalName() {
            super(1, Role.Content.NAME, OPTIONAL);
        }
    }

    static final class SecondOptionalNames extends ColumnList {
        SecondOptionalNames() {
            super(1, Role.Content.NAMES, OPTIONAL);
        }
    }

    static final class SecondOptionalDates extends ColumnList {
        SecondOptionalDates() {
            super(1, Role.Content.DATES, OPTIONAL);
        }
    }

    static final class SecondDates extends ColumnList {
        SecondDates() {
            super(1, Role.Content.DATES, REQUIRED);
        }
    }
}
