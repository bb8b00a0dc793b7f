package org.unmask.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.unmask.benchmarks.Bench.Cost;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.task.fit.Inference;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;

/** Weibull fits of a million censored rows, all with different ages, side by side with R's survreg. */
final class AgainstSurvreg {
    static final String ONE_PART = "simulate masked --component part=weibull(1.5,1000) --end uniform(0,2000)";

    /** How the five covariates are simulated. */
    static final String UNLIKE_UNITS = " --covariate load:log=uniform(0.5,2) --effect load=-0.8"
            + " --covariate celsius:arrhenius=uniform(40,100) --effect celsius=0.3"
            + " --covariate duty=normal(50,10) --effect duty=-0.01 --covariate humidity=uniform(20,90)"
            + " --covariate plant=A,B --effect plant=B=-0.3";

    static final List<String> COVARIATES = List.of("load:log", "celsius:arrhenius", "duty", "humidity", "plant");

    private static final int RUNS = 5;

    private AgainstSurvreg() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        run(bench, "A million censored rows", "", List.of());
    }

    static void runRegression(Bench bench) throws IOException, InterruptedException {
        run(bench, "A million censored rows with five covariates", UNLIKE_UNITS, COVARIATES);
    }

    static String options(List<String> covariates) {
        return covariates.stream().map(" --covariate "::concat).collect(Collectors.joining());
    }

    private static void run(Bench bench, String title, String simulated, List<String> covariates)
            throws IOException, InterruptedException {
        bench.unmask(ONE_PART + simulated + " --systems 1000000 --no-report --out @million");
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        List<Double> theirFits = new ArrayList<>();
        double theirShape = Double.NaN;
        for (int run = 0; run < RUNS; run++) {
            ours.add(bench.process("./unmask masked @million/data.csv" + options(covariates))
                    .cpu());
            Cost r = bench.process("Rscript benchmarks/survreg.R @million/data.csv");
            String[] printed = r.out().strip().split(" ");
            theirs.add(r.cpu());
            theirFits.add(Double.valueOf(printed[0]));
            theirShape = Double.parseDouble(printed[1]);
        }
        Settings settings = Settings.DEFAULTS.with(CovariateSettings.COVARIATE, String.join("\n", covariates));
        bench.header(title, "Unmask, CPU s", "survreg, CPU s", "Ratio");
        compare(bench, "Fit against fit", fitSeconds(bench, settings, theirShape), Bench.median(theirFits));
        compare(bench, "Whole process, from file to answer", Bench.median(ours), Bench.median(theirs));
    }

    private static void compare(Bench bench, String what, double ours, double theirs) {
        bench.row(what, ours, theirs, theirs / ours);
    }

    /** The first runs warm the compiler up. */
    private static double fitSeconds(Bench bench, Settings settings, double expectedShape) {
        var fitter = ModelKinds.MASKED.fitter(settings);
        LifeTable table = Fits.read(ModelKinds.MASKED, settings, Tables.read(bench.path("million/data.csv")));
        System.gc();
        List<Double> seconds = new ArrayList<>();
        for (int run = 0; run < 2 * RUNS; run++) {
            long start = CpuTime.now();
            double shape = Inference.of(
                            fitter, table, FitSettings.of(settings), BayesSettings.of(settings), Execution.SERIAL)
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
