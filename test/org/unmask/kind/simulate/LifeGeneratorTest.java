package org.unmask.kind.simulate;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.unmask.life.Families;
import org.unmask.life.FormulaFamily;
import org.unmask.life.Jet;
import org.unmask.life.Parameter;
import org.unmask.message.EstimationException;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.Structure;

class LifeGeneratorTest {
    /** A family whose formulas give no number. */
    private static final class Undefined extends FormulaFamily {
        Undefined() {
            super("undefined", "undefined", Parameter.positive("scale", Parameter.Role.SCALE));
        }

        @Override
        protected Jet logHazard(double age, Jet[] values) {
            return values[0].times(Double.NaN);
        }

        @Override
        protected Jet cumulativeHazard(double age, Jet[] values) {
            return logHazard(age, values);
        }
    }

    private static final List<SystemType> TYPES = List.of(new SystemType(
            "series",
            Structure.SERIES,
            ComponentModel.series(List.of(
                    new Component("a", Families.EXPONENTIAL.of(1)), new Component("b", new Undefined().of(1))))));

    @Test
    void anUndefinedCensoringAgeIsRefused() {
        Settings settings = Settings.DEFAULTS.with(ObservationWindow.CENSOR_QUANTILE, "0.5");
        assertThatThrownBy(() -> new LifeGenerator(TYPES, settings))
                .isInstanceOf(EstimationException.class)
                .hasMessageContaining("not defined");
    }

    @Test
    void anUndefinedHorizonIsRefused() {
        assertThatThrownBy(new LifeGenerator(TYPES, Settings.DEFAULTS)::horizon).hasMessageContaining("not defined");
    }

    @Test
    void aComponentWithAnUndefinedLifeIsNotTakenToLastForEver() {
        var generator = new LifeGenerator(TYPES, Settings.DEFAULTS);
        assertThatThrownBy(() -> generator.write(1, new SplittableRandom(1), cells -> {}))
                .hasMessageContaining("not defined");
    }
}
