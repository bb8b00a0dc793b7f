package org.unmask.inference.bayes;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.unmask.numerics.StandardNormal;
import org.unmask.numerics.Vectors;

/**
 * How well chains have explored one parameter, by the rank-normalised measures of Vehtari et al. (2021). A measure is
 * NaN if the draws do not vary.
 *
 * @param rHat near 1 when all halves of all chains agree in location and in spread
 * @param bulkSize how many independent draws would tell as much about the centre
 * @param tailSize the same for the 5% and 95% quantiles
 * @param meanError the Monte Carlo standard error of the mean
 */
public record ChainDiagnostics(double rHat, double bulkSize, double tailSize, double meanError) {
    /** The chains must be equally long. */
    public static ChainDiagnostics of(double[][] chains) {
        double[][] halves = halves(chains);
        double[] all = flat(chains);
        var quantiles = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        double median = quantiles.evaluate(all, 50);
        double low = quantiles.evaluate(all, 5);
        double high = quantiles.evaluate(all, 95);
        double[][] scores = normalScores(halves);
        double rHat = Math.max(rHat(scores), rHat(normalScores(map(halves, x -> Math.abs(x - median)))));
        double lowSize = effectiveSize(map(halves, x -> x <= low ? 1 : 0));
        double highSize = effectiveSize(map(halves, x -> x <= high ? 1 : 0));
        double meanError = Math.sqrt(StatUtils.variance(all) / effectiveSize(halves));
        return new ChainDiagnostics(rHat, effectiveSize(scores), Math.min(lowSize, highSize), meanError);
    }

    private static double[][] halves(double[][] chains) {
        int length = chains[0].length;
        return Arrays.stream(chains)
                .flatMap(chain -> Stream.of(
                        Arrays.copyOf(chain, length / 2), Arrays.copyOfRange(chain, length - length / 2, length)))
                .toArray(double[][]::new);
    }

    private static double[] flat(double[][] chains) {
        return Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double[][] map(double[][] chains, DoubleUnaryOperator function) {
        return Arrays.stream(chains).map(chain -> Vectors.map(chain, function)).toArray(double[][]::new);
    }

    private static double[][] normalScores(double[][] chains) {
        double[] ranks = new NaturalRanking().rank(flat(chains));
        int length = chains[0].length;
        double[][] scores = new double[chains.length][length];
        for (int i = 0; i < ranks.length; i++) {
            scores[i / length][i % length] = StandardNormal.quantile((ranks[i] - 0.375) / (ranks.length + 0.25));
        }
        return scores;
    }

    private static double rHat(double[][] chains) {
        return Math.sqrt(pooledVariance(chains) / withinVariance(chains));
    }

    private static double withinVariance(double[][] chains) {
        return Arrays.stream(chains).mapToDouble(StatUtils::variance).average().orElseThrow();
    }

    private static double pooledVariance(double[][] chains) {
        double[] means = Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray();
        return withinVariance(chains) * (1 - 1.0 / chains[0].length) + StatUtils.variance(means);
    }

    /** Sums autocorrelations in pairs while the pairs are positive, and keeps them decreasing (Geyer 1992). */
    private static double effectiveSize(double[][] chains) {
        double within = withinVariance(chains);
        double pooled = pooledVariance(chains);
        if (!(pooled > 0 && Double.isFinite(pooled))) {
            return Double.NaN;
        }
        double[] correlation =
                Vectors.map(meanAutocovariance(chains), covariance -> 1 - (within - covariance) / pooled);
        correlation[0] = 1;
        double time = -1;
        double pair = Double.POSITIVE_INFINITY;
        for (int lag = 0; pair > 0; lag += 2) {
            // The last few lags rest on too few products.
            pair = lag + 5 < correlation.length ? Math.min(pair, correlation[lag] + correlation[lag + 1]) : 0;
            time += pair > 0 ? 2 * pair : Math.max(0, correlation[lag]);
        }
        double draws = (double) chains.length * correlation.length;
        return draws / Math.max(time, 1 / Math.log10(draws));
    }

    private static double[] meanAutocovariance(double[][] chains) {
        int length = chains[0].length;
        int padded = 4 * Integer.highestOneBit(length);
        double[][] power = new double[2][padded];
        for (double[] chain : chains) {
            double mean = StatUtils.mean(chain);
            double[][] wave = new double[2][padded];
            for (int i = 0; i < length; i++) {
                wave[0][i] = chain[i] - mean;
            }
            FastFourierTransformer.transformInPlace(wave, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int i = 0; i < padded; i++) {
                power[0][i] += (wave[0][i] * wave[0][i] + wave[1][i] * wave[1][i]) / length / chains.length;
            }
        }
        FastFourierTransformer.transformInPlace(power, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.copyOf(power[0], length);
    }
}
