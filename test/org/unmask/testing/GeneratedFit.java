package org.unmask.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.kind.ModelKind;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.task.simulate.SimulateAnalysis;
import org.unmask.testing.Tables.Cells;

/**
 * Simulated rows with the options to fit them, and ways to say the same data differently.
 *
 * @param options the text of each setting, by its flag
 */
public record GeneratedFit(ModelKind<?, ?> kind, Map<String, String> options, List<Cells> rows) {
    private static final List<String> AGE_COLUMNS = List.of("time", "entry", "last_ok");
    private static final List<String> AGE_OPTIONS = List.of("--at", "--gamma0", "--gamma1");

    /** Both sets of options are written as {@code --flag=text}, with spaces between. */
    public static GeneratedFit of(ModelKind<?, ?> kind, String simulation, String fit) {
        Settings settings = settings(SimulateAnalysis.settings(kind), simulation);
        Result simulated = new SimulateAnalysis(kind, settings).run(Optional.empty(), Execution.SERIAL);
        return new GeneratedFit(kind, options(fit), Tables.rows(simulated.table("data")));
    }

    /** Any table, with options that are written in the same way. */
    public static GeneratedFit of(ModelKind<?, ?> kind, Table table, String fit) {
        return new GeneratedFit(kind, options(fit), Tables.rows(table));
    }

    private static Map<String, String> options(String line) {
        Map<String, String> options = new HashMap<>();
        for (String option : line.trim().split(" +")) {
            String[] parts = option.split("=", 2);
            options.merge(parts[0], parts[1], (first, second) -> first + "\n" + second);
        }
        return options;
    }

    /** The settings that such a line of options gives. */
    public static Settings settings(List<Setting<?>> offered, String line) {
        return settings(offered, options(line));
    }

    private static Settings settings(List<Setting<?>> offered, Map<String, String> options) {
        Map<String, String> unused = new HashMap<>(options);
        Settings settings = Settings.read(
                offered,
                setting -> Optional.ofNullable(unused.remove(setting.flags().get(0))));
        if (!unused.isEmpty()) {
            throw new IllegalArgumentException("These are not offered: " + unused.keySet());
        }
        return settings;
    }

    public Result run() {
        return Fits.run(kind, settings(FitAnalysis.settings(kind), options), table());
    }

    public Fit<?> maximum() {
        return maximum(kind, settings(FitAnalysis.settings(kind), options));
    }

    private <D> Fit<?> maximum(ModelKind<D, ?> typed, Settings settings) {
        return typed.fitter(settings)
                .maximise(Fits.read(typed, settings, table()), 1, Execution.SERIAL)
                .maximum();
    }

    private Table table() {
        List<Column> columns = rows.get(0).byColumn().keySet().stream()
                .map(name -> new Column(name, Column.Type.UNTYPED))
                .toList();
        List<Object[]> cells =
                rows.stream().map(row -> row.byColumn().values().toArray()).toList();
        return new OutputTable(new TableSpec("input", columns), Rows.of(cells));
    }

    /** The failures whose age is known, each of which puts a density into the likelihood. */
    public long exactFailures() {
        return rows.stream()
                .filter(row -> isHistory()
                        ? row.text("event").equals("failure")
                        : row.text("status").equals("failed"))
                .count();
    }

    private boolean isHistory() {
        return rows.get(0).byColumn().containsKey("event");
    }

    /** With ages recorded in whole steps, so that some are tied. Observation is only ever widened. */
    public GeneratedFit rounded(double step) {
        return withAges(
                (column, age) -> step * (column.equals("time") ? Math.ceil(age / step) : Math.floor(age / step)));
    }

    /** With every age, in the rows and in the options, multiplied by the factor. */
    public GeneratedFit rescaled(double factor) {
        return withAges((column, age) -> age * factor)
                .withOptions((flag, text) ->
                        AGE_OPTIONS.contains(flag) ? Double.toString(Double.parseDouble(text) * factor) : text);
    }

    /** With other names for the components, and system ids that are text and sort in another order. */
    public GeneratedFit relabelled(Map<String, String> names) {
        return withCells(cells -> {
                    cells.replaceAll((column, cell) -> cell instanceof String text ? renamed(text, names) : cell);
                    cells.compute(
                            "system",
                            (column, id) ->
                                    new StringBuilder(id + "S").reverse().toString());
                })
                .withOptions((flag, text) -> renamed(text, names));
    }

    private static String renamed(String text, Map<String, String> names) {
        String renamed = text;
        for (Map.Entry<String, String> name : names.entrySet()) {
            renamed = renamed.replace(name.getKey(), name.getValue());
        }
        return renamed;
    }

    /** With equal rows merged into one that has their count. In a life table a row then stands for many systems. */
    public GeneratedFit counted() {
        Map<Map<String, Object>, Integer> counts = new LinkedHashMap<>();
        GeneratedFit comparable = isHistory() ? this : withCells(cells -> cells.remove("system"));
        comparable.rows.forEach(row -> counts.merge(row.byColumn(), 1, Integer::sum));
        return withRows(counts.keySet().stream().map(Cells::new).toList())
                .withCells(cells -> cells.put("count", counts.get(cells)));
    }

    public GeneratedFit withRows(List<Cells> others) {
        return new GeneratedFit(kind, options, others);
    }

    private GeneratedFit withAges(BiFunction<String, Double, Double> change) {
        return withCells(cells -> cells.replaceAll((column, cell) ->
                AGE_COLUMNS.contains(column) && cell instanceof Double age ? change.apply(column, age) : cell));
    }

    private GeneratedFit withCells(Consumer<Map<String, Object>> change) {
        List<Cells> changed = new ArrayList<>();
        for (Cells row : rows) {
            Map<String, Object> cells = new LinkedHashMap<>(row.byColumn());
            change.accept(cells);
            changed.add(new Cells(cells));
        }
        return withRows(changed);
    }

    private GeneratedFit withOptions(BiFunction<String, String, String> change) {
        Map<String, String> changed = new HashMap<>(options);
        changed.replaceAll(change);
        return new GeneratedFit(kind, changed, rows);
    }
}
