package org.unmask.kind.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;

/**
 * Limits from data without a failure. The best estimate is that nothing fails. A quantity's one limit is its worst
 * value over the models in which a single component is as weak as the data allow.
 */
public final class OneSidedLimits<M> implements Uncertainty<M> {
    /** So few expected failures stand for none. */
    private static final double NONE = 1e-12;

    private final List<M> weakest;
    private final M faultless;
    private final M evenlyWeak;

    /** Takes the model under which each component is expected to have caused a given number of failures. */
    public OneSidedLimits(Function<double[], M> expecting, int components, double confidence) {
        double allowed = -Math.log1p(-confidence);
        weakest = IntStream.range(0, components)
                .mapToObj(weak -> {
                    double[] failures = each(components, NONE);
                    failures[weak] = allowed;
                    return expecting.apply(failures);
                })
                .toList();
        faultless = expecting.apply(each(components, NONE));
        evenlyWeak = expecting.apply(each(components, allowed / components));
    }

    /** The same number of failures for each component. */
    public static double[] each(int components, double failures) {
        double[] all = new double[components];
        Arrays.fill(all, failures);
        return all;
    }

    /** The model at the limit, whose components are expected to fail equally often. */
    @Override
    public M model() {
        return evenlyWeak;
    }

    @Override
    public Estimate estimate(Quantity<M> quantity) {
        double best = quantity.transformed().applyAsDouble(faultless);
        DoubleSummaryStatistics weak =
                weakest.stream().mapToDouble(quantity.transformed()).summaryStatistics();
        double lower = quantity.scale().back(weak.getMin());
        double upper = quantity.scale().back(weak.getMax());
        if (weak.getMin() < best && weak.getMax() > best) {
            return Estimate.NOT_IDENTIFIED;
        }
        if (weak.getMin() < best) {
            double end = quantity.scale().back(Double.POSITIVE_INFINITY);
            return Estimate.of(end, Double.NaN, lower, end);
        }
        if (weak.getMax() > best) {
            double end = quantity.scale().back(Double.NEGATIVE_INFINITY);
            return Estimate.of(end, Double.NaN, end, upper);
        }
        return Estimate.certain(lower);
    }

    /** A forecast from these is an upper limit. */
    @Override
    public List<M> draws(int count, long seed) {
        return Collections.nCopies(count, evenlyWeak);
    }
}
