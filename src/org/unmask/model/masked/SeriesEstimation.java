package org.unmask.model.masked;

import java.util.List;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Estimation;
import org.unmask.system.ComponentModel;

/**
 * An estimation, with the place in its model of each of the data's components. A Bayesian model has them all. One by
 * maximum likelihood has the parts of {@link SeriesFit}, which leave out some components and join others.
 */
record SeriesEstimation(MaskedFit fit, Estimation<ComponentModel> common) {
    Uncertainty<ComponentModel> uncertainty() {
        return common.uncertainty();
    }

    boolean isBayes() {
        return common.isBayes();
    }

    /** The place in the model of one of the data's components, or -1. */
    int placeOf(int component) {
        return isBayes() ? component : fit.series().partOf(component);
    }

    /** Whether the life of the model's component at this place is estimated, rather than assumed. */
    boolean hasLife(int place) {
        return isBayes() || !fit.series().isSpike(place);
    }

    /** The names of the model's components. */
    List<String> names() {
        return (isBayes() ? fit.data() : fit.series().data()).components();
    }
}
