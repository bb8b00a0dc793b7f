package org.unmask.knime.dialog;

import org.unmask.life.Families;
import org.unmask.life.Family;

/** The list of lifetime families. */
public final class FamilyChoices extends WordList {
    /** How to choose one, for the help of a field with this list. */
    public static final String HELP = """
            <i>Weibull</i> suits most parts: a shape above 1 means wear, and below 1 early failures. <i>Exponential</i>
            has a constant failure rate. <i>Lognormal</i> and <i>log-logistic</i> suit fatigue and degradation, whose
            rate rises and then falls. With <i>gamma</i> the rate levels off, and with <i>linear failure rate</i> it
            grows steadily from a base. The <i>three-parameter</i> forms begin after a failure-free time. In a
            <i>defective Weibull</i> only a weak share can ever fail, and a <i>Weibull mixture</i> has two populations.
            The <i>generalized gamma</i> spans Weibull, gamma and lognormal. The Model Selector compares them.""";

    FamilyChoices() {
        super(Families.all(), Family::id, Family::title);
    }
}
