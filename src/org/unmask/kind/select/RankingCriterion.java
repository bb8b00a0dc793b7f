package org.unmask.kind.select;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.unmask.inference.Criterion;
import org.unmask.kind.fit.Summary;

/** What candidates are ranked by: any information {@link Criterion}, or the LPML of Bayesian fits. */
public final class RankingCriterion {
    public static final RankingCriterion LPML = new RankingCriterion("LPML", Summary::lpml, -2);

    public static final List<RankingCriterion> ALL = Stream.concat(
                    Stream.of(Criterion.values()).map(RankingCriterion::new), Stream.of(LPML))
            .toList();

    public static final RankingCriterion AIC = ALL.get(Criterion.AIC.ordinal());

    private final String title;
    private final ToDoubleFunction<Summary> value;

    /** The factor that puts the value on the scale of -2 log-likelihood. */
    private final double toLoss;

    private RankingCriterion(String title, ToDoubleFunction<Summary> value, double toLoss) {
        this.title = title;
        this.value = value;
        this.toLoss = toLoss;
    }

    private RankingCriterion(Criterion criterion) {
        this(criterion == Criterion.AICC ? "AICc" : criterion.name(), summary -> summary.criterion(criterion), 1);
    }

    /** The name in options and tables. */
    public String id() {
        return title.toLowerCase(Locale.ROOT);
    }

    /** The name as it stands in a sentence. */
    public String title() {
        return title;
    }

    /** The measure itself; NaN where it is not defined. */
    public double value(Summary summary) {
        return value.applyAsDouble(summary);
    }

    /** The measure on the scale of -2 log-likelihood, on which smaller is better. */
    public double loss(Summary summary) {
        return toLoss * value(summary);
    }

    /** A difference of losses in the measure's own unit. */
    public double difference(double ofLosses) {
        return ofLosses / Math.abs(toLoss);
    }
}
