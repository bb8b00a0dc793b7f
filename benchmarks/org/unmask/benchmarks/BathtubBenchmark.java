package org.unmask.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.ModelFit;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.Repairs;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.setting.Settings;

/** Bathtub EM with its default settings, and so with free change points, on simulated fleets of growing size. */
@State(Scope.Benchmark)
public class BathtubBenchmark {
    private static final BathtubModel TRUTH = BathtubModel.of(20, Early.of(2, 0.5, 20), WearOut.of(15, 2.5, 80));
    private static final Fitter<List<History>, IntensityModel> FITTER = ModelKinds.BATHTUB.fitter(Settings.DEFAULTS);

    @Param({"10000", "100000"})
    public int failures;

    private final List<History> fleet = new ArrayList<>();

    @Setup
    public void simulate() {
        var random = new SplittableRandom(1);
        for (int total = 0; total < failures; ) {
            var design = new History("s" + fleet.size(), 0, new double[0], random.nextDouble(90, 130), 1);
            History history = Repairs.like(design, TRUTH, random);
            fleet.add(history);
            total += history.failureCount();
        }
    }

    @Benchmark
    public ModelFit<IntensityModel> estimates() {
        return FITTER.maximise(fleet, 1, Execution.SERIAL);
    }
}
