package org.unmask.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.unmask.benchmarks.Bench.Cost;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.task.fit.Inference;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;

/** A Weibull fit of a million censored rows, all with different ages, side by side with R's survreg. */
final class AgainstSurvreg {
    private static final int RUNS = 5;

    private AgainstSurvreg() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        bench.unmask("simulate masked --component part=weibull(1.5,1000) --systems 1000000 --end uniform(0,2000)"
                + " --no-report --out @million");
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        List<Double> theirFits = new ArrayList<>();
        double theirShape = Double.NaN;
        for (int run = 0; run < RUNS; run++) {
            ours.add(bench.process("./unmask masked @million/data.csv").cpu());
            Cost r = bench.process("Rscript benchmarks/survreg.R @million/data.csv");
            String[] printed = r.out().strip().split(" ");
            theirs.add(r.cpu());
            theirFits.add(Double.valueOf(printed[0]));
            theirShape = Double.parseDouble(printed[1]);
        }
        bench.header("A million censored rows", "Unmask, CPU s", "survreg, CPU s", "Ratio");
        compare(bench, "Fit against fit", fitSeconds(bench, theirShape), Bench.median(theirFits));
        compare(bench, "Whole process, from file to answer", Bench.median(ours), Bench.median(theirs));
    }

    private static void compare(Bench bench, String what, double ours, double theirs) {
        bench.row(what, ours, theirs, theirs / ours);
    }

    /** The first runs warm the compiler up. */
    private static double fitSeconds(Bench bench, double expectedShape) {
        var fitter = ModelKinds.MASKED.fitter(Settings.DEFAULTS);
        LifeTable table = Fits.read(ModelKinds.MASKED, Settings.DEFAULTS, Tables.read(bench.path("million/data.csv")));
        System.gc();
        List<Double> seconds = new ArrayList<>();
        for (int run = 0; run < 2 * RUNS; run++) {
            long start = CpuTime.now();
            double shape = Inference.of(
                            fitter,
                            table,
                            FitSettings.of(Settings.DEFAULTS),
                            BayesSettings.of(Settings.DEFAULTS),
                            Execution.SERIAL)
                    .estimation()
                    .model()
                    .parameters()[0];
            seconds.add((CpuTime.now() - start) / 1e9);
            if (!(Math.abs(shape / expectedShape - 1) < 1e-5)) {
                throw new IllegalStateException("The shape is " + shape + ", but survreg's is " + expectedShape);
            }
        }
        return Bench.median(seconds.subList(RUNS, 2 * RUNS));
    }
}
