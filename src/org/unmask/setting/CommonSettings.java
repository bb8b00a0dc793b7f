package org.unmask.setting;

import java.util.List;
import java.util.OptionalInt;

/** The settings that mean the same in every analysis that has them. */
public final class CommonSettings {
    public static final Setting<Long> SEED =
            Setting.of("--seed N", "Seed").help("Seed of all random numbers.").parsed("1", Require::whole);

    public static final Setting<OptionalInt> THREADS = Setting.of("--threads N", "Limit the threads")
            .help("Threads to use (default: all cores).")
            .called("the number of threads")
            .optionalWhole(1, 1024);

    public static final Setting<Boolean> REPORT = Setting.of("--no-report", "Draw the chart and the report")
            .help("Leave out chart.png and report.html.")
            .onOff();

    /** Those that change no result, so that only the front ends read them. */
    public static final List<Setting<?>> RUN = List.of(REPORT, THREADS);

    private CommonSettings() {}

    public static int threads(Settings settings) {
        return settings.get(THREADS).orElse(Runtime.getRuntime().availableProcessors());
    }
}
