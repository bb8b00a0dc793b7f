package org.unmask.core.masked;

import java.util.List;
import java.util.function.Function;
import org.unmask.core.inference.Fit;
import org.unmask.core.inference.Likelihood;
import org.unmask.core.model.ComponentModel;

/**
 * What a {@link SeriesSearch} found.
 *
 * @param spikes the components whose failures the fit crowds into the oldest age
 * @param digest the weights of the {@link Digest}, which are the counts themselves for a small table
 * @param reweighted the likelihood, in the fit's coordinates, with other weights in place of the counts
 */
record Peak(
        Fit<ComponentModel> fit,
        Blame blame,
        List<Integer> spikes,
        double[] counts,
        double[] digest,
        Function<double[], Likelihood<ComponentModel>> reweighted) {}
