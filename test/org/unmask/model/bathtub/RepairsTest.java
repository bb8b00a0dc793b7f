package org.unmask.model.bathtub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unmask.testing.Sampled.assertMean;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unmask.execution.Seeds;
import org.unmask.kind.simulate.SimulatedFailure;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.PowerLawModel;

class RepairsTest {
    private static final BathtubModel BATHTUB = BathtubModel.of(20, Early.of(2, 0.5, 20), WearOut.of(15, 2.5, 80));

    private static List<List<SimulatedFailure>> fleet(IntensityModel model, double entry, double end) {
        return IntStream.range(0, 10_000)
                .mapToObj(system -> Repairs.draw(model, entry, end, Seeds.stream(1, system)))
                .toList();
    }

    private static long count(List<SimulatedFailure> failures, int phase, double upTo) {
        return failures.stream()
                .filter(failure -> failure.source() == phase && failure.age() <= upTo)
                .count();
    }

    /** The integral of the early intensity of {@link #BATHTUB}. */
    private static double early(double age) {
        return (Math.sqrt(age) - 0.5 * age / Math.sqrt(20)) / Math.sqrt(2);
    }

    @Test
    void eachPhaseFollowsTheIntegralOfItsIntensity() {
        List<List<SimulatedFailure>> fleet = fleet(BATHTUB, 0, 110);
        for (double age : new double[] {0.1, 2, 10, 85, 110}) {
            assertMean(fleet, failures -> count(failures, Repairs.EARLY, age), early(Math.min(age, 20)));
            assertMean(fleet, failures -> count(failures, Repairs.RANDOM, age), age / 20);
            assertMean(
                    fleet,
                    failures -> count(failures, Repairs.WEAR_OUT, age),
                    Math.pow(Math.max(age - 80, 0) / 15, 2.5));
        }
    }

    @Test
    void aWindowHoldsAPoissonNumberOfFailures() {
        List<List<SimulatedFailure>> fleet = fleet(BATHTUB, 5, 95);
        double expected = early(20) - early(5) + 90 / 20.0 + 1;
        assertMean(fleet, List::size, expected);
        assertMean(fleet, failures -> Math.pow(failures.size() - expected, 2), expected);
        assertThat(fleet.stream().flatMap(List::stream)).allMatch(failure -> failure.age() > 5 && failure.age() < 95);
    }

    @Test
    void anEarlyShapeOfOneIsTheLogarithmicLimit() {
        var model = new BathtubModel(0, new Early(3, 1, 10), WearOut.ABSENT);
        assertMean(fleet(model, 0, 2), List::size, 3 * 0.2 * (1 + Math.log(5)));
    }

    @Test
    void aPowerLawFollowsItsMeanFunction() {
        assertMean(fleet(new PowerLawModel(2, 10), 10, 30), failures -> count(failures, Repairs.RANDOM, 20), 3);
    }
}
