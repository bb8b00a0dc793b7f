package org.unmask.model.equivalent.estimation;

import java.util.Arrays;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;
import org.unmask.numerics.Quadrature;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/**
 * The life of a system of exponential components: {@link SystemLife}, with two shortcuts that profile limits need. In
 * series the components make one exponential life. Otherwise the density is so smooth that the trapezoidal rule gives
 * the mean; with the general rule, a whole fit takes a quarter longer.
 */
public final class ExponentialSystems {
    private ExponentialSystems() {}

    public static SystemLife life(ComponentModel model) {
        if (!model.isSeries()) {
            return SystemLife.of(model);
        }
        Lifetime pooled =
                Families.EXPONENTIAL.of(Arrays.stream(model.parameters()).sum());
        return SystemLife.of(new Lifetime[] {pooled}, 1);
    }

    public static double meanLife(ComponentModel model) {
        if (model.isSeries()) {
            return life(model).mean();
        }
        var terms = new RedundantRecordTerms(model.parameters(), model.required());
        boolean[] anyCause = terms.anyCause();
        double[] ascending = Arrays.stream(terms.rates()).sorted().toArray();
        return Quadrature.overRealLine(
                logAge -> Math.exp(2 * logAge + terms.stopsAt(Math.exp(logAge), anyCause, Detail.VALUE).logLikelihood),
                Math.log(typicalAge(ascending, model.required())),
                0.5 / Math.sqrt(ascending.length - model.required() + 3));
    }

    /** The mean life if the components always failed in the order of their rates. */
    private static double typicalAge(double[] ascendingRates, int required) {
        double working = 0;
        double age = 0;
        for (int i = 0; i < ascendingRates.length; i++) {
            working += ascendingRates[i];
            age += i + 1 >= required ? 1 / working : 0;
        }
        return age;
    }
}
