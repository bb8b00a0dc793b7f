package org.unmask.kind.covariate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.inference.Quantity;
import org.unmask.inference.covariate.Covariate;
import org.unmask.inference.covariate.CovariateForm;
import org.unmask.kind.fit.Curve;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.GroupFit;
import org.unmask.message.Text;
import org.unmask.numerics.Vectors;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;

/** The charts of a fit with covariates: life against each number, the levels of each covariate, and the residuals. */
record CovariateFigures<M extends Model>(DesignMatrix design, ObservedUnits<M> observed, Estimation<M> estimation) {
    private static final int MOST_COVARIATES = 4;

    /** As many as the charts have colours. */
    private static final int MOST_LEVELS = 7;

    private static final int LINE_POINTS = 25;

    void addTo(GroupFit<M> group, List<LevelSets> all) {
        for (LevelSets sets : all.subList(0, Math.min(all.size(), MOST_COVARIATES))) {
            Covariate covariate = sets.covariate();
            if (!covariate.isCategory()
                    && (covariate.least() < covariate.use() || covariate.use() < covariate.greatest())) {
                group.figure(() -> lifeAgainst(sets.index()));
            }
            List<ObservedUnits.Level> levels = sets.withMostFailures(MOST_LEVELS).stream()
                    .sorted()
                    .map(set -> new ObservedUnits.Level(sets.name(set), sets.rowsOf(set)))
                    .toList();
            if (!levels.isEmpty()) {
                group.figure(() -> observed.overlay(estimation.model(), covariate.name(), levels));
            }
        }
        group.figure(() -> observed.residuals(estimation.model()));
    }

    private Figure lifeAgainst(int index) {
        M model = estimation.model();
        Covariate covariate = design.covariates().get(index);
        double from = Math.min(covariate.least(), covariate.use());
        double to = Math.max(covariate.greatest(), covariate.use());
        boolean isLog = covariate.form() == CovariateForm.LOG;
        double[] values = isLog
                ? Vectors.map(Vectors.grid(Math.log(from), Math.log(to), LINE_POINTS), Math::exp)
                : Vectors.grid(from, to, LINE_POINTS);
        List<Layer> layers = new ArrayList<>();
        if (covariate.distanceOutside(covariate.use()) > 0) {
            boolean below = covariate.use() < covariate.least();
            layers.add(new Layer.Shading(
                    "Beyond the data", Layer.INK, below ? from : covariate.greatest(), below ? covariate.least() : to));
        }
        String confidence = Text.percent(estimation.settings().confidence());
        layers.add(Curve.of(values, percentile(index, 0.1), estimation.uncertainty(), Execution.SERIAL)
                .band("10% failed, with " + confidence + " band", 0));
        for (double share : new double[] {0.5, 0.9}) {
            double[] ages =
                    Vectors.map(values, x -> percentile(index, share).apply(x).value(model));
            layers.add(new Layer.Line(Text.percent(share) + " failed", share == 0.5 ? 1 : 2, values, ages));
        }
        layers.addAll(observed.againstCovariate(model, index));
        String others =
                design.covariates().size() == 1 ? "" : " All is shown with the other covariates at the use condition.";
        return new Figure(
                observed.lifeName() + " against " + covariate.name(),
                "The lines give the fitted ages by which these shares have failed. The use condition is %s.%s"
                        .formatted(covariate.describe(covariate.use()), others),
                new Axis(covariate.name(), isLog ? Axis.Spacing.LOG : Axis.Spacing.LINEAR),
                new Axis("Age", Axis.Spacing.LOG),
                layers);
    }

    /** The age by which a share has failed, at each value of one covariate. */
    private DoubleFunction<Quantity<M>> percentile(int index, double share) {
        return value -> {
            double[] condition = estimation.model().effects().useCondition();
            condition[index] = value;
            return Quantity.positive(model -> observed.percentile(Models.at(model, condition), share));
        };
    }
}
