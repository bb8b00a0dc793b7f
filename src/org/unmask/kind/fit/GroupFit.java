package org.unmask.kind.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unmask.inference.Criterion;
import org.unmask.inference.Model;
import org.unmask.inference.Uncertainty;
import org.unmask.message.EstimationException;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.result.Section;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** Collects what a fit has to say about one group. */
public final class GroupFit<M extends Model> {
    /** How many draws a fit stores. */
    public static final int DRAWS = 400;

    private final Summary summary;
    private final ParameterEstimates parameters;
    private final M model;
    private final List<M> draws;
    private final double oldestAge;
    private final Map<TableSpec, List<Rows>> tables = new HashMap<>();
    private final List<String> findings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<OutputTable> shown = new ArrayList<>();
    private final List<Supplier<Figure>> figures = new ArrayList<>();

    /** A lack of convergence, and every missing cell of the parameters, is always warned of. */
    public GroupFit(Estimation<M> estimation, ParameterEstimates parameters, double oldestAge) {
        this.summary = estimation.summary();
        this.parameters = parameters;
        this.model = estimation.model();
        this.oldestAge = oldestAge;
        if (!isFinite(model)) {
            throw new EstimationException("The estimates ran beyond all bounds. Try a simpler model, or more data.");
        }
        Uncertainty<M> uncertainty = estimation.uncertainty();
        List<M> drawn = uncertainty.draws(DRAWS, estimation.settings().seed());
        this.draws = drawn.stream().filter(GroupFit::isFinite).toList();
        notes.addAll(estimation.notes());
        rows(FitTables.PARAMETERS, parameters.rows());
        show("Estimates", FitTables.PARAMETERS, parameters.rowsToShow());
        if (!summary.converged()) {
            warning("The estimation did not converge, so do not rely on these figures.");
        }
        if (draws.size() < drawn.size()) {
            warning("%d of the %d draws that carry the uncertainty into forecasts were not finite, and were left out."
                            .formatted(drawn.size() - draws.size(), drawn.size())
                    + " A forecast's limits may be too narrow.");
        }
    }

    private static boolean isFinite(Model model) {
        return Arrays.stream(model.parameters()).allMatch(Double::isFinite);
    }

    public M model() {
        return model;
    }

    /** Equally likely models, which together carry the uncertainty of its parameters. */
    public List<M> draws() {
        return draws;
    }

    public double oldestAge() {
        return oldestAge;
    }

    public Summary summary() {
        return summary;
    }

    public ParameterEstimates parameters() {
        return parameters;
    }

    /** Adds rows to an output table, without their group cell. */
    public GroupFit<M> rows(TableSpec table, Rows rows) {
        tables.computeIfAbsent(table, key -> new ArrayList<>()).add(rows);
        return this;
    }

    /** Shows rows of an output table, without their group cell, in the report and on the console. */
    public GroupFit<M> show(String caption, TableSpec table, Rows rows) {
        shown.add(new OutputTable(table.captioned(caption), rows));
        return this;
    }

    public GroupFit<M> finding(String text) {
        findings.add(text);
        return this;
    }

    public GroupFit<M> warning(String text) {
        warnings.add(text);
        return this;
    }

    public GroupFit<M> note(String text) {
        notes.add(text);
        return this;
    }

    public GroupFit<M> figure(Supplier<Figure> figure) {
        figures.add(figure);
        return this;
    }

    public List<String> warnings() {
        return Stream.concat(warnings.stream(), parameters.warnings().stream()).toList();
    }

    /** This group's rows of a table, without their group cell. */
    public Rows rows(TableSpec table) {
        if (table.equals(FitTables.SUMMARY)) {
            String remarks = Stream.concat(warnings().stream(), notes.stream()).collect(Collectors.joining(" "));
            return sink -> sink.add(summary.cells(remarks));
        }
        return Rows.concat(tables.getOrDefault(table, List.of()));
    }

    public Section section(String heading) {
        String data = Text.count(summary.systems(), "system") + " with " + Text.count(summary.failures(), "failure");
        String aic = Text.hundredths(summary.criterion(Criterion.AIC));
        String basis = "Fitted to %s. Log-likelihood %s, AIC %s."
                .formatted(data, Text.hundredths(summary.logLikelihood()), aic);
        List<String> all = Stream.concat(Stream.of(basis), notes.stream()).toList();
        return new Section(heading, findings, warnings(), all, shown, figures);
    }
}
