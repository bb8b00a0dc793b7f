package org.unmask.knime.dialog;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.knime.base.DialogFields;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Require;

/** The settings that every fit has. The interval method is the node's own, since each offers other ones. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Estimation.class)
public final class FitFields implements DialogFields {
    @Widget(title = "Confidence level", description = """
            The chance that a pair of limits encloses the true value, such as 0.95. All limits are two-sided.""")
    double confidence = FitSettings.CONFIDENCE.defaultValue();

    @Widget(title = "Seed", description = """
            Starts all random numbers. The same seed gives the same results.""", advanced = true)
    long seed = CommonSettings.SEED.defaultValue();

    @Widget(title = "Ages for reliability", description = """
            The ages at which the reliability table is computed, such as <tt>365, 730</tt>. If empty, a grid covers the
            data.""")
    @Layout(Sections.Output.class)
    String at = "";

    /** The interval methods of a fit without a bootstrap. */
    public static final class LikelihoodIntervals extends WordList {
        /** The help of a field with this list. */
        public static final String HELP = """
                How the confidence limits are found. <i>Profile likelihood</i> follows the shape of the likelihood and
                stays accurate with few failures. <i>Wald</i> is faster, and as good when there are hundreds.""";

        LikelihoodIntervals() {
            super(List.of(IntervalMethod.WALD, IntervalMethod.PROFILE), Require::id, IntervalMethod::title);
        }
    }
}
