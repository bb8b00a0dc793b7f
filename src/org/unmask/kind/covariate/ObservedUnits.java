package org.unmask.kind.covariate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.data.life.LifeData;
import org.unmask.inference.Model;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.result.Figure;
import org.unmask.result.Layer;
import org.unmask.system.SystemLife;

/** The records behind a design's rows, as the figures of covariates draw them against a model. */
public abstract sealed class ObservedUnits<M extends Model> permits UnitLives, UnitRepairs {
    /** The failures that one socket, or one system without sockets, is expected to have had by each age. */
    @FunctionalInterface
    public interface ExpectedFailures<M> {
        /** Under a model without effects, for ages up to the given one. */
        DoubleUnaryOperator upTo(M model, double oldestAge);
    }

    /** The rows that a legend calls by one name. */
    record Level(String name, IntPredicate rows) {}

    final DesignMatrix design;

    ObservedUnits(DesignMatrix design) {
        this.design = design;
    }

    /** Systems that are not repaired. The design has a row for each of the data's; see {@link DesignMatrix#ofRows}. */
    public static <M extends Model> ObservedUnits<M> ofLives(
            DesignMatrix design, LifeData data, Function<M, SystemLife> life) {
        return new UnitLives<>(design, data, life);
    }

    /**
     * Repaired systems, with a row of the design for each.
     *
     * @param lifeName what the curve is the reliability of, as in "Life of a part"
     */
    public static <M extends Model> ObservedUnits<M> ofHistories(
            DesignMatrix design,
            List<History> fleet,
            String lifeName,
            ReliabilityCurve<M> life,
            ExpectedFailures<M> expected) {
        return new UnitRepairs<>(design, fleet, lifeName, life, expected);
    }

    /**
     * For each component, the greatest age of the records once each is stretched to the use condition. One whose
     * effects leave that without a value is left out.
     */
    final Map<String, Double> oldestAtUse(Effects effects) {
        Map<String, Double> oldest = new HashMap<>();
        for (String component : effects.components()) {
            IntStream.range(0, design.size())
                    .mapToDouble(row -> lastAge(row) / Math.exp(effects.logStretch(component, design.condition(row))))
                    .filter(age -> age > 0 && Double.isFinite(age))
                    .max()
                    .ifPresent(age -> oldest.put(component, age));
        }
        return oldest;
    }

    /** The age at which a row's record ends. */
    abstract double lastAge(int row);

    /** The label of an axis of {@link #percentile percentiles}. */
    abstract String lifeName();

    /** The age by which a share has failed, under a model without effects. */
    abstract double percentile(M model, double share);

    /** The records against one covariate, at the ages that they would have had with the others at the use condition. */
    abstract List<Layer> againstCovariate(M model, int covariate);

    /** What the data show at each level, over what the model expects there. */
    abstract Figure overlay(M model, String covariate, List<Level> levels);

    abstract Figure residuals(M model);
}
