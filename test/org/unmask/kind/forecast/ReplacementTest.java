package org.unmask.kind.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.kind.forecast.Replacement.Prices;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

class ReplacementTest {
    private static final Prices PRICES = new Prices(10, 1);

    /** At the best age the cost rate is (failure - planned) times the hazard. */
    @ParameterizedTest
    @CsvSource({"1.5,1000", "3,1e-7", "8,1e9", "500,2"})
    void theBestAgeMeetsTheFirstOrderCondition(double shape, double scale) {
        Lifetime life = Families.WEIBULL.of(shape, scale);
        Replacement best = Replacement.ofPart(life, PRICES);
        assertThat(best.rate()).isCloseTo(9 * life.hazard(best.age()), withinPercentage(0.01));
        assertThat(best.rateWithout()).isCloseTo(10 / life.mean(), withinPercentage(0.001));
    }

    @Test
    void nothingPaysWithoutWearOrWithoutAPriceGap() {
        assertThat(Replacement.ofPart(Families.EXPONENTIAL.of(2), PRICES).age()).isInfinite();
        assertThat(Replacement.ofPart(Families.WEIBULL.of(0.5, 3), PRICES).age())
                .isInfinite();
        assertThat(Replacement.ofPart(Families.WEIBULL.of(3, 3), new Prices(1, 1))
                        .age())
                .isInfinite();
        assertThat(Replacement.ofRepaired(new PowerLawModel(1, 5)::expected, 20, PRICES)
                        .age())
                .isInfinite();
        assertThat(Replacement.ofRepaired(new PowerLawModel(0.7, 5)::expected, 20, PRICES)
                        .age())
                .isInfinite();
        var constant = new BathtubModel(0.2, BathtubModel.Early.ABSENT, BathtubModel.WearOut.ABSENT);
        assertThat(Replacement.ofRepaired(constant::expected, 20, PRICES).age()).isInfinite();
    }

    @Test
    void anUndefinedModelIsRefused() {
        assertThatThrownBy(() -> Replacement.ofRepaired(age -> Double.NaN, 20, PRICES))
                .isInstanceOf(EstimationException.class);
    }

    @Test
    void aPowerLawHasAClosedForm() {
        Replacement best = Replacement.ofRepaired(new PowerLawModel(2.5, 40)::expected, 100, new Prices(2, 30));
        assertThat(best.age()).isCloseTo(40 * Math.pow(30 / (2 * 1.5), 1 / 2.5), withinPercentage(1e-4));
    }

    @Test
    void aParallelPairWearsThoughItsPartsDoNot() {
        Lifetime life = Families.EXPONENTIAL.of(1);
        Replacement best = Replacement.ofSystem(
                new ComponentModel(List.of(new Component("a", life), new Component("b", life)), 1), PRICES);
        double r = Math.exp(-best.age());
        assertThat(best.rate()).isCloseTo(9 * 2 * (1 - r) / (2 - r), withinPercentage(0.01));
        assertThat(best.rateWithout()).isCloseTo(10 / 1.5, withinPercentage(0.001));
    }
}
