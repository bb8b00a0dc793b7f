package org.unmask.calibration;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unmask.execution.Seeds;
import org.unmask.kind.fit.FitSettings;
import org.unmask.life.Families;
import org.unmask.life.FamilySettings;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;

/** How often the 95% profile limits of a life with a failure-free time hold the truth. A missing limit is open. */
public final class ThresholdStudy {
    private ThresholdStudy() {}

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 100, 700_001);
        MarkdownTable.header("Life", "Failures", "Fitted", "Threshold", "B10", "A limit not found");
        for (Lifetime life : List.of(Families.WEIBULL3.of(2, 100, 50), Families.LOGNORMAL3.of(4.5, 0.6, 50))) {
            for (int failures : List.of(25, 100)) {
                row(life, failures, trials);
            }
        }
    }

    private static void row(Lifetime life, int failures, Trials trials) {
        Settings settings = Settings.DEFAULTS
                .with(FamilySettings.DISTRIBUTION, life.family().id())
                .with(FitSettings.AGES, "0");
        var threshold = new Proportion();
        var b10 = new Proportion();
        var lost = new Proportion();
        for (long seed : trials.seeds()) {
            SplittableRandom random = Seeds.stream(seed, failures);
            String csv = Stream.generate(() -> life.draw(0, random) + "\n")
                    .limit(failures)
                    .collect(Collectors.joining("", "time\n", ""));
            try {
                Result result = Fits.run(ModelKinds.MASKED, settings, Tables.of(csv));
                threshold.add(covers(result, "threshold", life.threshold()));
                b10.add(covers(result, "b10", life.quantile(0.1)));
                lost.add(result.warnings().stream().anyMatch(text -> text.startsWith("No confidence limit")));
            } catch (EstimationException refused) {
                continue;
            }
        }
        MarkdownTable.row(life.family().title(), failures, b10.trials(), threshold, b10, lost);
    }

    private static boolean covers(Result result, String parameter, double truth) {
        Tables.Cells row = Tables.parameter(result, "unit", parameter);
        return !(row.number("lower") > truth || row.number("upper") < truth);
    }
}
