package org.unmask.data.life;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.CovariateReader;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Reading;
import org.unmask.table.Role;
import org.unmask.table.Table;

/** Where one life table keeps what. */
public final class LifeLayout {
    private final Fields fields;
    private final LifeSettings settings;
    private final List<Field> candidateColumns;
    private Table table;
    private CovariateReader covariates = CovariateReader.NONE;
    private long failures;
    private long survivors;

    public LifeLayout(Fields fields, LifeSettings settings, List<Field> candidateColumns) {
        this.fields = fields;
        this.settings = settings;
        this.candidateColumns = candidateColumns;
    }

    /** Finds the columns of {@link LifeRoles#ALL}, or of a longer list of roles, before any row is at hand. */
    public static Fields check(List<Role> roles, LifeSettings settings, List<Column> columns) {
        boolean marked =
                !CandidateColumns.chosen(settings.candidateColumns(), columns).isEmpty();
        ColumnChoices choices = settings.columns();
        return Fields.find(roles, marked ? choices.with(LifeRoles.CANDIDATES, ColumnChoices.NONE) : choices, columns);
    }

    public static LifeLayout of(Table table, List<Role> roles, LifeSettings settings) {
        Fields fields = check(roles, settings, table.columns());
        List<Field> chosen = CandidateColumns.chosen(settings.candidateColumns(), table.columns());
        boolean guessing = chosen.isEmpty() && roles.contains(LifeRoles.CANDIDATES);
        var layout =
                new LifeLayout(fields, settings, guessing ? CandidateColumns.guessed(table, fields, settings) : chosen);
        layout.table = table;
        layout.covariates = CovariateReader.of(table, fields);
        return layout;
    }

    /** Passes the rows to a reader for each group. The groups carry the {@link Reading}. */
    public <D> List<Group<D>> read(Supplier<Group.Reader<D>> readers, Execution execution) {
        failures = 0;
        survivors = 0;
        List<Group<D>> groups = Group.read(table, fields.get(Role.GROUP), readers, execution);
        String content = Text.count(failures, "failure") + " and " + Text.count(survivors, "survivor");
        return Reading.of(table, fields, content).attachedTo(groups);
    }

    public Fields fields() {
        return fields;
    }

    /** Whether the table tells failures from survivors in any way. */
    public boolean tellsStatus() {
        return fields.get(LifeRoles.STATUS).isPresent();
    }

    LifeSettings settings() {
        return settings;
    }

    /** The true-or-false columns, chosen or guessed, that stand in for the candidates column. */
    List<Field> candidateColumns() {
        return candidateColumns;
    }

    CovariateReader covariates() {
        return covariates;
    }

    void tally(LifeStatus status, long count) {
        failures += status.isFailure() ? count : 0;
        survivors += status.isFailure() ? 0 : count;
    }

    /** The components that are known without reading a row. */
    List<String> declaredComponents() {
        Stream<String> marked = candidateColumns.stream().map(Field::column);
        return Stream.concat(settings.components().stream(), marked).toList();
    }
}
