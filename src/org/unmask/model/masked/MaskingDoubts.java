package org.unmask.model.masked;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.CauseRanges;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.GroupFit;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.FailureShares;
import org.unmask.model.masked.estimation.ListedSets;
import org.unmask.model.masked.estimation.SeriesMaximum.FittedComponent;
import org.unmask.system.ComponentModel;

/** What a fit owes to the assumption that the candidates do not depend on the cause, and what holds without it. */
final class MaskingDoubts {
    private static final int MOST_TOLD = 4;

    private final MaskedFit fit;
    private final LifeData data;
    private final Estimation<ComponentModel> estimation;
    private final GroupFit<?> result;
    private final CauseRanges ranges;
    private final Optional<MaskingComparison> comparison;

    /** How many of the failures so far each component of the estimation's model caused. */
    private final Map<String, Double> attributed = new LinkedHashMap<>();

    MaskingDoubts(MaskedFit fit, Estimation<ComponentModel> estimation, GroupFit<?> result, Execution execution) {
        this.fit = fit;
        this.data = fit.data();
        this.estimation = estimation;
        this.result = result;
        ranges = new CauseRanges(List.of(data));
        comparison = MaskingComparison.of(fit, result, execution);
        if (estimation.isBayes()) {
            double[] caused = FailureShares.under(
                            estimation.model(), data, fit.series().originalForm())
                    .failures();
            IntStream.range(0, caused.length)
                    .forEach(j -> attributed.put(data.components().get(j), caused[j]));
        } else {
            fit.series().components().forEach(this::addFitted);
        }
    }

    private void addFitted(FittedComponent fitted) {
        attributed.put(fitted.name(), fitted.failures());
        if (fitted.members().size() > 1) {
            ranges.join(fitted.name(), fitted.members());
        }
    }

    Map<String, Double> attributed() {
        return attributed;
    }

    private boolean isByCause() {
        return fit.series().form().listedSets().isPresent();
    }

    /** Adds the ranges, the test of the usual assumption, and the warnings and notes on the masking. */
    void add() {
        ranges.addTo(result, name -> isLeftEmpty(name) ? Double.NaN : attributed.getOrDefault(name, 0.0));
        comparison.ifPresent(
                test -> test.addTo(result, isByCause(), estimation.settings().confidence()));
        Optional<ListedSets> byCause = fit.series().originalForm().listedSets();
        if (byCause.isPresent()) {
            new TeardownNeeds(data, fit.series(), byCause.get()).warn(result, fit.undetermined(), estimation.isBayes());
        } else if (!hasTeardownsThroughout()) {
            ranges.warnOfNeverAlone(result);
        }
        noteAssumptions();
    }

    private boolean hasTeardownsThroughout() {
        return comparison
                .filter(test -> new TeardownNeeds(data, test.byCause(), test.sets()).affected().length == 0)
                .isPresent();
    }

    private boolean isLeftEmpty(String component) {
        return !estimation.isBayes() && fit.undetermined().contains(component);
    }

    /** Whether the data cannot tell some component's share, so that no leader may be named. */
    boolean leavesCausesOpen() {
        return !fit.undetermined().isEmpty();
    }

    /** The finding that stands in place of a leader. */
    void tellRanges() {
        List<String> shares = ranges.distinguishable().stream()
                .sorted(Comparator.comparingLong(name -> -ranges.range(name).most()))
                .limit(MOST_TOLD)
                .map(name -> Text.quoted(name) + " " + ranges.shares(name))
                .toList();
        result.finding("The data give only a range for each cause's share of the failures so far: %s."
                .formatted(Text.list(shares)));
    }

    /** Whether a leader that is certain under the usual assumption owes its place to it. */
    boolean couldOverturn(String leader) {
        return !isByCause()
                && ranges.challenger(leader).isPresent()
                && !(hasTeardownsThroughout()
                        && comparison
                                .orElseThrow()
                                .confirms(leader, estimation.settings().confidence()));
    }

    void warnOfLeader(String leader) {
        ranges.challenger(leader).ifPresent(other -> ranges.warnOfLeader(leader, other, result));
    }

    private void noteAssumptions() {
        if (isByCause()) {
            CauseRanges.noteAssumption(
                    "the chance of each set of candidates depends on the cause, but not on the age", result);
            result.note("Which failures are torn down must not depend on their cause. The log-likelihood includes the"
                    + " listing of candidates, unlike that under independent masking.");
        } else {
            ranges.noteUsualAssumption(result);
        }
        if (!isByCause() && fit.options().masking() == SeriesOptions.MaskingModel.BY_CAUSE) {
            result.note("No failure has several candidates, so there is no masking to fit.");
        }
    }
}
