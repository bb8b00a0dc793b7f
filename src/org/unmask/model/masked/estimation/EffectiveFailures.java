package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.numerics.Cholesky;

/**
 * How many failures of known cause would tell as much about each component as the masked ones do. With hazards in
 * proportion, a failure adds p p' to the information on their logarithms, where p holds its candidates' shares of the
 * blame. The answer is 1 over the diagonal of the inverse, which is the plain count if no cause is masked.
 */
public final class EffectiveFailures {
    /** Keeps the information invertible where components cannot be told apart; they then come out near zero. */
    private static final double RIDGE = 1e-6;

    private EffectiveFailures() {}

    /** The failures put down to each of the data's components are all positive. */
    public static double[] of(LifeData data, double[] blamed) {
        double[] failuresOfSet = new double[data.candidateSets().size()];
        for (int row = 0; row < data.size(); row++) {
            failuresOfSet[data.candidateSet(row)] += data.count(row);
        }
        double[][] information = new double[blamed.length][blamed.length];
        for (int set = 0; set < failuresOfSet.length; set++) {
            int[] candidates = data.candidateSets().get(set);
            double sum = Arrays.stream(candidates).mapToDouble(j -> blamed[j]).sum();
            for (int j : candidates) {
                double weight = failuresOfSet[set] * blamed[j] / (sum * sum);
                for (int k : candidates) {
                    information[j][k] += weight * blamed[k];
                }
            }
        }
        Optional<Cholesky> factor = Cholesky.of(information, RIDGE);
        return IntStream.range(0, blamed.length)
                .mapToDouble(j -> {
                    double[] unit = new double[blamed.length];
                    unit[j] = 1;
                    return factor.map(cholesky -> 1 / cholesky.solve(unit)[j]).orElse(0.0);
                })
                .toArray();
    }
}
