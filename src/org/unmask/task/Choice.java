package org.unmask.task;

import org.unmask.inference.Algorithm;
import org.unmask.kind.fit.BayesSettings.DefaultPriors;
import org.unmask.kind.fit.BayesSettings.Method;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.srp.estimation.LikelihoodMethod;
import org.unmask.setting.Require;
import org.unmask.task.warranty.AgeUnit;
import org.unmask.task.warranty.DateOrder;
import org.unmask.task.warranty.WarrantySettings.Counting;
import org.unmask.task.warranty.WarrantySettings.ShippedAt;

/** A setting that takes one of a few words, which are the same in a flag and in a flow variable. */
public record Choice<E extends Enum<E>>(Class<E> words, String setting) {
    public static final Choice<LikelihoodMethod> LIKELIHOOD =
            new Choice<>(LikelihoodMethod.class, "the likelihood (--likelihood)");
    public static final Choice<IntervalMethod> INTERVAL =
            new Choice<>(IntervalMethod.class, "the interval method (--interval)");
    public static final Choice<Method> METHOD = new Choice<>(Method.class, "the method (--method)");
    public static final Choice<DefaultPriors> DEFAULT_PRIORS =
            new Choice<>(DefaultPriors.class, "the default priors (--default-priors)");
    public static final Choice<IntensityForm> INTENSITY_MODEL =
            new Choice<>(IntensityForm.class, "the model (--model)");
    public static final Choice<Algorithm> ALGORITHM = new Choice<>(Algorithm.class, "the method (--method)");
    public static final Choice<RankingCriterion> CRITERION =
            new Choice<>(RankingCriterion.class, "the criterion (--criterion)");
    public static final Choice<DateOrder> DATE_ORDER = new Choice<>(DateOrder.class, "the date order (--date-order)");
    public static final Choice<AgeUnit> AGE_UNIT = new Choice<>(AgeUnit.class, "the unit of age (--age-unit)");
    public static final Choice<Counting> COUNTING = new Choice<>(Counting.class, "what is counted (--count)");
    public static final Choice<ShippedAt> SHIPPED_AT =
            new Choice<>(ShippedAt.class, "the time of shipment (--shipped-at)");

    public E parse(String word) {
        return Require.oneOf(words, word, setting);
    }
}
