package org.unmask.model.masked;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.GroupFit;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.SeriesMaximum;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The likelihood-ratio test of one Weibull shape against one for each component. */
final class ShapeTest {
    /** It is empty unless a common shape is fitted. */
    static final TableSpec TABLE = TableSpec.grouped("shape_test")
            .number("log_likelihood_common", "log_likelihood_separate", "statistic")
            .integer("degrees_of_freedom")
            .number("p_value");

    private ShapeTest() {}

    static void addTo(GroupFit<?> result, SeriesMaximum common, double confidence, Execution execution) {
        long sharing = common.fit().model().components().stream()
                .filter(component -> component.life().family().allowsCommonShape())
                .count();
        if (common.components().stream().anyMatch(each -> common.form().fixed().holds(each.name(), "shape"))) {
            result.note("Equal shapes are not tested, since a shape is fixed.");
            return;
        }
        if (sharing < 2) {
            result.note("There are no two Weibull components whose shapes could be compared.");
            return;
        }
        SeriesMaximum separate = common.withSeparateShapes(execution);
        double ofCommon = common.fit().logLikelihood();
        double ofSeparate = separate.fit().logLikelihood();
        double statistic = Math.max(0, 2 * (ofSeparate - ofCommon));
        int degreesOfFreedom = (int) sharing - 1;
        double pValue = RegularizedGamma.Q.value(degreesOfFreedom / 2.0, statistic / 2);
        Rows row = sink -> sink.add(ofCommon, ofSeparate, statistic, degreesOfFreedom, pValue);
        result.rows(TABLE, row).show("Test of equal shapes", TABLE, row);
        String p = pValue < 1e-4 ? "p < 0.0001" : "p = " + Text.number(pValue);
        if (pValue < 1 - confidence) {
            result.warning("The data speak against a common shape (%s). Fit without it (%s)."
                    .formatted(p, Distributions.COMMON_SHAPE.option()));
        } else {
            result.finding("The data agree with one shape for all components (%s).".formatted(p));
        }
        // Chi-squared assumes that the fit with separate shapes has an ordinary maximum.
        boolean allEstimated = IntStream.range(0, common.components().size())
                .allMatch(j -> separate.status(j) == SeriesMaximum.ComponentStatus.ESTIMATED);
        if (!allEstimated || !separate.fit().maximum().converged()) {
            result.warning("The test of equal shapes is rough, since not every shape can be estimated by itself.");
        }
    }
}
