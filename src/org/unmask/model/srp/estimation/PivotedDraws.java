package org.unmask.model.srp.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.unmask.inference.Uncertainty;
import org.unmask.life.Jet;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Vectors;

/**
 * Bends draws from a normal approximation onto the ridge of the fit. When few parts have failed, shape and scale swing
 * together along a curve, and draws along its tangent predict too many failures. So each is rescaled until its log
 * cumulative hazard is normal at the pivot: the age at which that is known best.
 */
public final class PivotedDraws {
    private static final double[] LOG_HAZARDS = Vectors.grid(-20, 1, 211);
    private static final double LARGEST_LOG_FACTOR = 200;

    private PivotedDraws() {}

    /** With covariates the ridge is straightest amid the data, so the draws are bent as lives of a typical system. */
    public static Uncertainty<RenewalModel> of(
            Uncertainty<RenewalModel> normal, Function<RenewalModel, Lifetime> typical) {
        return normal.withDraws(
                (count, seed) -> bend(typical.apply(normal.model()), normal.draws(count, seed), typical));
    }

    private static List<RenewalModel> bend(
            Lifetime estimate, List<RenewalModel> draws, Function<RenewalModel, Lifetime> typical) {
        // Where a population has all failed, no rescaling changes the cumulative hazard.
        if (!estimate.family().hasShape() || estimate.populations().get(0).share() < 1) {
            return draws;
        }
        var points =
                draws.stream().map(draw -> typical.apply(draw).coordinates()).toList();
        Pivot pivot = Arrays.stream(LOG_HAZARDS)
                .mapToObj(log -> Pivot.at(estimate, estimate.ageAt(Math.exp(log))))
                .map(candidate -> Map.entry(candidate, candidate.spread(points)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        return draws.stream()
                .map(draw -> draw.withLife(pivot.bend(draw.life(), typical.apply(draw))))
                .toList();
    }

    /** The estimate's cumulative hazard at one age, with its derivatives in the coordinates. */
    private record Pivot(double[] estimate, double age, Jet hazard) {
        static Pivot at(Lifetime estimate, double age) {
            var hazard = new Jet(estimate.family().dimension());
            estimate.differentiate(age, Math.log(age), new Jet(hazard.dimension()), hazard);
            return new Pivot(estimate.coordinates(), age, hazard);
        }

        double spread(List<double[]> points) {
            return points.stream().mapToDouble(point -> Math.abs(change(point))).sum();
        }

        /** How much a draw with these coordinates changes the log cumulative hazard, to first order. */
        double change(double[] point) {
            double change = 0;
            for (int i = 0; i < point.length; i++) {
                change += hazard.slope(i) * (point[i] - estimate[i]);
            }
            return change / hazard.value;
        }

        Lifetime bend(Lifetime draw, Lifetime typical) {
            double factor = age / typical.ageAt(hazard.value * Math.exp(change(typical.coordinates())));
            return Math.abs(Math.log(factor)) < LARGEST_LOG_FACTOR ? draw.rescaled(factor) : draw;
        }
    }
}
