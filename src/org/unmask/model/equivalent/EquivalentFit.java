package org.unmask.model.equivalent;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.unmask.data.life.FailureRows;
import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.check.FittedLives;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.FittedRecords;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.Summary;
import org.unmask.kind.select.LifeResiduals;
import org.unmask.life.Families;
import org.unmask.model.equivalent.estimation.Equivalents;
import org.unmask.model.equivalent.estimation.MixedSystems;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.model.equivalent.estimation.SystemDesign;
import org.unmask.setting.Require;
import org.unmask.system.ComponentModel;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** One group's rates at their maximum likelihood, and the tables that show them. */
record EquivalentFit(MixedTable table, SharedRates shared, RateFit rates) implements ModelFit<ComponentModel> {
    /** What the records amount to for each component: so many failures in so much time on test. */
    static final TableSpec EQUIVALENTS = TableSpec.grouped("equivalents")
            .text("component", "shared_rate")
            .integer("systems")
            .number("equivalent_failures", "equivalent_time");
    /** The rates after each EM step; iteration 0 holds the starting values. */
    static final TableSpec TRACE =
            TableSpec.grouped("trace").integer("iteration").text("component").number("rate", "log_likelihood");

    private static final int MOST_DESIGNS_DRAWN = 2;

    /** A place among the failures of one design. */
    private record Cursor(int design, FailureRows rows, int index) {}

    @Override
    public Fit<ComponentModel> maximum() {
        return rates.fit();
    }

    @Override
    public Summary summary() {
        MixedSystems systems = rates.systems();
        return Summary.of(
                Families.EXPONENTIAL.id(), Require.id(Algorithm.EM), systems.systems(), systems.failures(), maximum());
    }

    @Override
    public double oldestAge() {
        return rates.systems().oldestAge();
    }

    @Override
    public Uncertainty<ComponentModel> likelihoodLimits(IntervalMethod method, double confidence, Execution execution) {
        return method.limits(maximum(), confidence).withDraws(rates::draws);
    }

    @Override
    public Optional<FittedRecords> fittedRecords() {
        ComponentModel model = maximum().model();
        List<LifeResiduals> samples = table.designs().stream()
                .map(design -> new LifeResiduals(design.data(), design.of(model)))
                .toList();
        String remedy = "The failure rates may not be constant, or the structure may be wrong. For series systems,"
                + " Masked Series Fit has other distributions.";
        return Optional.of(new FittedLives(samples, remedy));
    }

    @Override
    public Estimate estimate(NamedQuantity<ComponentModel> quantity, Estimation<ComponentModel> estimation) {
        return quantity.parameter().equals(RateEstimates.RATE)
                ? RateEstimates.rate(rates, estimation, table.components().indexOf(quantity.component()))
                : ModelFit.super.estimate(quantity, estimation);
    }

    @Override
    public GroupFit<ComponentModel> describe(Estimation<ComponentModel> estimation, Execution execution) {
        FitSettings settings = estimation.settings();
        Uncertainty<ComponentModel> uncertainty = estimation.uncertainty();
        var estimates = new RateEstimates(rates, estimation, execution.stage(0, 0.9));
        Rows equivalents = equivalents();
        var group = new GroupFit<>(estimation, estimates.parameters(), oldestAge())
                .rows(FitTables.RELIABILITY, estimates.componentReliability(settings.ages(), oldestAge()))
                .rows(FitTables.RELIABILITY, RateEstimates.SYSTEM.rows(uncertainty, settings, oldestAge(), execution))
                .rows(FitTables.ATTRIBUTION, this::writeAttribution)
                .rows(EQUIVALENTS, equivalents)
                .show("Equivalent failures and time", EQUIVALENTS, equivalents)
                .rows(TRACE, this::writeTrace);
        new EquivalentFindings(settings, rates, group).tell(shared);
        table.warnings().forEach(group::warning);
        table.notes().forEach(group::note);
        var figures = new EquivalentFigures(rates, group.parameters());
        table.commonest(MOST_DESIGNS_DRAWN)
                .forEach(design -> group.figure(() -> figures.reliability(design, uncertainty)));
        return group.figure(figures::rates).figure(figures::trace);
    }

    private Rows equivalents() {
        Equivalents equivalents = rates.equivalents();
        return sink -> {
            for (int j = 0; j < table.components().size(); j++) {
                long systems = rates.systems().systems(j);
                double failures = rates.isZero(j) ? 0 : equivalents.failures(j);
                sink.add(table.components().get(j), shared.names().get(j), systems, failures, equivalents.time(j));
            }
        };
    }

    private void writeTrace(Rows.Sink sink) {
        int iteration = 0;
        for (RateFit.Iterate step : rates.trace()) {
            for (int j = 0; j < table.components().size(); j++) {
                sink.add(iteration, table.components().get(j), step.rates()[j], step.logLikelihood());
            }
            iteration++;
        }
    }

    /** For each failure, in the input's order, the probability that each candidate was the one to stop the system. */
    private void writeAttribution(Rows.Sink sink) {
        var next = new PriorityQueue<Cursor>(Comparator.comparingInt(at -> at.rows.inputRow(at.index)));
        for (int design = 0; design < table.designs().size(); design++) {
            FailureRows rows = table.failureRows().get(design);
            if (rows.size() > 0) {
                next.add(new Cursor(design, rows, 0));
            }
        }
        while (!next.isEmpty()) {
            Cursor at = next.poll();
            writeCauses(at, sink);
            if (at.index + 1 < at.rows.size()) {
                next.add(new Cursor(at.design, at.rows, at.index + 1));
            }
        }
    }

    private void writeCauses(Cursor at, Rows.Sink sink) {
        SystemDesign design = table.designs().get(at.design);
        int row = at.rows.dataRow(at.index);
        double age = design.data().time(row);
        double[] causes = rates.causes(at.design, row);
        for (int j = 0; j < causes.length; j++) {
            if (causes[j] > 0) {
                String component = table.components().get(design.members()[j]);
                sink.add(at.rows.system(at.index), age, at.rows.count(at.index), component, Math.min(1, causes[j]));
            }
        }
    }
}
