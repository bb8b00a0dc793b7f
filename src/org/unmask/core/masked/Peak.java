package org.unmask.core.masked;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.unmask.core.inference.Fit;
import org.unmask.core.inference.Likelihood;
import org.unmask.core.model.ComponentModel;

/**
 * What a {@link SeriesSearch} found.
 *
 * @param spikes the components whose failures the fit crowds into the last age
 * @param onDigest the likelihood of the {@link Digest} in the fit's coordinates, unless the table is small
 * @param reweighted the likelihood, in the fit's coordinates, with other weights in place of the counts
 */
record Peak(
        Fit<ComponentModel> fit,
        Blame blame,
        List<Integer> spikes,
        Optional<Likelihood<ComponentModel>> onDigest,
        Function<double[], Likelihood<ComponentModel>> reweighted) {}
