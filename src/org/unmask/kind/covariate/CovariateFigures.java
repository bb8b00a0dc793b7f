package org.unmask.kind.covariate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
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

/**
 * The charts of a fit with covariates: life against each number, the levels of each covariate, and the residuals.
 *
 * @param isPartial whether the observed units are only those of the commonest kind of system
 */
record CovariateFigures<M extends Model>(ObservedUnits<M> observed, Estimation<M> estimation, boolean isPartial) {
    private static final int MOST_COVARIATES = 4;

    /** As many as the charts have colours. */
    private static final int MOST_LEVELS = 7;

    private static final int LINE_POINTS = 25;

    void addTo(GroupFit<M> group) {
        List<Covariate> covariates = observed.design.covariates();
        for (int index = 0; index < Math.min(covariates.size(), MOST_COVARIATES); index++) {
            LevelSets sets = LevelSets.of(observed.design, index);
            Covariate covariate = covariates.get(index);
            if (!covariate.isCategory()
                    && (covariate.least() < covariate.use() || covariate.use() < covariate.greatest())) {
                add(group, () -> lifeAgainst(sets.index()));
            }
            List<ObservedUnits.Level> levels = sets.withMostFailures(MOST_LEVELS).stream()
                    .sorted()
                    .map(set -> new ObservedUnits.Level(sets.name(set), sets.rowsOf(set)))
                    .toList();
            if (!levels.isEmpty()) {
                add(group, () -> observed.overlay(estimation.model(), covariate.name(), levels));
            }
        }
        add(group, () -> observed.residuals(estimation.model()));
    }

    private void add(GroupFit<M> group, Supplier<Figure> chart) {
        group.figure(() -> {
            Figure figure = chart.get();
            String caption = figure.caption() + (isPartial ? " Only the commonest kind of system is shown." : "");
            return new Figure(figure.title(), caption, figure.x(), figure.y(), figure.layers());
        });
    }

    private Figure lifeAgainst(int index) {
        M model = estimation.model();
        Covariate covariate = observed.design.covariates().get(index);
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
        String others = observed.design.covariates().size() == 1
                ? ""
                : " All is shown with the other covariates at the use condition.";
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
