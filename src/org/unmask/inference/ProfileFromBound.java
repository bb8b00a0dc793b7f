package org.unmask.inference;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Roots;

/**
 * The one profile-likelihood limit of a parameter whose estimate is zero or infinite. {@link Profile} cannot start from
 * there, since the likelihood has no curvature in such a parameter.
 *
 * @param fall how far below the maximum the log-likelihood is at the limit
 * @param tolerance how near to that fall the search must come; 0 for as near as rounding allows
 */
public record ProfileFromBound(double fall, double tolerance) {
    /**
     * The fit at the limit; empty if the log-likelihood never crosses that level, or is NaN on the way.
     *
     * @param heldAt the best fit with the parameter held at a positive distance from its estimate. For an infinite
     *     estimate, the distance is the parameter's reciprocal
     * @param guess roughly the limit's distance
     */
    public Optional<Maximum> limit(DoubleFunction<Maximum> heldAt, double maxLogLikelihood, double guess) {
        Map<Double, Maximum> fits = new HashMap<>();
        DoubleUnaryOperator fallAt = distance -> {
            double found = maxLogLikelihood
                    - fits.computeIfAbsent(distance, heldAt::apply).value();
            return Math.abs(found - fall) < tolerance ? fall : found;
        };
        double distance = Roots.invert(fallAt, fall, guess);
        return distance > 0 && Double.isFinite(distance)
                ? Optional.of(fits.computeIfAbsent(distance, heldAt::apply))
                : Optional.empty();
    }
}
