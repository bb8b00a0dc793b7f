package org.unmask.setting;

import java.util.OptionalInt;

/** The settings that mean the same in every analysis that has them. */
public final class CommonSettings {
    public static final Setting<Long> SEED =
            Setting.of("--seed N", "Seed", "Seed of all random numbers.").parsed("1", Require::whole);

    /** It changes no result, so only the front ends read it. */
    public static final Setting<OptionalInt> THREADS = Setting.of(
                    "--threads N", "Limit the threads", "Threads to use (default: all cores).")
            .called("the number of threads")
            .optionalWhole(1, 1024);

    /** It changes no result, so only the front ends read it. */
    public static final Setting<Boolean> REPORT = Setting.of(
                    "--no-report", "Draw the chart and the report", "Leave out chart.png and report.html.")
            .onOff();

    private CommonSettings() {}

    public static int threads(Settings settings) {
        return settings.get(THREADS).orElse(Runtime.getRuntime().availableProcessors());
    }
}
