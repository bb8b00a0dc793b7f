package org.unmask.kind.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.inference.Criterion;
import org.unmask.inference.Estimate;
import org.unmask.inference.FixedValues;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.covariate.Covariate;
import org.unmask.kind.fit.ParameterEstimates.Entry;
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

    /** More effects would crowd the other estimates out of the report, which has a table of effects too. */
    private static final int MOST_EFFECTS_SHOWN = 16;

    private final Summary summary;
    private final FixedValues fixed;
    private final M model;
    private final double oldestAge;
    private final Map<TableSpec, List<Rows>> tables = new HashMap<>();
    private final List<String> findings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<OutputTable> shown = new ArrayList<>();
    private final List<Supplier<Figure>> figures = new ArrayList<>();
    private ParameterEstimates parameters;
    private List<M> draws;
    private Map<String, Double> oldestAtUse = Map.of();

    /** A lack of convergence, and every missing cell of the parameters, is always warned of. */
    public GroupFit(Estimation<M> estimation, ParameterEstimates parameters, double oldestAge) {
        this.summary = estimation.summary();
        this.fixed = estimation.settings().fixed();
        this.parameters = new ParameterEstimates(
                parameters.entries().stream().map(this::asFixed).toList());
        this.model = estimation.model();
        this.oldestAge = oldestAge;
        if (!isFinite(model)) {
            throw new EstimationException("The estimates ran beyond all bounds. Try a simpler model, or more data.");
        }
        Uncertainty<M> uncertainty = estimation.uncertainty();
        List<M> drawn = uncertainty.draws(DRAWS, estimation.settings().seed());
        this.draws = drawn.stream().filter(GroupFit::isFinite).toList();
        notes.addAll(estimation.notes());
        rows(FitTables.PARAMETERS, sink -> this.parameters.rows().writeTo(sink));
        show("Estimates", FitTables.PARAMETERS, this::showParameters);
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
        return Arrays.stream(Models.values(model)).allMatch(Double::isFinite);
    }

    /** A fixed parameter has the value that was entered, whatever rounding or sampling made of it. */
    private Entry asFixed(Entry entry) {
        OptionalDouble value = fixed.valueOf(entry.component(), entry.parameter());
        return value.isPresent()
                ? new Entry(entry.component(), entry.parameter(), Estimate.certain(value.getAsDouble()))
                : entry;
    }

    private void showParameters(Rows.Sink sink) {
        boolean showsEffects = model.effects().values().length <= MOST_EFFECTS_SHOWN;
        parameters.rowsToShow().writeTo(cells -> {
            if (fixed.holds((String) cells[0], (String) cells[1])) {
                sink.add(cells[0], cells[1] + " (fixed)", cells[2], null, null, null);
            } else if (showsEffects || !Covariate.isEffect((String) cells[1])) {
                sink.add(cells);
            }
        });
    }

    /** Adds rows to the parameters table, each before its component's mean life, or else at the end. */
    public GroupFit<M> addEffects(List<Entry> effects) {
        List<Entry> all = new ArrayList<>(parameters.entries());
        for (Entry effect : effects) {
            int place = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).component().equals(effect.component())
                            && all.get(i).parameter().equals("mttf"))
                    .findFirst()
                    .orElse(all.size());
            all.add(place, effect);
        }
        parameters = new ParameterEstimates(all);
        return this;
    }

    public GroupFit<M> changeDraws(UnaryOperator<List<M>> change) {
        draws = change.apply(draws);
        return this;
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

    /** For each component that covariates act on, the greatest age in the data, stretched to the use condition. */
    public Map<String, Double> oldestAtUse() {
        return oldestAtUse;
    }

    public GroupFit<M> reachingAtUse(Map<String, Double> ages) {
        oldestAtUse = ages;
        return this;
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

    /** Opens the first finding, which is the headline, with a condition under which the findings so far hold. */
    public GroupFit<M> findingsHoldFor(String condition) {
        if (!findings.isEmpty()) {
            findings.set(0, "For " + condition + ": " + findings.get(0));
        }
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

    private Stream<String> notes() {
        List<String> held = parameters.entries().stream()
                .filter(entry -> fixed.holds(entry.component(), entry.parameter()))
                .map(entry ->
                        entry.label() + " at " + Text.exact(entry.estimate().value()))
                .toList();
        String note = "Fixed, and so neither estimated nor counted in the criteria: %s. All limits take that as exact.";
        return Stream.concat(
                held.isEmpty() ? Stream.empty() : Stream.of(note.formatted(Text.list(held))), notes.stream());
    }

    /** This group's rows of a table, without their group cell. */
    public Rows rows(TableSpec table) {
        if (table.equals(FitTables.SUMMARY)) {
            String remarks = Stream.concat(warnings().stream(), notes()).collect(Collectors.joining(" "));
            return sink -> sink.add(summary.cells(remarks));
        }
        return Rows.concat(tables.getOrDefault(table, List.of()));
    }

    public Section section(String heading) {
        String data = Text.count(summary.systems(), "system") + " with " + Text.count(summary.failures(), "failure");
        String aic = Text.hundredths(summary.criterion(Criterion.AIC));
        String basis = "Fitted to %s. Log-likelihood %s, AIC %s."
                .formatted(data, Text.hundredths(summary.logLikelihood()), aic);
        List<String> all = Stream.concat(Stream.of(basis), notes()).toList();
        return new Section(heading, findings, warnings(), all, shown, figures);
    }
}
