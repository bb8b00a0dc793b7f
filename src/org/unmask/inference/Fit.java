package org.unmask.inference;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;

/** A likelihood and its maximum. */
public record Fit<M>(Likelihood<M> likelihood, Maximum maximum) {
    /** Climbs from every start and keeps the highest end. Throws {@link EstimationException} if none is possible. */
    public static <M> Fit<M> of(Likelihood<M> likelihood, List<double[]> starts) {
        String message = "The model gives these data no likelihood at any starting value. Try another distribution.";
        Optional<Maximum> best = Maximiser.DEFAULT.highest(likelihood, starts);
        return new Fit<>(likelihood, best.orElseThrow(() -> new EstimationException(message)));
    }

    public M model() {
        return likelihood.model(maximum.point());
    }

    public double logLikelihood() {
        return maximum.value();
    }

    public int dimension() {
        return maximum.point().length;
    }

    public boolean isOnBound(int coordinate) {
        return likelihood.bounds().touches(maximum.point(), coordinate);
    }

    public boolean isOnAnyBound() {
        return IntStream.range(0, dimension()).anyMatch(this::isOnBound);
    }
}
