package org.unmask.calibration;

import static org.unmask.life.Families.GENGAMMA;
import static org.unmask.life.Families.LOGNORMAL3;
import static org.unmask.life.Families.WEIBULL3;
import static org.unmask.life.Families.WEIBULL_DEFECTIVE;
import static org.unmask.life.Families.WEIBULL_MIXTURE;

import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Wald;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.simulate.FormulaTerm;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.life.Lifetime;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.system.ComponentModel;
import org.unmask.task.fit.Inference;
import org.unmask.testing.Fits;

/** How often 95% limits hold the share, or whichever parameter an extended family adds to its base. */
public final class ShareCoverageStudy {
    private record Design(Lifetime truth, String parameter, int units, double end) {}

    private static final List<Design> DESIGNS = List.of(
            new Design(WEIBULL_DEFECTIVE.of(0.3, 1.5, 1), "share", 200, 2.5),
            new Design(WEIBULL_DEFECTIVE.of(0.01, 0.6, 1), "share", 4000, 15),
            new Design(WEIBULL_DEFECTIVE.of(0.8, 2, 1), "share", 150, 1.6),
            new Design(WEIBULL_MIXTURE.of(0.25, 0.9, 0.2, 4.5, 1), "share", 200, 1.2),
            new Design(WEIBULL_MIXTURE.of(0.5, 2.5, 0.35, 4, 1), "share", 200, 2),
            new Design(WEIBULL3.of(2, 1, 1), "threshold", 100, 2.5),
            new Design(LOGNORMAL3.of(0, 0.6, 1), "threshold", 100, 4),
            new Design(GENGAMMA.of(0, 0.5, 0.3), "q", 100, 2));

    private ShareCoverageStudy() {}

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 800, 8001);
        MarkdownTable.header("True life", "Units", "Watched to", "Parameter", "Profile", "Wald");
        for (int row = 0; row < DESIGNS.size(); row++) {
            Design design = DESIGNS.get(row);
            Family family = design.truth.family();
            int place = family.parameterNames().indexOf(design.parameter);
            double truth = design.truth.parameters()[place];
            Quantity<ComponentModel> quantity =
                    Quantity.in(family.parameters().get(place).domain(), model -> model.parameters()[place]);
            Settings settings = Settings.DEFAULTS.with(FamilySettings.DISTRIBUTION, family.id());
            var profile = new Proportion();
            var wald = new Proportion();
            for (long seed : trials.seeds()) {
                var sample = CensoredSample.draw(design.truth, design.units, design::end, Seeds.stream(seed, row));
                var inference = Inference.of(
                        ModelKinds.MASKED.fitter(settings),
                        Fits.read(ModelKinds.MASKED, settings, sample.table()),
                        FitSettings.of(settings),
                        BayesSettings.of(settings),
                        Execution.SERIAL);
                profile.add(holds(inference.estimation().uncertainty().estimate(quantity), truth));
                wald.add(holds(new Wald<>(inference.fit().maximum(), 0.95).estimate(quantity), truth));
            }
            MarkdownTable.row(
                    FormulaTerm.of(design.truth, ""), design.units, design.end, design.parameter, profile, wald);
        }
    }

    /** A limit that could not be found counts as a miss. */
    private static boolean holds(Estimate estimate, double truth) {
        return estimate.lower() <= truth && truth <= estimate.upper();
    }
}
