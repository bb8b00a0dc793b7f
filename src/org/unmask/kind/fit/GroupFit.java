package org.unmask.kind.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unmask.inference.Criterion;
import org.unmask.inference.Model;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.FittedModel;
import org.unmask.message.Text;
import org.unmask.model.ModelKinds;
import org.unmask.result.Figure;
import org.unmask.result.Section;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.task.fit.GroupedFit;

/** Collects what an analysis has to say about one group. {@link GroupedFit} joins the groups into a result. */
public final class GroupFit {
    /** How many draws a fit stores. */
    public static final int DRAWS = 400;

    private final Summary summary;
    private final ParameterEstimates parameters;
    private final Model model;
    private final List<Model> draws;
    private final double oldestAge;
    private final Map<TableSpec, List<Rows>> tables = new HashMap<>();
    private final List<String> findings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<OutputTable> exhibits = new ArrayList<>();
    private final List<Supplier<Figure>> figures = new ArrayList<>();

    /** A lack of convergence, and every missing cell of the parameters, is warned of without further ado. */
    public GroupFit(
            Summary summary,
            ParameterEstimates parameters,
            Uncertainty<? extends Model> uncertainty,
            double oldestAge,
            long seed) {
        this.summary = summary;
        this.parameters = parameters;
        this.model = uncertainty.model();
        this.draws = List.copyOf(uncertainty.draws(GroupFit.DRAWS, seed));
        this.oldestAge = oldestAge;
        rows(FitTables.PARAMETERS, parameters.rows());
        exhibit("Estimates", FitTables.PARAMETERS, parameters.rowsToShow());
        if (!summary.converged()) {
            warning("The estimation did not converge, so do not rely on these figures.");
        }
    }

    public Summary summary() {
        return summary;
    }

    public ParameterEstimates parameters() {
        return parameters;
    }

    /** Adds rows to an output table, without their group cell. */
    public GroupFit rows(TableSpec table, Rows rows) {
        tables.computeIfAbsent(table, key -> new ArrayList<>()).add(rows);
        return this;
    }

    /** Shows rows of an output table, without their group cell, in the report and on the console. */
    public GroupFit exhibit(String caption, TableSpec table, Rows rows) {
        exhibits.add(new OutputTable(table.exhibited(caption), rows));
        return this;
    }

    public GroupFit finding(String text) {
        findings.add(text);
        return this;
    }

    public GroupFit warning(String text) {
        warnings.add(text);
        return this;
    }

    public GroupFit note(String text) {
        notes.add(text);
        return this;
    }

    public GroupFit figure(Supplier<Figure> figure) {
        figures.add(figure);
        return this;
    }

    public List<String> warnings() {
        return Stream.concat(warnings.stream(), parameters.warnings().stream()).toList();
    }

    /** This group's rows of a table, without their group cell. */
    public Rows rows(TableSpec table) {
        if (table.equals(FitTables.SUMMARY)) {
            List<String> remarks =
                    Stream.concat(warnings().stream(), notes.stream()).toList();
            return sink -> sink.add(summary.cells(String.join(" ", remarks)));
        }
        return Rows.concat(tables.getOrDefault(table, List.of()));
    }

    public FittedModel<?> model(String group) {
        return ModelKinds.fitted(group, summary.model(), summary.method(), model, draws, oldestAge, warnings());
    }

    public Section section(String heading) {
        String basis = "Fitted to %s with %s. Log-likelihood %s, AIC %s."
                .formatted(
                        Text.count(summary.systems(), "system"),
                        Text.count(summary.failures(), "failure"),
                        Text.hundredths(summary.logLikelihood()),
                        Text.hundredths(summary.criterion(Criterion.AIC)));
        List<String> all = Stream.concat(Stream.of(basis), notes.stream()).toList();
        return new Section(heading, findings, warnings(), all, exhibits, figures);
    }
}
