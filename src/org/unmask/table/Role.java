package org.unmask.table;

import static org.unmask.table.Column.Type.BOOLEAN;
import static org.unmask.table.Column.Type.INTEGER;
import static org.unmask.table.Column.Type.NUMBER;
import static org.unmask.table.Column.Type.TEXT;
import static org.unmask.table.Column.Type.UNTYPED;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.unmask.setting.Setting;

/**
 * The part that a column plays in an input table.
 *
 * @param name the column's standard name, which also names its setting
 * @param meaning what it holds, as a noun phrase for help and messages
 * @param guesses the names under which it is found without being chosen, best first
 * @param setting by which the user chooses its column
 */
public record Role(
        String name, Content content, Need need, String meaning, List<String> guesses, Setting<String> setting) {
    /** Fits each group by itself. It is never guessed, since that would change the question. */
    public static final Role GROUP =
            of("group", Content.NAME, Need.OPTIONAL, "the groups to fit one by one, such as part numbers", List.of());

    /** Whether a table can do without the role. */
    public enum Need {
        OPTIONAL,
        REQUIRED,
        /** Required, but its reader may know the column by its cells if no name gives it away. */
        RECOGNISED
    }

    /** What a role needs of its cells. */
    public enum Content {
        NUMBERS("numbers", Set.of(INTEGER, NUMBER, TEXT, UNTYPED)),
        NAME("text or numbers", Set.of(TEXT, INTEGER, NUMBER, BOOLEAN, UNTYPED)),
        NAMES("text, numbers or lists", Set.of(TEXT, INTEGER, NUMBER, Column.Type.LIST, UNTYPED)),
        DATES("dates or date text", Set.of(Column.Type.DATE, TEXT, INTEGER, UNTYPED));

        final String description;
        private final Set<Column.Type> types;

        Content(String description, Set<Column.Type> types) {
            this.description = description;
            this.types = types;
        }

        public boolean accepts(Column.Type type) {
            return types.contains(type);
        }
    }

    public static Role required(String name, Content content, String meaning, String... otherNames) {
        return of(name, content, Need.REQUIRED, meaning, List.of(name)).alsoNamed(otherNames);
    }

    public static Role optional(String name, Content content, String meaning, String... otherNames) {
        return of(name, content, Need.OPTIONAL, meaning, List.of(name)).alsoNamed(otherNames);
    }

    private static Role of(String name, Content content, Need need, String meaning, List<String> guesses) {
        String words = name.replace('_', ' ');
        String label = Character.toUpperCase(words.charAt(0)) + words.substring(1) + " column";
        return new Role(name, content, need, meaning, guesses, choice(name, label, meaning));
    }

    private static Setting<String> choice(String name, String label, String meaning) {
        return Setting.of("--" + name.replace('_', '-') + "-column NAME", label)
                .help("The column of " + meaning + ".")
                .called("the " + name.replace('_', ' ') + " column")
                .parsed("", (column, setting) -> column);
    }

    /** This role with more names to be found by. */
    public Role alsoNamed(String... names) {
        List<String> all = Stream.concat(guesses.stream(), Stream.of(names)).toList();
        return new Role(name, content, need, meaning, all, setting);
    }

    /** This role with another label in the dialog than its name gives. */
    public Role labelled(String label) {
        return new Role(name, content, need, meaning, guesses, choice(name, label, meaning));
    }

    /** The same role in a table that can do without it. */
    public Role asOptional() {
        return new Role(name, content, Need.OPTIONAL, meaning, guesses, setting);
    }

    /** The same required role for a reader that also looks at the cells. */
    public Role recognisedByContent() {
        return new Role(name, content, Need.RECOGNISED, meaning, guesses, setting);
    }

    public static List<Setting<?>> settings(List<Role> roles) {
        return roles.stream().<Setting<?>>map(Role::setting).toList();
    }
}
