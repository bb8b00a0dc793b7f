package org.unmask.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.life.Families;
import org.unmask.model.ModelKinds;
import org.unmask.numerics.Expansion;
import org.unmask.setting.Settings;
import org.unmask.system.ComponentModel;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.testing.Fits;
import org.unmask.testing.SeriesData;
import org.unmask.testing.Tables;

/** Masked Series Fit: its bootstrap, a million rows, and its likelihood beside the exponentials that it must take. */
public class MaskedBenchmark {
    private static final FitAnalysis<LifeTable, ComponentModel> DEFAULTS =
            new FitAnalysis<>(ModelKinds.MASKED, Settings.DEFAULTS);

    /** A thousand systems of five Weibull components. */
    @State(Scope.Benchmark)
    public static class Thousand {
        private Table table;
        private Fit<ComponentModel> fit;
        private double[] exponents;

        @Setup
        public void read() {
            table = Tables.dataSet("sim-masked-1000.csv");
            LifeTable lives = Fits.read(ModelKinds.MASKED, Settings.DEFAULTS, table);
            fit = ModelKinds.MASKED
                    .fitter(Settings.DEFAULTS)
                    .maximise(lives, 1, Execution.SERIAL)
                    .maximum();
            int count = lives.data().size() * lives.data().components().size();
            exponents = new SplittableRandom(1).doubles(count, -6, 0).toArray();
        }
    }

    /** A million systems of one Weibull component, each with its own end of observation. */
    @State(Scope.Benchmark)
    public static class Million {
        private LifeTable table;

        @Setup
        public void draw() {
            var random = new SplittableRandom(2);
            ObservationSchedule[] schedules = new ObservationSchedule[1_000_000];
            Arrays.setAll(
                    schedules,
                    i -> new ObservationSchedule(0, random.nextDouble(2000), ObservationSchedule.CONTINUOUS));
            LifeData data =
                    SeriesData.draw(SeriesData.model(Families.WEIBULL.of(1.5, 1000)), schedules.length, 0, schedules);
            table = LifeTable.of(data);
        }
    }

    /** From a table in memory to the result, with 1,000 replicates behind every limit and band. */
    @Benchmark
    public Result bca(Thousand data) {
        var settings = Settings.DEFAULTS.with(FitSettings.INTERVAL, "bca");
        return new FitAnalysis<>(ModelKinds.MASKED, settings).run(data.table, Execution.SERIAL);
    }

    @Benchmark
    public Result profile(Thousand data) {
        return DEFAULTS.run(data.table, Execution.SERIAL);
    }

    /** The value, gradient and Hessian at one point. */
    @Benchmark
    public Expansion likelihood(Thousand data) {
        return data.fit.likelihood().expand(data.fit.maximum().point());
    }

    /** One exponential for each distinct row and component, and nothing else. */
    @Benchmark
    public double exponentials(Thousand data) {
        double sum = 0;
        for (double exponent : data.exponents) {
            sum += Math.exp(exponent);
        }
        return sum;
    }

    /** From the sorted rows to the result, with the default limits. */
    @Benchmark
    public GroupFit<ComponentModel> millionRows(Million data) {
        return DEFAULTS.fit(data.table, Execution.SERIAL);
    }
}
