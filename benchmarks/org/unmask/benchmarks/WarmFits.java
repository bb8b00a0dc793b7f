package org.unmask.benchmarks;

import java.util.Collection;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs JMH benchmarks, and lists the CPU time of each once the compiler has warmed up. */
final class WarmFits {
    private WarmFits() {}

    static void run(Bench bench, String pattern) throws RunnerException {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(pattern)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        .warmupIterations(4)
                        .warmupTime(TimeValue.seconds(2))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .addProfiler(CpuTime.class)
                        .build())
                .run();
        bench.header("Benchmark", "CPU ms", "Standard deviation");
        for (RunResult result : results) {
            var cpu = result.getSecondaryResults().get(CpuTime.LABEL).getStatistics();
            bench.row(name(result.getParams()), cpu.getMean(), cpu.getStandardDeviation());
        }
    }

    private static String name(BenchmarkParams params) {
        return params.getBenchmark().substring(WarmFits.class.getPackageName().length() + 1)
                + params.getParamsKeys().stream()
                        .map(key -> " " + key + "=" + params.getParam(key))
                        .collect(Collectors.joining());
    }
}
