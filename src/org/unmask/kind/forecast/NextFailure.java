package org.unmask.kind.forecast;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.unmask.numerics.Quadrature;
import org.unmask.numerics.Roots;

/** The time from today to the next failure of one unit, under one model. */
@FunctionalInterface
public interface NextFailure {
    /** Minus the logarithm of the chance that the unit does not fail within this time. */
    double hazardWithin(double time);

    /**
     * The component that is likeliest to cause a failure within this time; several if they tie, and none if unknown.
     */
    default List<String> likeliestCauses(double time) {
        return List.of();
    }

    default double chanceWithin(double time) {
        return -Math.expm1(-hazardWithin(time));
    }

    /** Infinite if the unit will more likely than not never fail. */
    default double median(double guess) {
        return Roots.invert(this::hazardWithin, Math.log(2), guess);
    }

    /** The mean, given the {@link #median}. Infinite if the unit may never fail, or if the tail is too long. */
    default double mean(double median) {
        if (median == 0 || !Double.isFinite(median)) {
            return median;
        }
        // Beyond this time, the time itself times the chance to last so long is negligible beside the median.
        double last = Roots.invert(time -> hazardWithin(time) - Math.max(0, Math.log(time / median)), 30, median);
        if (!Double.isFinite(last)) {
            return last;
        }
        DoubleUnaryOperator inLogTime = log -> Math.exp(log - hazardWithin(median * Math.exp(log)));
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(-24, -12, -5, -2),
                        DoubleStream.of(Quadrature.doublingEdges(0, Math.log(last / median), 1)))
                .toArray();
        List<Double> parts = Quadrature.adaptive(
                (from, to) -> Quadrature.TEN_POINT.integrate(inLogTime, from, to), Math::log, edges, 1e-7);
        return median * parts.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** That of a unit whose every time is so many times as long. */
    default NextFailure stretched(double factor) {
        NextFailure original = this;
        return new NextFailure() {
            @Override
            public double hazardWithin(double time) {
                return original.hazardWithin(time / factor);
            }

            @Override
            public List<String> likeliestCauses(double time) {
                return original.likeliestCauses(time / factor);
            }
        };
    }
}
