package org.unmask.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.numerics.Vectors;
import org.unmask.result.Figure.Axis.Spacing;

class AxesTest {
    private static AxisRange range(Spacing spacing, double... values) {
        return AxisRange.fitting(spacing, List.of(values), List.of(), false);
    }

    @ParameterizedTest
    @CsvSource({
        "FROM_ZERO, 3, 761, 0 200 400 600",
        "FROM_ZERO, 0, 1e9, 0 2e8 4e8 6e8 8e8 1e9",
        "FROM_ZERO, 0, 3e-7, 0 5e-8 1e-7 1.5e-7 2e-7 2.5e-7 3e-7",
        "LINEAR, -0.3, 0.3, -0.3 -0.2 -0.1 0 0.1 0.2 0.3",
        "PERCENT, 0.99997, 1, 99.997% 99.9975% 99.998% 99.9985% 99.999% 99.9995% 100%",
        "LOG, 0.5, 30, 0.5 1 2 5 10 20",
        "LOG, 1e-12, 1, 1e-12 1e-10 1e-8 1e-6 1e-4 0.01 1",
        "WEIBULL, 0.0008, 0.995, 0.1% 1% 10% 50% 90% 99%"
    })
    void ticksAreRoundNumbers(Spacing spacing, double from, double to, String labels) {
        assertThat(Tick.along(range(spacing, from, to), 7).stream()
                        .map(Tick::label)
                        .toList())
                .containsExactly(labels.split(" "));
    }

    @Test
    void aWeibullIsStraightOnWeibullPaper() {
        double[] shares = Samples.map(new double[] {1, 10, 100}, t -> -Math.expm1(-Math.pow(t / 80, 1.7)));
        assertThat(range(Spacing.WEIBULL, shares).position(shares[1])).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void neitherInfinitiesNorAnExplodingBandCrushTheCurve() {
        double[] curve = {Double.POSITIVE_INFINITY, 4, 2, Double.NaN};
        AxisRange range = AxisRange.fitting(Spacing.FROM_ZERO, List.of(curve), List.of(new double[] {1e200}), false);
        assertThat(range.position(4)).isEqualTo(0.5);
        assertThat(range.position(curve[0])).isNaN();
        assertThat(range.limit(curve[0])).isGreaterThan(1);
    }

    @Test
    void thinningKeepsSpikesGapsAndStrayPoints() {
        double[] x = Vectors.grid(0, 1, 1_000_000);
        double[] y = Samples.map(x, t -> t / 10);
        y[123_456] = 1;
        y[700_001] = Double.NaN;
        PlotPoints trace = PlotPoints.of(x, y, range(Spacing.LINEAR, x), range(Spacing.LINEAR, y));
        assertThat(trace.thinnedAsLine().y()).hasSizeLessThan(5000).contains(1);
        assertThat(Arrays.stream(trace.thinnedAsLine().y())
                        .filter(Double::isNaN)
                        .count())
                .isOne();
        assertThat(trace.thinnedAsMarks().y()).hasSizeLessThan(1000).contains(1);
    }
}
