package org.unmask.kind.covariate;

import org.unmask.inference.Estimate;
import org.unmask.inference.covariate.Covariate;
import org.unmask.inference.covariate.CovariateForm;
import org.unmask.message.Text;

/**
 * One effect as an engineer reads it: the factor by which some change of the covariate multiplies a life.
 *
 * @param parameter the effect's name
 * @param change which change that is, as a noun phrase
 * @param test of the ratio being 1
 */
record LifeRatio(String parameter, Estimate effect, String change, Estimate ratio, NestedTest test) {
    private static final double DEGREES = 10;

    /** A number changes by a round step within the range of the data, and a level is set against that in use. */
    static LifeRatio of(Covariate covariate, int index, Estimate effect, NestedTest test) {
        String parameter = covariate.effectNames().get(index);
        double use = covariate.use();
        double range = covariate.greatest() - covariate.least();
        double changed =
                switch (covariate.form()) {
                    case CATEGORY -> covariate.levelOf(index);
                    case ARRHENIUS -> use + DEGREES;
                    case LOG -> use * (covariate.greatest() >= 2 * covariate.least() ? 2 : 1.1);
                    case LINEAR -> use + (range > 0 ? Math.pow(10, Math.floor(Math.log10(range))) : 1);
                };
        Estimate ratio = exponential(effect, covariate.multiplier(index, changed));
        return new LifeRatio(parameter, effect, describe(covariate, changed), ratio, test);
    }

    private static String describe(Covariate covariate, double changed) {
        String name = covariate.name();
        if (covariate.form() == CovariateForm.LINEAR) {
            return name + " higher by " + Text.number(changed - covariate.use());
        }
        if (covariate.form() == CovariateForm.LOG) {
            return name + (changed == 2 * covariate.use() ? " doubled" : " higher by 10%");
        }
        String use = covariate.show(covariate.use());
        return covariate.describe(changed) + " instead of " + (covariate.isCategory() ? Text.quoted(use) : use);
    }

    private static Estimate exponential(Estimate effect, double multiplier) {
        double value = Math.exp(multiplier * effect.value());
        double one = Math.exp(multiplier * effect.lower());
        double other = Math.exp(multiplier * effect.upper());
        double error = value * Math.abs(multiplier) * effect.stdError();
        return multiplier > 0
                ? new Estimate(value, error, one, other, effect.status())
                : new Estimate(value, error, other, one, effect.status());
    }

    /** Whether the user gave the effect. */
    boolean isFixed() {
        return effect.lower() == effect.upper();
    }

    /** How far the limits keep the effect from 0; negative if they include it. */
    double plainness() {
        double least = Math.max(effect.lower(), -effect.upper());
        return Double.isNaN(least) ? Double.NEGATIVE_INFINITY : least;
    }

    boolean excludesOne() {
        return plainness() > 0;
    }
}
