package org.unmask.data.life;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.data.columns.ColumnSigns;
import org.unmask.execution.Execution;
import org.unmask.table.CellWords;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.CovariateReader;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.PreparedTable;
import org.unmask.table.Reading;
import org.unmask.table.Role;
import org.unmask.table.SampledColumn;
import org.unmask.table.Table;

/** Where one life table keeps what, as the names and the cells of its columns show. */
public final class LifeLayout {
    private final Table table;
    private final LifeSettings settings;
    private final ColumnSearch search;
    private final OutcomeReader outcomes;
    private final List<Field> candidateColumns;
    private final CovariateReader covariates;
    private final boolean tellsStatus;

    private LifeLayout(Table table, List<Role> roles, LifeSettings settings, boolean isFleet) {
        this.table = table;
        this.settings = settings;
        List<Role> needed = List.of(LifeRoles.STATUS, LifeRoles.COUNT, LifeRoles.SURVIVORS);
        Fields byName = check(roles, settings, table.columns());
        search = new ColumnSearch(table, byName, needed);
        List<Field> chosen = CandidateColumns.chosen(settings.candidateColumns(), table.columns());
        search.explain(chosen.stream()
                .map(field -> search.sample().column(field.index()))
                .toList());
        if (search.lacks(LifeRoles.STATUS)
                || search.lacks(LifeRoles.CANDIDATES)
                        && search.leftovers(SampledColumn::isFlag).size() > 1) {
            search.lookFurther();
        }
        search.takeOnly(LifeRoles.COUNT, ColumnSigns::isCount);
        SeparateCounts.find(search);
        var status = new StatusSearch(search, settings);
        status.find();
        var ages = new AgeSearch(search, settings);
        ages.find();

        var words = new StatusWords(settings.statusWords(), status.sense(), ages.hasIntervals());
        IntPredicate survives = survivors(words);
        tellsStatus = search.has(LifeRoles.STATUS)
                || search.has(LifeRoles.SURVIVORS)
                || IntStream.range(0, search.sample().size()).anyMatch(survives);
        candidateColumns = chosen.isEmpty() ? CandidateColumns.guessed(search, survives) : chosen;
        search.takeEach(candidateColumns);

        SeparateCounts.raiseDoubts(search);
        var doubts = new StatusDoubts(search, settings);
        if (tellsStatus) {
            doubts.besideStatus(words, status::holdsOnlyStatusWords);
        } else {
            doubts.withoutStatus(byName.get(LifeRoles.STATUS));
        }
        ages.raiseDoubts();
        var counts = new CountSearch(search, survives);
        if (isFleet && !tellsStatus) {
            counts.findBesideAges();
        }
        counts.find();

        outcomes = new OutcomeReader(search.fields(), words, ages.hasIntervals(), settings.components());
        covariates = CovariateReader.of(table, search.fields());
    }

    /** Finds the columns of {@link LifeRoles#ALL}, or of a longer list of roles, before any row is at hand. */
    public static Fields check(List<Role> roles, LifeSettings settings, List<Column> columns) {
        boolean marked =
                !CandidateColumns.chosen(settings.candidateColumns(), columns).isEmpty();
        ColumnChoices choices = settings.columns();
        return Fields.find(roles, marked ? choices.with(LifeRoles.CANDIDATES, ColumnChoices.NONE) : choices, columns);
    }

    public static LifeLayout of(Table table, List<Role> roles, LifeSettings settings) {
        return new LifeLayout(table, roles, settings, false);
    }

    /** The same for a table that holds working units, unless it tells failures from survivors. */
    public static LifeLayout ofFleet(Table table, List<Role> roles, LifeSettings settings) {
        return new LifeLayout(table, roles, settings, true);
    }

    /** Which of the sampled rows say that their systems survived. */
    private IntPredicate survivors(StatusWords words) {
        SampledColumn time = search.column(LifeRoles.TIME).orElseThrow();
        Optional<SampledColumn> status = search.column(LifeRoles.STATUS);
        SampledColumn telling =
                status.or(() -> search.column(LifeRoles.CANDIDATES)).orElse(time);
        Predicate<String> saysSo = status.isPresent()
                ? words::saysSurvived
                : word -> telling != time && StatusSearch.meansSurvivor(word, settings.components());
        Set<String> saying = Stream.concat(telling.values().stream(), Stream.of(""))
                .filter(saysSo)
                .collect(Collectors.toSet());
        boolean bounded = status.isEmpty() && search.has(LifeRoles.LAST_OK);
        return row -> saying.contains(telling.text(row))
                || CellWords.marksLonger(time.text(row))
                || bounded && !time.hasNumber(row);
    }

    /**
     * Passes the rows to a reader for each group, which reads them with an {@link ObservationReader}. A row that counts
     * both failures and survivors is passed twice. The groups carry the {@link Reading}.
     */
    public <D> List<Group<D>> read(Supplier<Group.Reader<D>> readers, Execution execution) {
        var prepared = new PreparedTable(table.columns());
        boolean twice = search.has(LifeRoles.SURVIVORS);
        Supplier<Group.Reader<D>> passing = () -> readers.get().passing((row, reader) -> {
            prepared.collect(row);
            reader.accept(row);
            if (twice) {
                reader.accept(new OutcomeReader.Survivors(row));
            }
        });
        outcomes.tally().clear();
        List<Group<D>> groups = Group.read(table, fields().get(Role.GROUP), passing, execution);
        Reading reading = search.reading(outcomes.tally().content());
        return reading.and(List.of(), outcomes.doubts())
                .and(List.of(), prepared.warnings())
                .attachedTo(groups);
    }

    public Fields fields() {
        return search.fields();
    }

    /** Whether the table tells failures from survivors in any way. */
    public boolean tellsStatus() {
        return tellsStatus;
    }

    LifeSettings settings() {
        return settings;
    }

    OutcomeReader outcomes() {
        return outcomes;
    }

    /** The true-or-false columns, chosen or guessed, that stand in for the candidates column. */
    List<Field> candidateColumns() {
        return candidateColumns;
    }

    CovariateReader covariates() {
        return covariates;
    }

    /** The components that are known without reading a row. */
    List<String> declaredComponents() {
        Stream<String> marked = candidateColumns.stream().map(Field::column);
        return Stream.concat(settings.components().stream(), marked).toList();
    }
}
