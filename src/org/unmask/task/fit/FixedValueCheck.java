package org.unmask.task.fit;

import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.inference.Model;
import org.unmask.kind.covariate.NestedTest;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.Summary;
import org.unmask.result.Outcome;

/**
 * Tests the values that the user fixed against the data, by a likelihood ratio. A wrong value biases all else and
 * leaves its limits narrow, so nothing else would show it.
 *
 * @param free the same fitter with nothing fixed
 */
public record FixedValueCheck<D, M extends Model>(Fitter<D, M> free, FitSettings settings) {
    /** With fewer failures, the ratio is far from chi-squared. */
    private static final int FEWEST_FAILURES = 3;

    private static final double PLAINLY_WRONG = 0.01;

    /** Adds nothing where the data cannot estimate what was fixed, which is the usual reason to fix it. */
    public void addTo(GroupFit<M> group, D data, Execution execution) {
        Summary held = group.summary();
        if (held.failures() < FEWEST_FAILURES || fixedIn(group).isEmpty()) {
            return;
        }
        Outcome.of("", () -> free.maximise(data, settings.seed(), execution).summary())
                .value()
                .filter(Summary::converged)
                .map(all ->
                        NestedTest.of(held.logLikelihood(), all.logLikelihood(), all.parameters() - held.parameters()))
                .filter(NestedTest::isMade)
                .ifPresent(test -> tell(group, test));
    }

    /** A candidate of Model Selector may lack some of the parameters. */
    private FixedValues fixedIn(GroupFit<M> group) {
        return settings.fixed()
                .only(name -> group.parameters().entries().stream()
                        .anyMatch(entry -> name.covers(entry.component(), entry.parameter())));
    }

    private void tell(GroupFit<M> group, NestedTest test) {
        if (test.pValue() < PLAINLY_WRONG) {
            group.warning("The data speak against the fixed %s (%s). All else depends on it, so check it (%s)."
                    .formatted(fixedIn(group), test.describe(), FixedValues.FIX.option()));
        } else {
            group.note("A likelihood-ratio test of the fixed %s against the data gives %s."
                    .formatted(fixedIn(group), test.describe()));
        }
    }
}
