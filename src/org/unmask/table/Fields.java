package org.unmask.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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
    private final List<Field> shared = new ArrayList<>();
    private final Map<CovariateColumn, Field> covariates = new LinkedHashMap<>();

    /** The names of the roles whose column, or lack of one, is no guess. */
    private final Set<String> decided = new TreeSet<>();

    private Fields(List<Column> columns) {
        this.columns = columns;
    }

    /** Finds the roles by the columns' names, before any row is at hand. */
    public static Fields find(List<Role> roles, ColumnChoices choices, List<Column> columns) {
        var fields = new Fields(columns);
        roles.forEach(role -> choices.choice(role).ifPresent(name -> fields.choose(role, name)));
        choices.covariates().forEach(fields::chooseCovariate);
        for (Role role : roles) {
            if (!fields.isDecided(role) && choices.recalled().containsKey(role.name())) {
                fields.recall(role, choices.recalled().get(role.name()));
            }
        }
        for (Role role : roles) {
            if (!fields.isDecided(role)) {
                fields.guess(role);
            }
            boolean mayBeRecognised = role.need() == Role.Need.RECOGNISED
                    && !fields.isDecided(role)
                    && fields.unused().stream()
                            .anyMatch(column -> role.content().accepts(column.type()));
            if (role.need() != Role.Need.OPTIONAL && !mayBeRecognised) {
                fields.require(role);
            }
        }
        return fields;
    }

    /** The field of the role of this name, which is absent if no column plays it. */
    public Field get(Role role) {
        return found.getOrDefault(role.name(), new Field(role, role.name(), -1));
    }

    public void require(Role role) {
        if (!get(role).isPresent()) {
            String problem = "The table has no column %s, which holds %s. %s"
                    .formatted(Text.quoted(role.name()), role.meaning(), inventory());
            throw new InputException(problem, "Rename a column, or choose " + role.setting() + ".");
        }
    }

    /** Whether the user chose the role's column, or chose to have none. */
    public boolean isDecided(Role role) {
        return decided.contains(role.name());
    }

    /** These fields with the role played by the column at this position. */
    public Fields with(Role role, int index) {
        Fields changed = copy();
        changed.found.put(role.name(), new Field(role, columns.get(index).name(), index));
        return changed;
    }

    /** These fields and some that share a role, such as one column for each candidate. */
    public Fields withShared(List<Field> fields) {
        Fields changed = copy();
        changed.shared.addAll(fields);
        return changed;
    }

    public Fields without(Role role) {
        Fields changed = copy();
        changed.found.remove(role.name());
        changed.decided.remove(role.name());
        return changed;
    }

    /** These fields without the optional ones that have no value in any row. */
    public Fields withoutEmpty(Table table) {
        return withoutEmpty(table, role -> true);
    }

    /** The same for some roles only, since finding a column empty takes a pass over the table. */
    public Fields withoutEmpty(Table table, Predicate<Role> matters) {
        List<Field> empty = new ArrayList<>(found.values());
        empty.removeIf(field -> field.role().need() != Role.Need.OPTIONAL || !matters.test(field.role()));
        if (!empty.isEmpty()) {
            table.anyRow(row -> empty.removeIf(field -> !field.isMissing(row)) && empty.isEmpty());
        }
        Fields changed = copy();
        for (Field field : empty) {
            changed.found.remove(field.role().name());
            changed.decided.remove(field.role().name());
        }
        return changed;
    }

    private Fields copy() {
        var copy = new Fields(columns);
        copy.found.putAll(found);
        copy.shared.addAll(shared);
        copy.covariates.putAll(covariates);
        copy.decided.addAll(decided);
        return copy;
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

    /** Whether the column at this position plays no role. */
    public boolean isFree(int index) {
        return Stream.of(found.values(), shared, covariates.values())
                .flatMap(Collection::stream)
                .noneMatch(field -> field.index() == index);
    }

    /** One sentence for each column that was taken under another name than its role's. */
    public List<String> guesses() {
        return found.values().stream()
                .filter(field -> !isDecided(field.role()) && !field.hasStandardName())
                .map(field -> "Column " + Text.quoted(field.column()) + " was taken as "
                        + field.role().meaning() + ".")
                .toList();
    }

    /** The column that plays each role, by the role's name. */
    public Map<String, String> columnsByRole() {
        Map<String, String> names = new LinkedHashMap<>();
        found.forEach((role, field) -> names.put(role, field.column()));
        decided.stream()
                .filter(role -> !role.equals(Role.GROUP.name()))
                .forEach(role -> names.putIfAbsent(role, ColumnChoices.NONE));
        return names;
    }

    /** The fields that are present, in the order of their columns. */
    List<Field> present() {
        return Stream.concat(found.values().stream(), shared.stream())
                .sorted(Comparator.comparingInt(Field::index))
                .toList();
    }

    private void choose(Role role, String name) {
        decided.add(role.name());
        if (name.equals(ColumnChoices.NONE)) {
            return;
        }
        int[] matches = named(name);
        if (matches.length == 0) {
            String problem = "The chosen column " + Text.quoted(name) + " is not in the table. " + inventory();
            throw new InputException(problem, "Choose another as " + role.setting() + ".");
        }
        assign(role, matches);
    }

    private void recall(Role role, String name) {
        int[] matches = matching(name::equals);
        if (name.equals(ColumnChoices.NONE) || matches.length == 1 && isFree(matches[0])) {
            choose(role, name);
        }
    }

    private void chooseCovariate(CovariateColumn covariate) {
        int[] matches = named(covariate.name());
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
                    return;
                }
            }
        }
    }

    private int[] named(String name) {
        int[] exact = matching(name::equals);
        return exact.length > 0 ? exact : namedLike(name, false);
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
        Optional<InputException> wrongType = Optional.empty();
        if (!role.content().accepts(column.type())) {
            String holds = "Column " + Text.quoted(column.name()) + " holds " + column.type().description;
            String problem = holds + ", but " + role.meaning() + " must be " + role.content().description + ".";
            String remedy = "Convert the column, or choose another as " + role.setting() + ".";
            wrongType = Optional.of(new InputException(problem, remedy));
        }
        if (wrongType.isPresent() && role.need() != Role.Need.OPTIONAL) {
            throw wrongType.get();
        }
        found.put(role.name(), new Field(role, column.name(), matches[0], wrongType));
    }

    private int[] matching(Predicate<String> name) {
        return IntStream.range(0, columns.size())
                .filter(i -> name.test(columns.get(i).name()))
                .toArray();
    }

    private String inventory() {
        List<String> names = columns.stream().map(Column::name).toList();
        return names.isEmpty() ? "It has no columns." : "Its columns are " + Text.quotedList(names) + ".";
    }
}
