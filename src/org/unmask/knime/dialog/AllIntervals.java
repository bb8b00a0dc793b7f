package org.unmask.knime.dialog;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.ParameterReference;
import org.unmask.kind.fit.IntervalMethod;

/** The interval methods of a fit that has a bootstrap, and when its replicates are asked for. */
public final class AllIntervals extends WordList {
    /** The help of a field with this list. */
    public static final String HELP = FitFields.LikelihoodIntervals.HELP + " " + """
            The two <i>bootstrap</i> methods refit many resamples of the systems, and take longer; BCa corrects for
            bias and skew.""";

    public static final String REPLICATES_HELP =
            "How many resamples the bootstrap fits. Those that fail are counted and reported.";

    AllIntervals() {
        super(IntervalMethod.class, IntervalMethod::title);
    }

    /** Marks the field with this list. */
    public interface Chosen extends ParameterReference<String> {}

    /** Holds while a bootstrap is chosen. */
    public static class IsBootstrap extends WordIs {
        IsBootstrap() {
            super(Chosen.class, IntervalMethod.PERCENTILE, IntervalMethod.BCA);
        }
    }

    /** The same in a node that also has Bayesian fits, which take no interval method. */
    public static final class IsBootstrapAndNotBayes extends IsBootstrap {
        IsBootstrapAndNotBayes() {}

        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return super.init(fields)
                    .and(fields.getPredicate(SamplingFields.IsBayes.class).negate());
        }
    }
}
