package org.unmask.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.message.InputException;
import org.unmask.message.Text;

/** Which column plays which role in a table. A chosen column that has gone is an error, never replaced by a guess. */
public final class Fields {
    private static final Pattern REMARK = Pattern.compile("[(\\[][^(\\[]*[)\\]]\\s*$");

    private final List<Column> columns;
    private final Map<String, Field> found = new LinkedHashMap<>();
    private final Map<CovariateColumn, Field> covariates = new LinkedHashMap<>();
    private final List<String> guesses = new ArrayList<>();

    private Fields(List<Column> columns) {
        this.columns = columns;
    }

    public static Fields find(List<Role> roles, ColumnChoices choices, List<Column> columns) {
        var fields = new Fields(columns);
        for (Role role : roles) {
            choices.choice(role).filter(name -> !name.isEmpty()).ifPresent(name -> fields.choose(role, name));
        }
        choices.covariates().forEach(fields::chooseCovariate);
        for (Role role : roles) {
            int[] recalled =
                    fields.matching(name -> name.equals(choices.recalled().get(role.name())));
            if (choices.choice(role).isEmpty() && recalled.length == 1 && fields.isFree(recalled[0])) {
                fields.assign(role, recalled);
            }
        }
        for (Role role : roles) {
            if (choices.choice(role).isEmpty() && !fields.get(role).isPresent()) {
                fields.guess(role);
            }
            if (role.required() && !fields.get(role).isPresent()) {
                String problem = "The table has no column %s, which holds %s. %s"
                        .formatted(Text.quoted(role.name()), role.meaning(), fields.inventory());
                throw new InputException(problem, "Rename a column, or choose " + role.setting() + ".");
            }
        }
        return fields;
    }

    /** The field of the role of this name, which is absent if no column plays it. */
    public Field get(Role role) {
        return found.getOrDefault(role.name(), new Field(role, role.name(), -1));
    }

    /** The column of each covariate, in the order in which they were asked for. */
    public Map<CovariateColumn, Field> covariates() {
        return Collections.unmodifiableMap(covariates);
    }

    /** The columns that play no role. */
    public List<Column> unused() {
        return IntStream.range(0, columns.size())
                .filter(this::isFree)
                .mapToObj(columns::get)
                .toList();
    }

    /** One sentence for each column that was taken under another name than its role's. */
    public List<String> guesses() {
        return List.copyOf(guesses);
    }

    private void choose(Role role, String name) {
        int[] exact = matching(name::equals);
        int[] matches = exact.length > 0 ? exact : namedLike(name, false);
        if (matches.length == 0) {
            String problem = "The chosen column " + Text.quoted(name) + " is not in the table. " + inventory();
            throw new InputException(problem, "Choose another as " + role.setting() + ".");
        }
        assign(role, matches);
    }

    private void chooseCovariate(CovariateColumn covariate) {
        int[] exact = matching(covariate.name()::equals);
        int[] matches = exact.length > 0 ? exact : namedLike(covariate.name(), false);
        String name = Text.quoted(covariate.name());
        if (matches.length != 1) {
            String problem = matches.length == 0
                    ? "The table has no column for the covariate " + name + ". " + inventory()
                    : matches.length + " columns are named like the covariate " + name + ".";
            throw new InputException(problem, "Correct the covariate's name, or rename a column.");
        }
        Column column = columns.get(matches[0]);
        if (column.type() == Column.Type.LIST || column.type() == Column.Type.OTHER) {
            String problem = "The covariate " + name + " holds " + column.type().description + ".";
            throw new InputException(problem, "Convert the column to numbers or text.");
        }
        Role role = Role.optional("covariate", Role.Content.NAME, "the covariate's value");
        covariates.put(covariate, new Field(role, column.name(), matches[0]));
    }

    /** Looks for the role's names as they are, and then before a remark in brackets, as in "time (h)". */
    private void guess(Role role) {
        for (boolean remarked : List.of(false, true)) {
            for (String name : role.guesses()) {
                boolean standard = name.equals(role.name()) && !remarked;
                int[] matches = IntStream.of(namedLike(name, remarked))
                        .filter(this::isFree)
                        .filter(i -> standard
                                || role.content().accepts(columns.get(i).type()))
                        .toArray();
                if (matches.length > 0) {
                    assign(role, matches);
                    if (!standard) {
                        guesses.add(
                                "Column " + Text.quoted(get(role).column()) + " was taken as " + role.meaning() + ".");
                    }
                    return;
                }
            }
        }
    }

    private int[] namedLike(String name, boolean remarked) {
        String key = Text.key(name);
        return matching(
                other -> key.equals(Text.key(remarked ? REMARK.matcher(other).replaceFirst("") : other)));
    }

    private void assign(Role role, int[] matches) {
        Column column = columns.get(matches[0]);
        if (matches.length > 1) {
            String problem = matches.length + " columns are named like " + Text.quoted(column.name()) + ".";
            throw new InputException(problem, "Rename all but one, or give the exact name of " + role.setting() + ".");
        }
        if (!role.content().accepts(column.type())) {
            String holds = "Column " + Text.quoted(column.name()) + " holds " + column.type().description;
            String problem = holds + ", but " + role.meaning() + " must be " + role.content().description + ".";
            throw new InputException(problem, "Convert the column, or choose another as " + role.setting() + ".");
        }
        found.put(role.name(), new Field(role, column.name(), matches[0]));
    }

    private int[] matching(Predicate<String> name) {
        return IntStream.range(0, columns.size())
                .filter(i -> name.test(columns.get(i).name()))
                .toArray();
    }

    private boolean isFree(int index) {
        return Stream.concat(found.values().stream(), covariates.values().stream())
                .noneMatch(field -> field.index() == index);
    }

    private String inventory() {
        List<String> names = columns.stream().map(Column::name).toList();
        return names.isEmpty() ? "It has no columns." : "Its columns are " + Text.quotedList(names) + ".";
    }

    /** The column that plays each role, by the role's name. */
    public Map<String, String> columnsByRole() {
        Map<String, String> names = new LinkedHashMap<>();
        found.forEach((role, field) -> names.put(role, field.column()));
        return names;
    }
}
