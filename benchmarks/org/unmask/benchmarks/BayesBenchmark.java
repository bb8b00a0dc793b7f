package org.unmask.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.life.Families;
import org.unmask.model.srp.SrpAnalysis;
import org.unmask.model.srp.SrpSettings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.testing.Tables;

/** A Bayesian SRP Fit with its default settings, from a table in memory to the result. */
@State(Scope.Benchmark)
public class BayesBenchmark {
    private static final int WANTED_DRAWS = 1000;

    private static final SrpAnalysis LOGNORMAL = new SrpAnalysis(SrpSettings.DEFAULTS
            .withSockets(16)
            .withFamily(Families.LOGNORMAL)
            .withBayes(BayesSettings.DEFAULTS.withMethod(BayesSettings.Method.BAYES)));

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
