package org.unmask.model.masked;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeLayout;
import org.unmask.data.life.LifeReader;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.LifeTable;
import org.unmask.data.life.NameList;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Role;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;
import org.unmask.task.fit.BayesFit;
import org.unmask.task.fit.GroupedFit;

/** Masked Series Fit: how long each component lasts, when a failure is only narrowed to a set of suspects. */
public record MaskedAnalysis(MaskedSettings settings) implements TableAnalysis {
    @Override
    public List<TableSpec> outputs() {
        return MaskedTables.OUTPUTS;
    }

    @Override
    public Fields check(List<Column> columns) {
        return LifeLayout.check(LifeRoles.ALL, settings.life(), columns);
    }

    @Override
    public Result run(Table input, Execution execution) {
        Fields fields = check(input.columns());
        List<Group<LifeTable>> groups = read(input, execution.stage(0, 0.2));
        if (!fields.get(Role.GROUP).isPresent()) {
            // A group may well lack a component that others have, but in a whole table it is a slip.
            strayChoice(groups.get(0).data().data()).ifPresent(problem -> {
                throw new InputException(problem, "Correct " + Distributions.BY_COMPONENT + ".");
            });
        }
        return new GroupedFit(
                        "Masked Series Fit", outputs(), settings.distributions().modelName(List.of()), fields)
                .run(groups, this::fit, execution.stage(0.2, 1));
    }

    public List<Group<LifeTable>> read(Table input, Execution execution) {
        return LifeReader.read(input, LifeLayout.of(input, LifeRoles.ALL, settings.life()), execution);
    }

    public SeriesEstimation estimate(LifeTable table, Execution execution) {
        SeriesMaximum likeliest = SeriesMaximum.of(table, settings.distributions(), execution.stage(0, 0.1));
        return SeriesEstimation.of(likeliest, settings, execution.stage(0.1, 1));
    }

    public GroupFit fit(LifeTable table, Execution execution) {
        SeriesEstimation estimation = estimate(table, execution.stage(0, 0.6));
        var rows = MaskedRows.of(estimation, settings.fit(), execution);
        var result = new GroupFit(
                        estimation.summary(),
                        rows.parameters(execution.stage(0.6, 0.85)),
                        estimation.uncertainty(),
                        table.data().oldestAge(),
                        settings.fit().seed())
                .rows(FitTables.RELIABILITY, rows.reliability(execution.stage(0.85, 1)))
                .rows(FitTables.ATTRIBUTION, rows.attribution(table.failureRows()));
        table.warnings().forEach(result::warning);
        strayChoice(table.data()).ifPresent(result::note);
        new MaskedFindings(settings.fit(), estimation, result).add();
        new MaskedWarnings(settings.fit().interval(), estimation, result).add();
        table.notes().forEach(result::note);
        if (settings.distributions().commonShape()) {
            ShapeTest.of(estimation.likeliest().maximum(), execution)
                    .ifPresentOrElse(
                            test -> test.addTo(result, settings.fit().confidence()),
                            () -> result.note("There are no two Weibull components whose shapes could be compared."));
        }
        new MaskedFigures(settings.fit(), estimation, result.parameters()).addTo(result);
        estimation.bayes().ifPresent(bayes -> bayes.addTo(result, sink -> records(table.data(), sink)));
        return result;
    }

    private Optional<String> strayChoice(LifeData data) {
        List<String> keys = data.components().stream().map(NameList::key).toList();
        return settings.distributions().byComponent().keySet().stream()
                .filter(name -> !keys.contains(NameList.key(name)))
                .min(Text.NATURAL_ORDER)
                .map(name -> "A distribution is chosen for %s, which is not among the components %s."
                        .formatted(Text.quoted(name), MaskedWarnings.listed(data.components())));
    }

    /** Equal records are merged and have no one id, so each is named by its content. */
    private static void records(LifeData data, BayesFit.SystemSink sink) {
        for (int row = 0; row < data.size(); row++) {
            String time = Text.exact(data.time(row));
            String what =
                    switch (data.status(row)) {
                        case SURVIVED -> "survived to " + time;
                        case FAILED -> "failed at " + time;
                        case FAILED_BEFORE -> "failed between " + Text.exact(data.lastOk(row)) + " and " + time;
                    };
            List<String> suspects = Arrays.stream(data.candidates(row))
                    .mapToObj(data.components()::get)
                    .toList();
            sink.add(
                    what
                            + (suspects.isEmpty() ? "" : " by " + String.join("|", suspects))
                            + (data.entry(row) > 0 ? ", entered at " + Text.exact(data.entry(row)) : ""),
                    data.count(row),
                    row);
        }
    }
}
