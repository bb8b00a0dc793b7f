package org.unmask.model.masked.estimation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.system.ComponentModel;

/**
 * What a {@link SeriesSearch} found.
 *
 * @param spikes the components whose failures the fit crowds into the last age
 * @param onCondensed the likelihood of the {@link CondensedData} in the fit's coordinates, unless the table is small
 * @param reweighted the likelihood, in the fit's coordinates, with other weights in place of the counts
 */
public record SearchOutcome(
        Fit<ComponentModel> fit,
        FailureShares shares,
        List<Integer> spikes,
        Optional<Likelihood<ComponentModel>> onCondensed,
        Function<double[], Likelihood<ComponentModel>> reweighted) {}
