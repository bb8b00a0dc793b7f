package org.unmask.model.bathtub.estimation;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.unmask.inference.Model;
import org.unmask.inference.covariate.Effects;
import org.unmask.numerics.Roots;

/**
 * Systems that fail at an intensity which depends on their age. After imperfect repairs that is a virtual age, and the
 * methods of {@link MeanIntensity} then describe a system whose repairs take no age away.
 */
public sealed interface IntensityModel extends Model, MeanIntensity permits BathtubModel, PowerLawModel, ExtendedModel {
    /** The rate of the random phase. The power law has no phases, so there it is 0 and the other two are absent. */
    default double rate() {
        return 0;
    }

    default BathtubModel.Early early() {
        return BathtubModel.Early.ABSENT;
    }

    default BathtubModel.WearOut wearOut() {
        return BathtubModel.WearOut.ABSENT;
    }

    /** The bathtub or the power law alone. */
    default IntensityModel baseline() {
        return this;
    }

    /** The variance of the gamma factor, of mean 1, by which systems differ; empty if the model has none. */
    default OptionalDouble frailty() {
        return OptionalDouble.empty();
    }

    default RepairEffect repair() {
        return RepairEffect.MINIMAL;
    }

    /** The share of age that a repair leaves. */
    default double ageKept() {
        return 1;
    }

    /** Whether a system's failures so far tell anything of those to come. */
    default boolean dependsOnRecord() {
        return frailty().isPresent() || repair() != RepairEffect.MINIMAL;
    }

    default IntensityModel withFrailty(double variance) {
        return new ExtendedModel(baseline(), repair(), ageKept(), OptionalDouble.of(variance), effects());
    }

    default IntensityModel withRepair(RepairEffect effect, double ageKept) {
        return ExtendedModel.of(baseline(), effect, ageKept, frailty(), effects());
    }

    @Override
    default IntensityModel withEffects(Effects effects) {
        return ExtendedModel.of(baseline(), repair(), ageKept(), frailty(), effects);
    }

    @Override
    IntensityModel withParameters(double[] parameters);

    /** The model in which all ages are multiplied by a factor. */
    IntensityModel stretched(double factor);

    @Override
    default IntensityModel stretched(ToDoubleFunction<String> factor) {
        return stretched(factor.applyAsDouble(""));
    }

    @Override
    default double missionHazard(double from, double to) {
        return GammaFrailty.hazard(expected(from, to), frailty().orElse(0));
    }

    /** The age by which so many failures are expected; infinite if they never are. */
    default double ageAt(double expected) {
        return expected == 0 ? 0 : Roots.invert(this::expected, expected, 1);
    }
}
