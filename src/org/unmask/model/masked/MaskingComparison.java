package org.unmask.model.masked;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.Wald;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.Leader;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.IndependentListing;
import org.unmask.model.masked.estimation.ListedSets;
import org.unmask.model.masked.estimation.SeriesForm;
import org.unmask.model.masked.estimation.SeriesMaximum;
import org.unmask.result.Outcome;
import org.unmask.system.ComponentModel;
import org.unmask.system.Masking;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/**
 * The likelihood-ratio test of the usual assumption, that a set of candidates is listed as often whichever of them is
 * the cause, against masking by cause.
 *
 * @param ofIndependent the log-likelihood under the usual assumption, with that of the listing
 */
record MaskingComparison(ListedSets sets, double ofIndependent, SeriesMaximum byCause) {
    /** It is empty without teardowns. */
    static final TableSpec TABLE = TableSpec.grouped("masking_test")
            .integer("teardowns")
            .number("log_likelihood_independent", "log_likelihood_by_cause", "statistic")
            .integer("degrees_of_freedom")
            .number("p_value");

    /** Empty if no masked failure was torn down; and, with a note to the result, if the test cannot be made. */
    static Optional<MaskingComparison> of(MaskedFit fit, GroupFit<?> result, Execution execution) {
        LifeData data = fit.data();
        if (data.teardowns() == 0) {
            return Optional.empty();
        }
        SeriesForm form = fit.series().originalForm();
        ListedSets sets = form.listedSets().orElseGet(() -> ListedSets.of(data));
        if (sets.teardowns() == 0) {
            return Optional.empty();
        }
        boolean fixesMasking = !form.fixed()
                .only(name -> Masking.isParameter(name.parameter()))
                .isEmpty();
        if (fixesMasking || sets.probabilities() > SeriesOptions.MOST_PROBABILITIES) {
            result.note("The usual assumption on masking was not tested, since "
                    + (fixesMasking ? "masking probabilities are fixed." : "there are too many sets of candidates."));
            return Optional.empty();
        }
        boolean isByCause = form.listedSets().isPresent();
        SeriesForm otherForm = form.withListedSets(isByCause ? Optional.empty() : Optional.of(sets));
        Optional<SeriesMaximum> other = Outcome.of("", () -> SeriesMaximum.of(data, otherForm, execution))
                .value()
                .filter(found -> found.fit().maximum().converged());
        if (other.isEmpty()) {
            result.note("The usual assumption on masking was not tested, since the fit to compare did not converge.");
        }
        double ofListing =
                IndependentListing.highestLogLikelihood(sets, data.components().size());
        return other.map(found -> isByCause
                ? new MaskingComparison(sets, found.fit().logLikelihood() + ofListing, fit.series())
                : new MaskingComparison(sets, fit.maximum().logLikelihood() + ofListing, found));
    }

    private double statistic() {
        return Math.max(0, 2 * (byCause.fit().logLikelihood() - ofIndependent));
    }

    private int degreesOfFreedom() {
        return sets.probabilities() - sets.masked().size();
    }

    /** With Williams's correction for each set's teardowns, since few of them inflate the statistic. */
    private double pValue() {
        double excess = sets.masked().stream()
                .filter(set -> set.teardowns() > 0)
                .mapToDouble(set -> (Math.pow(set.members().length, 2) - 1) / (6 * set.teardowns()))
                .sum();
        double corrected = statistic() / (1 + excess / degreesOfFreedom());
        return RegularizedGamma.Q.value(degreesOfFreedom() / 2.0, corrected / 2);
    }

    void addTo(GroupFit<?> result, boolean fittedByCause, double confidence) {
        Rows row = sink -> sink.add(
                sets.teardowns(),
                ofIndependent,
                byCause.fit().logLikelihood(),
                statistic(),
                degreesOfFreedom(),
                pValue());
        result.rows(TABLE, row).show("Test of independent masking", TABLE, row);
        String p = pValue() < 1e-4 ? "p < 0.0001" : "p = " + Text.number(pValue());
        String teardowns = Text.count(sets.teardowns(), "teardown");
        if (pValue() >= 1 - confidence) {
            result.finding("With %s, there is no clear evidence that the masking depends on the cause (%s)."
                    .formatted(teardowns, p));
        } else if (fittedByCause) {
            result.finding(
                    "With %s, the data show that the masking depends on the cause (%s).".formatted(teardowns, p));
        } else {
            result.warning(("With %s, the data show that the masking depends on the cause (%s), which this fit takes"
                            + " it not to. Its figures for the components are biased; fit again with %s.")
                    .formatted(teardowns, p, SeriesOptions.MASKING.option("by-cause")));
        }
    }

    /** Whether this component leads for certain without the usual assumption too. */
    boolean confirms(String leader, double confidence) {
        ComponentModel model = byCause.fit().model();
        var shares = SeriesQuantities.of(model).stream()
                .filter(quantity -> quantity.parameter().equals(SeriesQuantities.CAUSE_PROBABILITY))
                .toList();
        List<ParameterEstimates.Entry> causes = ParameterEstimates.of(
                        shares, new Wald<>(byCause.fit(), confidence), Execution.SERIAL)
                .entries();
        return Leader.among(causes)
                .filter(found -> found.isCertain() && found.first().component().equals(leader))
                .isPresent();
    }
}
