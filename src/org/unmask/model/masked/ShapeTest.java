package org.unmask.model.masked;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.GroupFit;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.SeriesFit;
import org.unmask.table.Rows;

/**
 * The likelihood-ratio test of one Weibull shape against one for each component.
 *
 * @param regular whether the fit with separate shapes has an ordinary maximum, as chi-squared assumes
 */
record ShapeTest(double common, double separate, int degreesOfFreedom, boolean regular) {
    /** Empty if fewer than two Weibull components could be estimated. */
    static Optional<ShapeTest> of(SeriesFit common, Execution execution) {
        long sharing = common.fit().model().components().stream()
                .filter(component -> component.life().family().allowsCommonShape())
                .count();
        if (sharing < 2) {
            return Optional.empty();
        }
        SeriesFit separate = common.withSeparateShapes(execution);
        boolean regular = separate.fit().maximum().converged()
                && IntStream.range(0, common.data().components().size())
                        .allMatch(part -> separate.status(part) == SeriesFit.ComponentStatus.ESTIMATED);
        return Optional.of(new ShapeTest(
                common.fit().logLikelihood(), separate.fit().logLikelihood(), (int) sharing - 1, regular));
    }

    private double statistic() {
        return Math.max(0, 2 * (separate - common));
    }

    private double pValue() {
        return RegularizedGamma.Q.value(degreesOfFreedom / 2.0, statistic() / 2);
    }

    void addTo(GroupFit<?> result, double confidence) {
        Rows row = sink -> sink.add(common, separate, statistic(), degreesOfFreedom, pValue());
        result.rows(MaskedTables.SHAPE_TEST, row).show("Test of equal shapes", MaskedTables.SHAPE_TEST, row);
        String p = pValue() < 1e-4 ? "p < 0.0001" : "p = " + Text.number(pValue());
        if (pValue() < 1 - confidence) {
            result.warning("The data speak against a common shape (%s). Fit without it (%s)."
                    .formatted(p, Distributions.COMMON_SHAPE.option()));
        } else {
            result.finding("The data agree with one shape for all components (%s).".formatted(p));
        }
        if (!regular) {
            result.warning("The test of equal shapes is rough, since not every shape can be estimated by itself.");
        }
    }
}
