package org.unmask.model.srp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unmask.testing.Sampled.assertMean;
import static org.unmask.testing.Sampled.assertShare;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unmask.data.history.History;
import org.unmask.execution.Seeds;
import org.unmask.kind.simulate.SimulatedFailure;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;

class RenewalsTest {
    private static List<List<SimulatedFailure>> fleet(Lifetime life, int sockets, double end) {
        return IntStream.range(0, 10_000)
                .mapToObj(system -> Renewals.draw(life, sockets, end, Seeds.stream(1, system)))
                .toList();
    }

    @Test
    void exponentialPartsFailAsAPoissonProcess() {
        List<List<SimulatedFailure>> fleet = fleet(Families.EXPONENTIAL.of(0.3), 5, 4);
        assertMean(fleet, List::size, 6);
        assertMean(fleet, failures -> Math.pow(failures.size() - 6, 2), 6);
    }

    @Test
    void everySocketFollowsTheRenewalFunctionOfAnErlangLife() {
        List<List<SimulatedFailure>> fleet = fleet(Families.GAMMA.of(2, 1), 3, 5);
        for (double age : new double[] {0.5, 2, 5}) {
            for (int socket : new int[] {0, 2}) {
                assertMean(
                        fleet,
                        failures -> failures.stream()
                                .filter(failure -> failure.source() == socket && failure.age() <= age)
                                .count(),
                        age / 2 - (1 - Math.exp(-2 * age)) / 4);
            }
        }
    }

    @Test
    void aReplacementStartsAtAgeZero() {
        List<List<SimulatedFailure>> fleet = fleet(Families.WEIBULL.of(4, 2), 1, 12);
        assertShare(fleet, failures -> failures.get(1).age() - failures.get(0).age() > 2, Math.exp(-1));
    }

    @Test
    void aMillionSocketsCostNoMoreThanTheirFailures() {
        List<List<SimulatedFailure>> fleet = fleet(Families.WEIBULL.of(2, 1000), 1_000_000, 1);
        assertShare(fleet, List::isEmpty, Math.exp(-1));
        assertMean(fleet.stream().flatMap(List::stream).toList(), SimulatedFailure::source, 499_999.5);
    }

    @Test
    void aSystemLikeAnotherKeepsItsDesign() {
        var design = new History("A", 0, new double[0], 30, 4);
        History drawn = Renewals.like(design, Families.WEIBULL.of(3, 5), Seeds.stream(1));
        assertThat(drawn).usingRecursiveComparison().ignoringFields("failures").isEqualTo(design);
        assertThat(drawn.failures()).isSorted().hasSizeGreaterThan(15);
        assertThat(drawn.failures()[drawn.failureCount() - 1]).isLessThan(30);
    }

    @Test
    void anEndlessHistoryIsRefused() {
        assertThatThrownBy(() -> Renewals.draw(Families.EXPONENTIAL.of(1), 1, 1e12, Seeds.stream(1)))
                .isInstanceOf(EstimationException.class)
                .hasMessageContaining("time unit");
    }
}
