package org.unmask.task.select;

import org.unmask.kind.select.RankingCriterion;
import org.unmask.message.InputException;
import org.unmask.setting.Require;

/**
 * The settings of Model Selector. The candidates are Bayesian fits exactly when the criterion is LPML.
 *
 * @param replicates the most data sets that a test or the check of the winner simulates; 0 for none
 */
public record SelectorSettings(Candidates candidates, RankingCriterion criterion, int replicates) {
    public static final SelectorSettings DEFAULTS =
            new SelectorSettings(Candidates.Srp.DEFAULTS, RankingCriterion.AIC, 199);

    /** With fewer, the check of the winner could never reject it. */
    public static final int FEWEST_REPLICATES = 59;

    public static final int MOST_REPLICATES = 100_000;

    public SelectorSettings {
        Require.that(
                replicates == 0 || replicates >= FEWEST_REPLICATES && replicates <= MOST_REPLICATES,
                "the number of replicates (--replicates)",
                "from " + FEWEST_REPLICATES + " to " + MOST_REPLICATES + ", or 0 to simulate nothing",
                replicates);
        if (criterion == RankingCriterion.LPML
                && !(candidates instanceof Candidates.Srp || candidates instanceof Candidates.Masked)) {
            throw new InputException(
                    "LPML needs Bayesian fits, which only SRP and masked series models have.",
                    "Choose another criterion (--criterion).");
        }
    }

    public SelectorSettings withCandidates(Candidates other) {
        return new SelectorSettings(other, criterion, replicates);
    }

    public SelectorSettings withCriterion(RankingCriterion other) {
        return new SelectorSettings(candidates, other, replicates);
    }

    public SelectorSettings withReplicates(int other) {
        return new SelectorSettings(candidates, criterion, other);
    }
}
