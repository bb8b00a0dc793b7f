package org.unmask.task.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unmask.data.history.HistoryRoles;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.forecast.Cohort;
import org.unmask.result.Outcome;
import org.unmask.result.Section;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.CopiedColumns;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.OutputTable;
import org.unmask.table.Reading;
import org.unmask.table.Role;
import org.unmask.table.Row;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Analysis;
import org.unmask.task.Result;
import org.unmask.task.forecast.FleetReader;
import org.unmask.task.forecast.ForecastSettings;
import org.unmask.task.forecast.GroupFleet;
import org.unmask.task.forecast.GroupModels;

/** Reliability Predictor: appends each unit's risk and remaining life to a table, which keeps its rows and columns. */
public final class PredictorAnalysis implements Analysis {
    private static final String VERB = "predict";

    /** The appended columns. Their names are a contract with saved workflows. */
    private static final TableSpec PREDICTIONS = TableSpec.of("predictions")
            .number("probability", "lower", "upper", "median_remaining_life", "mean_remaining_life")
            .text("likeliest_cause");

    private final Settings entered;
    private final PredictorSettings settings;

    /** Takes what was entered for {@link PredictorSettings#ALL}. */
    public PredictorAnalysis(Settings entered) {
        this.entered = entered;
        settings = PredictorSettings.of(entered);
    }

    @Override
    public List<TableSpec> outputs() {
        return outputs(List.of());
    }

    /** The output for units with these columns. An appended column whose name is taken is numbered, as in KNIME. */
    public List<TableSpec> outputs(List<Column> units) {
        List<Column> columns = new ArrayList<>();
        units.forEach(column -> columns.add(new Column(column.name(), CopiedColumns.typeOfCopy(column))));
        Set<String> taken = units.stream().map(Column::name).collect(Collectors.toSet());
        for (Column column : PREDICTIONS.columns()) {
            String name = column.name();
            for (int number = 1; taken.contains(name); number++) {
                name = column.name() + " (#" + number + ")";
            }
            columns.add(new Column(name, column.type()));
        }
        return List.of(new TableSpec(PREDICTIONS.name(), columns));
    }

    /** Finds the units' columns and checks their types, before any row or model is at hand. */
    public Fields check(List<Column> columns) {
        return FleetReader.check(entered, FleetReader.Use.ROW_BY_ROW, columns);
    }

    /** The result's table reads the units again, so they must outlive it. */
    public Result run(List<FittedModel<?>> fitted, Table units, Execution execution) {
        return run(GroupModels.of(fitted), units, execution);
    }

    private <M extends Model> Result run(GroupModels<M> models, Table units, Execution execution) {
        List<Group<GroupFleet<M>>> groups =
                new FleetReader<>(units, entered, models, FleetReader.Use.ROW_BY_ROW).read(execution.stage(0, 0.2));
        Reading reading = models.withoutKnownDoubts(Reading.of(groups))
                .and(
                        models.notes(groups.stream().map(Group::name).toList()),
                        ForecastSettings.ignoredUnits(entered, PredictorSettings.HORIZON));
        List<Outcome<GroupPredictions<M>>> outcomes =
                Outcome.ofEach(groups, VERB, (group, part) -> predict(models, group, part), execution.stage(0.2, 1));
        List<Section> sections = outcomes.stream()
                .map(outcome -> outcome.section(VERB, GroupPredictions::section))
                .toList();
        var table = new OutputTable(outputs(units.columns()).get(0), rows(units, byRow(outcomes, reading.fields())));
        return new Result(
                        "Reliability Predictor",
                        List.of(table),
                        List.of(),
                        sections,
                        models.provenanceOf(entered, units, reading.fields()))
                .withReading(reading);
    }

    private <M extends Model> GroupPredictions<M> predict(
            GroupModels<M> models, Group<GroupFleet<M>> group, Execution execution) {
        FittedModel<M> model = models.forGroup(group.name());
        GroupFleet<M> fleet = group.data().inCover();
        return new GroupPredictions<>(
                settings, model, fleet, new Predictor<>(model, settings, execution).predict(fleet.cohorts()));
    }

    /** Finds a row's prediction, or null. In a history table, every row of a system has that system's. */
    private static <M extends Model> Function<Row, Prediction> byRow(
            List<Outcome<GroupPredictions<M>>> outcomes, Fields fields) {
        int lastRow = (int) outcomes.stream()
                .flatMap(outcome -> outcome.value().stream())
                .flatMap(group -> group.fleet().cohorts().stream())
                .mapToLong(Cohort::row)
                .max()
                .orElse(0);
        var byNumber = new Prediction[lastRow + 1];
        Map<List<String>, Prediction> bySystem = new HashMap<>();
        Field id = fields.get(HistoryRoles.SYSTEM);
        for (Outcome<GroupPredictions<M>> outcome : outcomes) {
            outcome.value().ifPresent(group -> {
                for (int i = 0; i < group.predictions().size(); i++) {
                    Cohort<M> unit = group.fleet().cohorts().get(i);
                    if (unit.history() == null) {
                        byNumber[(int) unit.row()] = group.predictions().get(i);
                    } else {
                        bySystem.put(
                                List.of(outcome.group(), id.isPresent() ? unit.name() : ""),
                                group.predictions().get(i));
                    }
                }
            });
        }
        return bySystem.isEmpty()
                ? row -> row.number() <= lastRow ? byNumber[(int) row.number()] : null
                : row -> bySystem.get(List.of(Group.nameOf(row, fields.get(Role.GROUP)), id.text(row, "")));
    }

    private static Rows rows(Table units, Function<Row, Prediction> predictions) {
        var copied = CopiedColumns.of(units.columns(), units.columns());
        return sink -> units.forEachRow(row -> {
            Prediction prediction = predictions.apply(row);
            Object[] appended =
                    prediction == null ? new Object[PREDICTIONS.columns().size()] : prediction.cells();
            sink.add(Stream.concat(Arrays.stream(copied.cells(row)), Arrays.stream(appended))
                    .toArray());
        });
    }
}
