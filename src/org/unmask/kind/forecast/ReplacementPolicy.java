package org.unmask.kind.forecast;

import java.util.function.Function;
import org.unmask.inference.Model;

/**
 * The planned replacement of one component, or of the whole system.
 *
 * @param component as the output tables name it
 * @param optimum finds the cheapest age under the estimate, or under one of its draws
 */
public record ReplacementPolicy<M extends Model>(String component, Function<M, Replacement> optimum) {}
