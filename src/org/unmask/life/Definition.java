package org.unmask.life;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.unmask.numerics.Bounds;

/**
 * What a lifetime class tells {@link Family} about itself.
 *
 * @param bounds the box of coordinates to search, for time rescaled so that the data lie near 1
 * @param likeWeibull a member, on any time scale, that ages roughly like a Weibull of the given shape
 */
record Definition(
        List<Parameter> parameters,
        Bounds bounds,
        Function<double[], Lifetime> fromParameters,
        Function<double[], Lifetime> fromCoordinates,
        DoubleFunction<Lifetime> likeWeibull) {

    /** The range of a log time scale: wide enough for any data, and narrow enough that nothing overflows. */
    static final Bounds LOG_SCALE = Bounds.between(-200, 200);

    /** The range of a log shape, and then of a log time scale. */
    static final Bounds LOG_SHAPE_AND_SCALE =
            Bounds.join(List.of(Bounds.between(Math.log(1e-3), Math.log(1e7)), LOG_SCALE));

    static final List<Parameter> SHAPE_AND_SCALE = List.of(Parameter.positive("shape"), Parameter.positive("scale"));
}
