package org.unmask.calibration;

import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.kind.fit.FitSettings;
import org.unmask.life.ExtendedFamily;
import org.unmask.life.Families;
import org.unmask.life.FamilySettings;
import org.unmask.life.Lifetime;
import org.unmask.model.ModelKinds;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.select.SelectionSettings;
import org.unmask.task.select.SelectorAnalysis;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/** How often Model Selector's test prefers an extended family, at a level of 5%, when its base is true. */
public final class FamilyTestStudy {
    private static final int UNITS = 50;
    private static final double LEVEL = 0.05;

    /** The units are watched until this share has failed on average. */
    private record Design(ExtendedFamily family, Lifetime truth, double failing) {}

    private static final List<Design> DESIGNS = List.of(
            new Design(Families.WEIBULL3, Families.WEIBULL.of(1.5, 1), 0.9),
            new Design(Families.WEIBULL_DEFECTIVE, Families.WEIBULL.of(1.5, 1), 0.9),
            new Design(Families.WEIBULL_MIXTURE, Families.WEIBULL.of(1.5, 1), 0.9));

    private FamilyTestStudy() {}

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 120, 9001);
        MarkdownTable.header("Family", "Bootstrap", "Bound", "Gain of 10 or more");
        for (int row = 0; row < DESIGNS.size(); row++) {
            Design design = DESIGNS.get(row);
            double end = design.truth.quantile(design.failing);
            var bootstrap = new Proportion();
            var bound = new Proportion();
            var large = new Proportion();
            for (long seed : trials.seeds()) {
                Table table = CensoredSample.draw(design.truth, UNITS, () -> end, Seeds.stream(seed, row))
                        .table();
                Cells quick = test(design, table, 0, seed);
                bootstrap.add(test(design, table, 59, seed).number("p_value") <= LEVEL);
                bound.add(quick.number("p_value") <= LEVEL);
                large.add(quick.number("statistic") >= 20);
            }
            MarkdownTable.row(design.family.id(), bootstrap, bound, large);
        }
    }

    private static Cells test(Design design, Table table, int replicates, long seed) {
        Settings settings = Settings.DEFAULTS
                .with(FamilySettings.DISTRIBUTIONS, design.family.base() + "," + design.family)
                .with(SelectionSettings.REPLICATES, Integer.toString(replicates))
                .with(CommonSettings.SEED, Long.toString(seed))
                .with(FitSettings.INTERVAL, "wald");
        var result = new SelectorAnalysis<>(ModelKinds.MASKED, settings).run(table, Execution.SERIAL);
        return Tables.rows(result.table("tests")).get(0);
    }
}
