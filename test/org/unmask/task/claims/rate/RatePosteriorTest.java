package org.unmask.task.claims.rate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Vectors;
import org.unmask.task.claims.fleet.AgeBins;
import org.unmask.task.claims.fleet.Database;
import org.unmask.task.claims.fleet.Delay;
import org.unmask.task.claims.fleet.Dimension;
import org.unmask.task.claims.fleet.Exposure;
import org.unmask.task.claims.fleet.Margins;
import org.unmask.task.claims.fleet.Sales;
import org.unmask.testing.SimulatedDatabase;

/** The derivatives of the rate's posterior, and its draws against quadrature. */
class RatePosteriorTest {
    private static final SimulatedDatabase FLEET = SimulatedDatabase.ordinary(100);
    private static final Database DATABASE = FLEET.read(FLEET.draw(1));
    private static final Exposure EXPOSURE =
            Exposure.of(DATABASE, new Sales(DATABASE), Delay.ofReports(DATABASE), 12, List.of());
    private static final RateTerms TERMS = new RateTerms(EXPOSURE);

    @Test
    void derivativesEqualFiniteDifferences() {
        RateForm form = RateForm.SUPPLE
                .with(Trait.AGEING, 1)
                .with(Trait.DRIFT, 1)
                .with(Trait.MONTH_SCATTER, 2)
                .with(new Shift(Dimension.LOT, 5, 8))
                .with(new Shift(Dimension.MONTH, 20, Shift.LASTING));
        var posterior = new RatePosterior(
                EXPOSURE.observed(),
                EXPOSURE.grid().count(DATABASE.claims()),
                EXPOSURE.grid().zeros(),
                TERMS.of(form),
                1.3);
        double[] point = new SplittableRandom(1)
                .doubles(posterior.terms().size(), -0.1, 0.1)
                .toArray();

        Expansion expansion = posterior.expand(point);

        for (int i = 0; i < point.length; i++) {
            double[] unit = new double[point.length];
            unit[i] = 1;
            Expansion up = posterior.expand(Vectors.along(point, unit, 1e-5));
            Expansion down = posterior.expand(Vectors.along(point, unit, -1e-5));
            assertThat(expansion.gradient()[i]).isCloseTo((up.value() - down.value()) / 2e-5, within(1e-4));
            assertThat(expansion.hessian()[i])
                    .containsExactly(
                            Vectors.map(Vectors.along(up.gradient(), down.gradient(), -1), change -> change / 2e-5),
                            within(1e-4));
        }
    }

    @Test
    void theTangentsOfAWeakShareEqualFiniteDifferences() {
        double[] point = {0.4, 0.7, 0.3, 4.8};
        AgeBins ages = EXPOSURE.grid().ages();
        for (int i = 0; i < point.length; i++) {
            double[] unit = new double[point.length];
            unit[i] = 1;
            for (int bin = 0; bin < ages.size(); bin++) {
                double change = new WeakShare(ages, Vectors.along(point, unit, 1e-6)).logRate(bin)[0]
                        - new WeakShare(ages, Vectors.along(point, unit, -1e-6)).logRate(bin)[0];
                assertThat(new WeakShare(ages, point).logRate(bin)[i + 1]).isCloseTo(change / 2e-6, within(1e-6));
            }
        }
    }

    /** A lot without a claim makes the posterior of its factor lopsided. */
    @Test
    void drawsAndEvidenceAgreeWithQuadrature() {
        Margins claims = EXPOSURE.grid()
                .count(DATABASE.claims().stream()
                        .filter(claim -> EXPOSURE.grid().lot(claim.built()) != 20)
                        .toList());
        List<Term> terms = List.of(Term.single(Term.Source.SCATTER, Dimension.LOT, 20, 2));
        var posterior =
                new RatePosterior(EXPOSURE.observed(), claims, EXPOSURE.grid().zeros(), terms, 1);
        ModeFit fit = ModeFit.of(RateForm.PLAIN, posterior, Map.of()).orElseThrow();
        double mass = 0;
        double mean = 0;
        for (double x = -15; x < 3; x += 0.01) {
            double weight =
                    0.01 * Math.exp(posterior.value(new double[] {x}) - fit.logEvidence()) / Math.sqrt(8 * Math.PI);
            mass += weight;
            mean += weight * Math.exp(x);
        }

        double drawn = fit.draws(20_000, new SplittableRandom(1)).stream()
                .mapToDouble(point -> Math.exp(point[0]))
                .average()
                .orElseThrow();

        assertThat(mass).isCloseTo(1, within(0.05));
        assertThat(drawn).isCloseTo(mean / mass, withinPercentage(4));
    }
}
