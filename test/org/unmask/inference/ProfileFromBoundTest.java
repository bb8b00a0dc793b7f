package org.unmask.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Maximum;

class ProfileFromBoundTest {
    private static Maximum fit(double rate, double logLikelihood) {
        return new Maximum(new double[] {rate}, new Expansion(logLikelihood, new double[1], new double[1][1]), true, 0);
    }

    /** With no failure in a time T, the log-likelihood is -rate T, and the 95% limit is -log(0.05) / T. */
    @Test
    void givesThePoissonLimitForNoFailures() {
        Maximum limit = new ProfileFromBound(-Math.log(0.05), 0)
                .limit(rate -> fit(rate, -5000 * rate), 0, 1)
                .orElseThrow();
        assertThat(limit.point()[0]).isCloseTo(-Math.log(0.05) / 5000, withinPercentage(1e-10));
    }

    @Test
    void aProfileThatLevelsOffOrIsUndefinedHasNoLimit() {
        var search = new ProfileFromBound(2, 1e-4);
        assertThat(search.limit(rate -> fit(rate, -Math.tanh(rate)), 0, 1)).isEmpty();
        assertThat(search.limit(rate -> fit(rate, Double.NaN), 0, 1)).isEmpty();
    }
}
