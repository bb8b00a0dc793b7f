package org.unmask.inference;

import java.util.Optional;
import java.util.function.Function;

/**
 * Independent systems as a {@link Bootstrap} sees them.
 *
 * @param counts how many systems each distinct record stands for, in an order that depends on content alone
 * @param refit the model that is fitted with other counts in their place, or nothing if that fit fails. It must be safe
 *     to call from several threads
 */
public record Resampling<M>(double[] counts, Function<double[], Optional<M>> refit) {}
