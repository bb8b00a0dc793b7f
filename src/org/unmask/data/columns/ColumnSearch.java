package org.unmask.data.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.PreparedTable;
import org.unmask.table.Reading;
import org.unmask.table.Role;
import org.unmask.table.Sample;
import org.unmask.table.SampledColumn;
import org.unmask.table.Table;

/**
 * The search for the roles that names alone did not fill. A column is taken if it has one reading. If it has two, the
 * search stops with a question, or leaves the column unused with a doubt.
 */
public final class ColumnSearch {
    private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?");

    private final Table table;
    private final boolean prepared;
    private final Set<Integer> explained = new HashSet<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private Fields fields;
    private Sample sample;

    /** Some optional roles need a value in every row, unless their whole column is empty. */
    public ColumnSearch(Table table, Fields byName, List<Role> inEveryRow) {
        this.table = table;
        prepared = PreparedTable.isOne(table.columns());
        sample = Sample.head(table);
        fields = byName.withoutEmpty(
                table, role -> !role.equals(Role.GROUP) && (sample.isWhole() || isAmong(role, inEveryRow)));
    }

    private static boolean isAmong(Role role, List<Role> roles) {
        return roles.stream().anyMatch(each -> each.name().equals(role.name()));
    }

    /** Judges from rows of the whole table from now on, not only from the first. */
    public void lookFurther() {
        if (!sample.isWhole()) {
            sample = Sample.spread(table);
        }
    }

    public Fields fields() {
        return fields;
    }

    public Sample sample() {
        return sample;
    }

    /** Whether Warranty Data made the table, so that nothing in it is in doubt. */
    public boolean isPrepared() {
        return prepared;
    }

    public boolean has(Role role) {
        return fields.get(role).isPresent();
    }

    /** Whether the role has no column, although the user did not decline it. */
    public boolean lacks(Role role) {
        return !has(role) && !fields.isDecided(role);
    }

    public Optional<SampledColumn> column(Role role) {
        return has(role) ? Optional.of(sample.column(fields.get(role).index())) : Optional.empty();
    }

    /** The role's column if it is only a guess by another name than the role's own. */
    public Optional<SampledColumn> guessed(Role role) {
        return column(role)
                .filter(column -> !fields.isDecided(role) && !fields.get(role).hasStandardName());
    }

    /** The columns with values that have no role, and of which nothing has been said. */
    public List<SampledColumn> leftovers(Predicate<SampledColumn> test) {
        return IntStream.range(0, prepared ? 0 : sample.width())
                .filter(index -> fields.isFree(index) && !explained.contains(index))
                .filter(index ->
                        Role.Content.NAME.accepts(table.columns().get(index).type()))
                .mapToObj(sample::column)
                .filter(column -> !column.values().isEmpty() && test.test(column))
                .toList();
    }

    public boolean hasLeftover(Predicate<SampledColumn> test) {
        return !leftovers(test).isEmpty();
    }

    public void take(Role role, SampledColumn column) {
        fields = fields.with(role, column.index());
    }

    /** Takes a column whose name does not speak for the role, and warns of that. */
    public void takeByCells(Role role, SampledColumn column) {
        take(role, column);
        doubt("Column %s was taken as %s by its cells alone. Choose it as %s, or choose none."
                .formatted(Text.quoted(column.name()), role.meaning(), role.setting()));
    }

    /** Records columns that share one role. */
    public void takeEach(List<Field> columns) {
        fields = fields.withShared(columns);
    }

    public void release(Role role) {
        fields = fields.without(role);
    }

    /** Gives a role that lacks a column the one leftover that passes the test, and asks if several do. */
    public void takeOnly(Role role, Predicate<SampledColumn> test) {
        List<SampledColumn> fitting = lacks(role) ? leftovers(test) : List.of();
        if (fitting.size() > 1) {
            String problem = "Columns %s could each hold %s.".formatted(names(fitting), role.meaning());
            throw new InputException(problem, "Choose " + role.setting() + ".");
        }
        fitting.forEach(column -> take(role, column));
    }

    /**
     * Warns of each leftover that passes the test for a role that lacks a column, with what follows if it is unused.
     */
    public void doubtLeftovers(Role role, Predicate<SampledColumn> test, String consequence) {
        List<SampledColumn> fitting = lacks(role) ? leftovers(test) : List.of();
        if (!fitting.isEmpty()) {
            String columns = fitting.size() == 1 ? "Column %s was" : "Columns %s were";
            String doubt = columns + " not used, but may hold %s. %s Choose %s, or choose none if that is right.";
            doubt(doubt.formatted(names(fitting), role.meaning(), consequence, role.setting()));
            explain(fitting);
        }
    }

    /** Takes these columns out of the leftovers. */
    public void explain(List<SampledColumn> columns) {
        columns.forEach(column -> explained.add(column.index()));
    }

    public void doubt(String sentence) {
        doubts.add(sentence);
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    /** The reading of the table once its rows have been passed and have come to the given content. */
    public Reading reading(String content) {
        List<String> all = new ArrayList<>(doubts);
        IntStream.range(0, sample.width())
                .filter(index -> !fields.isFree(index))
                .mapToObj(sample::column)
                .filter(column -> NUMBER.matcher(column.name()).matches() && column.isNumeric() && !column.isFlag())
                .findFirst()
                .ifPresent(column -> all.add("The name of column " + Text.quoted(column.name())
                        + " is a number. If the table has no header, its first row was lost: add a row of names."));
        return Reading.of(table, fields, content).and(notes, all);
    }

    public static String names(List<SampledColumn> columns) {
        return Text.quotedList(columns.stream().map(SampledColumn::name).toList());
    }
}
