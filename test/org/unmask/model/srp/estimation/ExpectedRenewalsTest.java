package org.unmask.model.srp.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.unmask.data.history.History;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;

class ExpectedRenewalsTest {
    private static final Lifetime LIFE = Families.WEIBULL.of(2.5, 10);

    /** The density of the first failures and of no other up to an age, summed over every assignment to sockets. */
    private static double enumerated(double[] failures, int count, double age, double[] births, int next) {
        if (next == count) {
            return Math.exp(-Arrays.stream(births)
                    .map(birth -> LIFE.cumulativeHazard(age - birth))
                    .sum());
        }
        double sum = 0;
        for (int socket = 0; socket < births.length; socket++) {
            double life = failures[next] - births[socket];
            double[] renewed = births.clone();
            renewed[socket] = failures[next];
            sum += LIFE.hazard(life) * LIFE.reliability(life) * enumerated(failures, count, age, renewed, next + 1);
        }
        return sum;
    }

    /** Minus the log of the chance of each wait, given what came before it. */
    private static double expected(History system) {
        double[] failures = system.failures();
        double[] births = new double[system.sockets()];
        double sum = 0;
        for (int k = 0; k <= failures.length; k++) {
            double from = k == 0 ? 0 : failures[k - 1];
            double to = k == failures.length ? system.end() : failures[k];
            sum += Math.log(enumerated(failures, k, from, births, 0) / enumerated(failures, k, to, births, 0));
        }
        return sum;
    }

    @Test
    void aShortHistoryWithATieMatchesEnumeration() {
        var system = new History("a", 0, new double[] {4, 9, 9, 15}, 21, 3);

        assertThat(new ExpectedRenewals(system, LIFE).applyAsDouble(21)).isCloseTo(expected(system), within(1e-10));
    }

    @Test
    void aLongHistoryIsNearEnumeration() {
        var system = new History("a", 0, new double[] {4, 7, 9, 12, 15, 16, 21, 24, 25}, 30, 3);

        assertThat(new ExpectedRenewals(system, LIFE).applyAsDouble(30))
                .isCloseTo(expected(system), withinPercentage(1));
    }
}
