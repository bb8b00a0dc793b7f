package org.unmask.task.select;

import org.unmask.kind.ModelKind;
import org.unmask.kind.ModelKind.OptionalMethod;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.life.FamilySettings;
import org.unmask.message.InputException;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.task.fit.FitAnalysis;

/**
 * The settings of Model Selector. The candidates are Bayesian fits exactly when the criterion is LPML.
 *
 * @param replicates the most data sets that a test or the check of the winner simulates; 0 for none
 */
public record SelectionSettings(RankingCriterion criterion, int replicates, FitSettings fit, BayesSettings bayes) {
    public static final Setting<RankingCriterion> CRITERION = Setting.of("--criterion NAME", "Criterion")
            .help("aic, aicc, bic, hqic or caic; for a model with Bayesian fits also lpml, which makes them so.")
            .parsed(
                    RankingCriterion.AIC.id(),
                    (text, setting) -> Require.oneOf(RankingCriterion.ALL, RankingCriterion::id, text, setting));

    public static final Setting<Integer> REPLICATES = Setting.of("--replicates N", "Replicates")
            .help("The most data sets that a test simulates, or 0 for none.")
            .called("the number of replicates")
            .parsed("199", SelectionSettings::parseReplicates);

    /** With fewer, the check of the winner could never reject it. */
    static final int FEWEST_REPLICATES = 59;

    private static final int MOST_REPLICATES = 100_000;

    /** Bayes as the method means LPML as the criterion, and the other way round. */
    static SelectionSettings of(ModelKind<?, ?> kind, Settings settings) {
        boolean bayes = settings.get(BayesSettings.METHOD) == BayesSettings.Method.BAYES;
        RankingCriterion criterion =
                bayes && !settings.isEntered(CRITERION) ? RankingCriterion.LPML : settings.get(CRITERION);
        boolean lpml = criterion == RankingCriterion.LPML;
        if (bayes && !lpml) {
            throw new InputException(
                    "Bayesian fits (%s) are ranked by lpml, not by %s."
                            .formatted(BayesSettings.METHOD.option(), criterion.id()),
                    "Leave out " + CRITERION + " or the method.");
        }
        if (lpml && !kind.has(OptionalMethod.BAYES)) {
            throw new InputException(
                    "LPML needs Bayesian fits, which " + kind.title() + " does not have.",
                    "Choose another criterion (" + CRITERION.option() + ").");
        }
        Settings fitting = forFits(criterion, settings);
        var selection = new SelectionSettings(
                criterion, settings.get(REPLICATES), FitSettings.of(fitting), BayesSettings.of(fitting));
        FitAnalysis.requireOffered(kind, selection.fit, selection.bayes);
        return selection;
    }

    /** The settings as a fitting node would need them to make the candidates' fits. */
    static Settings forFits(RankingCriterion criterion, Settings settings) {
        return criterion == RankingCriterion.LPML
                ? settings.with(BayesSettings.METHOD, Require.id(BayesSettings.Method.BAYES))
                : settings;
    }

    /** A fit's message as the selector gives it, which has a list of distributions where the fit has one. */
    static String reworded(String ofFit) {
        return ofFit.replace(FamilySettings.DISTRIBUTION.option(), FamilySettings.DISTRIBUTIONS.option());
    }

    private static int parseReplicates(String text, Object setting) {
        long count = Require.whole(text, setting);
        String expected = "from " + FEWEST_REPLICATES + " to " + MOST_REPLICATES + ", or 0 to simulate nothing";
        Require.that(count == 0 || count >= FEWEST_REPLICATES && count <= MOST_REPLICATES, setting, expected, count);
        return (int) count;
    }
}
