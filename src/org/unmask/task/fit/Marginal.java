package org.unmask.task.fit;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.unmask.inference.bayes.ChainDiagnostics;
import org.unmask.inference.bayes.PriorText;
import org.unmask.life.Parameter.Domain;
import org.unmask.numerics.Vectors;

/**
 * The draws of one parameter.
 *
 * @param chains its values by chain and draw
 */
record Marginal(ParameterPrior prior, double[][] chains, ChainDiagnostics diagnostics) {
    /** Vehtari et al. ask for 1.01, which chance alone exceeds among dozens of well-mixed parameters. */
    static final double HIGHEST_R_HAT = 1.02;

    static final double LEAST_SIZE = 400;

    static Marginal of(ParameterPrior prior, double[][] chains) {
        return new Marginal(prior, chains, ChainDiagnostics.of(chains));
    }

    double[] values() {
        return Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
    }

    boolean chainsAgree() {
        return diagnostics.rHat() <= HIGHEST_R_HAT;
    }

    /** The smaller of the two effective sample sizes; 0 if the chains never moved. */
    double effectiveSize() {
        double size = Math.min(diagnostics.bulkSize(), diagnostics.tailSize());
        return Double.isNaN(size) ? 0 : size;
    }

    boolean isRuledByWeakPrior() {
        boolean isLog = prior.target().parameter().domain() == Domain.REAL;
        double[] logs = isLog ? values() : Vectors.map(values(), Math::log);
        return prior.dominates(Math.sqrt(StatUtils.variance(logs)));
    }

    /** A row of the table of diagnostics. */
    Object[] diagnosticCells() {
        ChainDiagnostics d = diagnostics;
        String text = PriorText.describe(prior.prior());
        return new Object[] {
            prior.component(), prior.parameter(), text, d.rHat(), d.bulkSize(), d.tailSize(), d.meanError()
        };
    }
}
