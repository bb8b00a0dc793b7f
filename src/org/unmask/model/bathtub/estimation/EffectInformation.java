package org.unmask.model.bathtub.estimation;

import static org.unmask.model.bathtub.estimation.IntensityParameter.BETA1;
import static org.unmask.model.bathtub.estimation.IntensityParameter.BETA2;
import static org.unmask.model.bathtub.estimation.IntensityParameter.EARLY_FAILURES;
import static org.unmask.model.bathtub.estimation.IntensityParameter.ETA0;
import static org.unmask.model.bathtub.estimation.IntensityParameter.ETA2;
import static org.unmask.model.bathtub.estimation.IntensityParameter.GAMMA0;
import static org.unmask.model.bathtub.estimation.IntensityParameter.GAMMA1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.data.history.AgeSpan;
import org.unmask.data.history.History;
import org.unmask.inference.Covariance;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.numerics.Vectors;

/**
 * What a fleet tells of the effects of covariates on a bathtub. The likelihood has a kink in them wherever a change
 * point meets a failure, so its curvature means little. This is the expected information of each system's counts in a
 * few dozen stretches of age, which needs only first derivatives of expected counts, and errs on the low side.
 *
 * @param matrix the information on the design's slots, when the bathtub's parameters are estimated too
 * @param centre the multipliers of the condition at which the effects and the scale of time are uncorrelated
 */
record EffectInformation(double[][] matrix, double[] centre) {
    private static final int BINS = 40;
    private static final double STEP = 1e-6;

    /** What each of {@link BathtubModel#parameters()} stands for, and which way it can always move. */
    private static final List<IntensityParameter> PARAMETERS =
            List.of(ETA0, EARLY_FAILURES, BETA1, GAMMA0, ETA2, BETA2, GAMMA1);

    private static final int[] SIDES = {1, 1, -1, -1, 1, 1, 1};

    /** Takes the fleet with each system's ages as they would have been at the use condition. */
    static EffectInformation of(List<History> atUse, DesignMatrix design, SelectedPhases phases) {

        IntensityModel model = phases.fit().model();
        List<IntensityModel> neighbours = neighbours(model.baseline(), phases.selector());
        int own = neighbours.size() - 1;
        int size = own + design.columns();
        double[] ages = phases.fleet().failures().ages();
        double[] edges = IntStream.range(1, BINS)
                .mapToDouble(k -> ages[k * ages.length / BINS])
                .toArray();
        double[][] hessian = new double[size][size];
        double[] centre = new double[design.columns()];
        double weights = 0;
        for (int row = 0; row < atUse.size(); row++) {
            double[][] ofSystem = ofSystem(bins(atUse.get(row), edges), model, neighbours);
            double[] rates = new double[size];
            Arrays.fill(rates, 0, own, 1);
            for (int k = 0; k < centre.length; k++) {
                rates[own + k] = design.multiplier(row, k);
                centre[k] += ofSystem[own][own] * rates[own + k];
            }
            weights += ofSystem[own][own];
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    hessian[i][j] -= rates[i] * rates[j] * ofSystem[Math.min(i, own)][Math.min(j, own)];
                }
            }
        }
        double total = weights;
        return new EffectInformation(leftForEffects(hessian, own), Vectors.map(centre, sum -> sum / total));
    }

    /** The model with each estimated parameter changed a little, and last with all its ages stretched. */
    private static List<IntensityModel> neighbours(IntensityModel model, PhaseSelector selector) {
        List<IntensityModel> neighbours = new ArrayList<>();
        for (int i = 0; i < SIDES.length; i++) {
            double[] changed = model.parameters();
            if (changed[i] > 0 && !selector.isHeld(PARAMETERS.get(i))) {
                changed[i] *= 1 + SIDES[i] * STEP;
                neighbours.add(model.withParameters(changed));
            }
        }
        neighbours.add(model.stretched(1 + STEP));
        return neighbours;
    }

    /** A system that is counted by period tells no more than its periods do. */
    private static List<AgeSpan> bins(History system, double[] common) {
        double[] edges = system.periods().isEmpty()
                ? common
                : system.periods().stream()
                        .flatMapToDouble(period -> DoubleStream.of(period.since(), period.until()))
                        .toArray();
        List<AgeSpan> bins = new ArrayList<>();
        for (AgeSpan window : system.windows()) {
            double from = window.from();
            for (double edge : edges) {
                if (edge > from && edge < window.to()) {
                    bins.add(new AgeSpan(from, edge));
                    from = edge;
                }
            }
            bins.add(new AgeSpan(from, window.to()));
        }
        return bins;
    }

    /** Frailty takes away a part of what the system's total tells, and nothing of what the ages of its failures do. */
    private static double[][] ofSystem(List<AgeSpan> bins, IntensityModel model, List<IntensityModel> neighbours) {
        double[][] information = new double[neighbours.size()][neighbours.size()];
        double[] ofTotal = new double[neighbours.size()];
        double total = 0;
        for (AgeSpan bin : bins) {
            double mean = model.expected(bin.from(), bin.to());
            double[] slopes = neighbours.stream()
                    .mapToDouble(other -> (other.expected(bin.from(), bin.to()) - mean) / STEP)
                    .toArray();
            addOuter(information, slopes, mean > STEP ? 1 / mean : 0);
            ofTotal = Vectors.along(ofTotal, slopes, mean > STEP ? 1 : 0);
            total += mean;
        }
        double variance = model.frailty().orElse(0);
        addOuter(information, ofTotal, -variance / (1 + variance * total));
        return information;
    }

    private static double[][] leftForEffects(double[][] hessian, int own) {
        int effects = hessian.length - own;
        double[][] information = new double[effects][];
        Arrays.setAll(information, k -> Vectors.map(Arrays.copyOfRange(hessian[own + k], own, own + effects), h -> -h));
        for (double[] axis : new Covariance(hessian, i -> i < own).axes()) {
            double[] shared = new double[effects];
            Arrays.setAll(shared, k -> Vectors.dot(hessian[own + k], axis));
            addOuter(information, shared, -1);
        }
        return information;
    }

    static void addOuter(double[][] matrix, double[] vector, double weight) {
        for (int i = 0; i < vector.length; i++) {
            for (int j = 0; j < vector.length; j++) {
                matrix[i][j] += weight * vector[i] * vector[j];
            }
        }
    }
}
