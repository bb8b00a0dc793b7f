package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.Optional;
import org.unmask.data.life.LifeData;
import org.unmask.numerics.Cholesky;

/**
 * How many failures of known cause would tell as much about each component as the masked ones do. With hazards in
 * proportion, a failure adds p p' to the information on their logarithms, where p holds its candidates' shares of the
 * hazard. The answer is 1 over the diagonal of the inverse, which is the plain count if no cause is masked.
 */
public final class EffectiveFailures {
    /** Keeps the information invertible where components cannot be told apart; they then come out near zero. */
    private static final double JITTER = 1e-6;

    private EffectiveFailures() {}

    /** Takes the number of failures that each of the data's components caused, which must be positive. */
    public static double[] of(LifeData data, double[] caused) {
        double[] failuresOfSet = new double[data.candidateSets().size()];
        for (int row = 0; row < data.size(); row++) {
            failuresOfSet[data.candidateSet(row)] += data.count(row);
        }
        double[][] information = new double[caused.length][caused.length];
        for (int set = 0; set < failuresOfSet.length; set++) {
            int[] candidates = data.candidateSets().get(set);
            double sum = Arrays.stream(candidates).mapToDouble(j -> caused[j]).sum();
            for (int j : candidates) {
                double weight = failuresOfSet[set] * caused[j] / (sum * sum);
                for (int k : candidates) {
                    information[j][k] += weight * caused[k];
                }
            }
        }
        Optional<Cholesky> factor = Cholesky.of(information, JITTER);
        double[] effective = new double[caused.length];
        for (int j = 0; j < effective.length && factor.isPresent(); j++) {
            double[] unit = new double[caused.length];
            unit[j] = 1;
            effective[j] = 1 / factor.get().solve(unit)[j];
        }
        return effective;
    }
}
