package org.unmask.inference.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainDiagnosticsTest {
    /** Four skewed autoregressive chains, the last of them shifted, from Park and Miller's generator. */
    private static double[][] chains(double memory, double shift) {
        double[][] chains = new double[4][500];
        long state = 1;
        for (int chain = 0; chain < chains.length; chain++) {
            double x = 0;
            for (int i = 0; i < chains[chain].length; i++) {
                state = state * 16807 % 2147483647;
                x = memory * x + state / 2147483647.0 - 0.5;
                chains[chain][i] = Math.exp(x + (chain == 3 ? shift : 0));
            }
        }
        return chains;
    }

    /** R's posterior 1.4.0 (references/chain-diagnostics.R): rhat, ess_bulk, ess_tail and mcse_mean. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 1.0008724, 1924.8497, 1929.882, 0.0067477309",
        "0.9, 0, 1.0355913, 112.61273, 222.59877, 0.08551263",
        "0.5, 0.3, 1.1065506, 27.423917, 56.489874, 0.089784943",
        "-0.4, 0, 0.99959592, 5579.1335, 1962.6157, 0.0045580889"
    })
    void agreesWithR(double memory, double shift, double rHat, double bulk, double tail, double error) {
        ChainDiagnostics mixing = ChainDiagnostics.of(chains(memory, shift));
        assertThat(mixing.rHat()).isCloseTo(rHat, withinPercentage(1e-4));
        assertThat(mixing.bulkSize()).isCloseTo(bulk, withinPercentage(1));
        assertThat(mixing.tailSize()).isCloseTo(tail, withinPercentage(1));
        assertThat(mixing.meanError()).isCloseTo(error, withinPercentage(1));
    }

    @Test
    void chainsThatNeverMoveHaveNoMeasures() {
        ChainDiagnostics mixing = ChainDiagnostics.of(new double[2][50]);
        assertThat(mixing.rHat()).isNaN();
        assertThat(mixing.bulkSize()).isNaN();
    }
}
