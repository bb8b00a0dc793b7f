package org.unmask.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.life.FamilySettings;
import org.unmask.model.ModelKinds;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;

/** A Bayesian SRP Fit with its default settings, from a table in memory to the result. */
@State(Scope.Benchmark)
public class BayesBenchmark {
    private static final int WANTED_DRAWS = 1000;

    private static final TableAnalysis LOGNORMAL = new FitAnalysis<>(
            ModelKinds.SRP,
            Fits.sockets(16).with(FamilySettings.DISTRIBUTION, "lognormal").with(BayesSettings.METHOD, "bayes"));

    private Table cylinders;

    /** The time only counts if the run is worth a thousand independent draws of every parameter. */
    @Setup
    public void read() {
        cylinders = Tables.dataSet("cylinders-156.csv");
        for (Tables.Cells row : Tables.rows(cylinders().table("diagnostics"))) {
            if (!(Math.min(row.number("ess_bulk"), row.number("ess_tail")) >= WANTED_DRAWS)) {
                throw new IllegalStateException("Too few effective draws: " + row);
            }
        }
    }

    @Benchmark
    public Result cylinders() {
        return LOGNORMAL.run(cylinders, Execution.SERIAL);
    }
}
