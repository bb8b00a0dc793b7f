package org.unmask.model.srp.estimation;

import java.util.Arrays;
import org.unmask.life.Jet;
import org.unmask.numerics.Expansion;

/** Moves jets between logarithms, which add along one assignment, and likelihoods, which add across assignments. */
final class Jets {
    private Jets() {}

    static Jet[] zeros(int count) {
        Jet[] jets = new Jet[count];
        Arrays.setAll(jets, i -> new Jet());
        return jets;
    }

    /** Writes the jet of a factor, given its value and the derivatives of its logarithm. The jets may be the same. */
    static void exponentiate(double value, Jet log, Jet out) {
        if (value > 0) {
            out.set(
                    value,
                    value * log.a,
                    value * log.b,
                    value * (log.aa + log.a * log.a),
                    value * (log.ab + log.a * log.b),
                    value * (log.bb + log.b * log.b));
        } else {
            out.clear();
        }
    }

    /** Adds the derivatives of a jet's logarithm to another jet. */
    static void addLogDerivatives(Jet of, Jet out) {
        double a = of.a / of.value;
        double b = of.b / of.value;
        out.a += a;
        out.b += b;
        out.aa += of.aa / of.value - a * a;
        out.ab += of.ab / of.value - a * b;
        out.bb += of.bb / of.value - b * b;
    }

    static Expansion toExpansion(Jet jet, int dimension) {
        return dimension == 1
                ? new Expansion(jet.value, new double[] {jet.a}, new double[][] {{jet.aa}})
                : new Expansion(
                        jet.value, new double[] {jet.a, jet.b}, new double[][] {{jet.aa, jet.ab}, {jet.ab, jet.bb}});
    }
}
