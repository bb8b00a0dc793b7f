package org.unmask.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.unmask.execution.Execution;
import org.unmask.life.FamilySettings;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;

/** SRP Fit with its default settings, from a table in memory to the result, profile limits included. */
@State(Scope.Benchmark)
public class SrpBenchmark {
    private static final Settings SIXTEEN_SOCKETS = Fits.sockets(16);

    private Table cylinders;
    private Table simulated;

    @Setup
    public void read() {
        cylinders = Tables.dataSet("cylinders-156.csv");
        simulated = Tables.dataSet("sim-srp-16.csv");
    }

    @Benchmark
    public Result cylinders() {
        return new FitAnalysis<>(ModelKinds.SRP, SIXTEEN_SOCKETS.with(FamilySettings.DISTRIBUTION, "lognormal"))
                .run(cylinders, Execution.SERIAL);
    }

    @Benchmark
    public Result sixteenSockets() {
        return new FitAnalysis<>(ModelKinds.SRP, SIXTEEN_SOCKETS).run(simulated, Execution.SERIAL);
    }
}
