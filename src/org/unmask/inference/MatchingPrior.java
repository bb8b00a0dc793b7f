package org.unmask.inference;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A prior under which posterior limits are also confidence limits. It expresses no belief: it is how the way in which
 * observation ended enters a {@link ModifiedRoot}.
 *
 * @param coordinates transformed quantities that together determine the model. Some may be fixed, or repeat others
 * @param logDensity in those coordinates, up to a constant
 */
public record MatchingPrior<M>(List<Quantity<M>> coordinates, ToDoubleFunction<M> logDensity) {}
