package org.unmask.kind.covariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unmask.inference.covariate.Covariate;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.numerics.Cholesky;
import org.unmask.numerics.Vectors;

/** The covariance of a design's columns over all units, which gives each effect its unit and shows collinearity. */
final class EffectSpread {
    /** The share of a column's variance that the others leave, below which it tells nothing of its own. */
    private static final double COLLINEAR = 1e-9;

    private static final double NEARLY_COLLINEAR = 0.02;

    /** A column takes part in a relation if it has this weight, in standard deviations. */
    private static final double INVOLVED = 0.01;

    private final List<String> effects;
    private final List<Covariate> owners = new ArrayList<>();
    private final double[][] covariance;

    EffectSpread(DesignMatrix design) {
        effects = design.effectNames();
        design.covariates().forEach(each -> each.effectNames().forEach(effect -> owners.add(each)));
        int size = effects.size();
        covariance = new double[size][size];
        double[] origin = design.multipliers(0, new double[size]);
        double[] x = new double[size];
        double[] sums = new double[size];
        double total = 0;
        for (int row = 0; row < design.size(); row++) {
            design.multipliers(row, x);
            double units = design.units(row);
            total += units;
            for (int i = 0; i < size; i++) {
                x[i] -= origin[i];
                double weighted = units * x[i];
                sums[i] += weighted;
                for (int k = 0; k <= i && weighted != 0; k++) {
                    covariance[i][k] += weighted * x[k];
                }
            }
        }
        for (int i = 0; i < size; i++) {
            for (int k = 0; k <= i; k++) {
                covariance[i][k] = (covariance[i][k] - sums[i] * sums[k] / total) / total;
                covariance[k][i] = covariance[i][k];
            }
        }
    }

    /** For each effect a usual size of its multiplier: the standard deviation of a number's, and 1 for a level's. */
    double[] units() {
        double[] units = new double[effects.size()];
        Arrays.setAll(units, i -> owners.get(i).isCategory() || deviation(i) == 0 ? 1 : deviation(i));
        return units;
    }

    private double deviation(int column) {
        return Math.sqrt(Math.max(0, covariance[column][column]));
    }

    private double correlation(int column, int other) {
        return covariance[column][other] / deviation(column) / deviation(other);
    }

    /** Refuses covariates whose effects cannot be told apart, and returns a warning for those that hardly can. */
    List<String> requireSeparable(Predicate<String> isKnown) {
        int[] estimated = IntStream.range(0, effects.size())
                .filter(i -> !isKnown.test(effects.get(i)))
                .toArray();
        List<String> warnings = new ArrayList<>();
        for (int n = 1; n < estimated.length; n++) {
            int column = estimated[n];
            int[] earlier = Arrays.copyOf(estimated, n);
            double[] shared = correlations(column, earlier);
            double[][] among = IntStream.of(earlier)
                    .mapToObj(i -> correlations(i, earlier))
                    .toArray(double[][]::new);
            double[] weights = Cholesky.of(among, 0).orElseThrow().solve(shared);
            double own = 1 - Vectors.dot(weights, shared);
            List<String> names = IntStream.rangeClosed(0, n)
                    .filter(i -> i == earlier.length || Math.abs(weights[i]) > INVOLVED)
                    .mapToObj(i -> owners.get(estimated[i]).name())
                    .distinct()
                    .toList();
            if (!(own > COLLINEAR)) {
                throw new InputException(
                        "The covariates %s are collinear: their effects cannot be told apart."
                                .formatted(Text.quotedList(names)),
                        "Leave one of them out (" + CovariateSettings.COVARIATE.option() + ").");
            }
            if (own < NEARLY_COLLINEAR && names.size() > 1) {
                warnings.add(
                        "The covariates %s are nearly collinear, so the data say little of which one has the effect."
                                .formatted(Text.quotedList(names)));
            }
        }
        return warnings.stream().distinct().toList();
    }

    private double[] correlations(int column, int[] others) {
        return IntStream.of(others).mapToDouble(i -> correlation(column, i)).toArray();
    }
}
