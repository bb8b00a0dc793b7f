package org.unmask.analysis;

import org.unmask.analysis.bayes.BayesSettings.DefaultPriors;
import org.unmask.analysis.bayes.BayesSettings.Method;
import org.unmask.analysis.fit.Interval;
import org.unmask.analysis.select.Measure;
import org.unmask.analysis.table.Require;
import org.unmask.analysis.warranty.AgeUnit;
import org.unmask.analysis.warranty.DateOrder;
import org.unmask.analysis.warranty.WarrantySettings.Counting;
import org.unmask.analysis.warranty.WarrantySettings.ShippedAt;
import org.unmask.core.bathtub.Shape;
import org.unmask.core.inference.Algorithm;
import org.unmask.core.lifetime.Family;
import org.unmask.core.srp.Evaluation;

/** A setting that takes one of a few words, which are the same in a flag and in a flow variable. */
public record Choice<E extends Enum<E>>(Class<E> words, String setting) {
    public static final Choice<Family> DISTRIBUTION = new Choice<>(Family.class, "the distribution (--distribution)");
    public static final Choice<Evaluation> LIKELIHOOD = new Choice<>(Evaluation.class, "the likelihood (--likelihood)");
    public static final Choice<Interval> INTERVAL = new Choice<>(Interval.class, "the interval method (--interval)");
    public static final Choice<Method> METHOD = new Choice<>(Method.class, "the method (--method)");
    public static final Choice<DefaultPriors> DEFAULT_PRIORS =
            new Choice<>(DefaultPriors.class, "the default priors (--default-priors)");
    public static final Choice<Shape> INTENSITY_MODEL = new Choice<>(Shape.class, "the model (--model)");
    public static final Choice<Algorithm> ALGORITHM = new Choice<>(Algorithm.class, "the method (--method)");
    public static final Choice<Measure> CRITERION = new Choice<>(Measure.class, "the criterion (--criterion)");
    public static final Choice<DateOrder> DATE_ORDER = new Choice<>(DateOrder.class, "the date order (--date-order)");
    public static final Choice<AgeUnit> AGE_UNIT = new Choice<>(AgeUnit.class, "the unit of age (--age-unit)");
    public static final Choice<Counting> COUNTING = new Choice<>(Counting.class, "what is counted (--count)");
    public static final Choice<ShippedAt> SHIPPED_AT =
            new Choice<>(ShippedAt.class, "the time of shipment (--shipped-at)");

    public E parse(String word) {
        return Require.oneOf(words, word, setting);
    }
}
