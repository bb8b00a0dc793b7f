package org.unmask.data.life;

import java.util.Arrays;

/**
 * Kaplan and Meier's reliability and Aalen and Johansen's cumulative incidence of each cause, with their variances by
 * the delta method, built up age by age. A step costs nothing for the causes that have no failure in it.
 */
final class ProductLimit {
    /** With F the incidence, and g Greenwood's term d / (n (n - d)), the running sums of its variance. */
    private static final class Incidence {
        double value;
        double greenwoodSoFar;
        double sumOfFg;
        double sumOfFfg;
        double own;
        double cross;
        double crossTimesF;

        /** Adds the terms of the steps since the incidence last changed. */
        void catchUp(double greenwood) {
            sumOfFg += value * (greenwood - greenwoodSoFar);
            sumOfFfg += value * value * (greenwood - greenwoodSoFar);
            greenwoodSoFar = greenwood;
        }
    }

    private final Incidence[] causes;
    private double reliability = 1;
    private double greenwood;

    ProductLimit(int causes) {
        this.causes = new Incidence[causes];
        Arrays.setAll(this.causes, cause -> new Incidence());
    }

    /** Adds all failures of one cause at the next age. */
    void fail(int cause, double failed, double atRisk) {
        Incidence incidence = causes[cause];
        incidence.catchUp(greenwood);
        double rise = reliability * failed / atRisk;
        incidence.value += rise;
        incidence.own += rise * reliability * (atRisk - failed) / (atRisk * atRisk);
        incidence.cross += rise / atRisk;
        incidence.crossTimesF += incidence.value * rise / atRisk;
    }

    /** Completes that age, at which so many failed of all causes. */
    void pass(double failed, double atRisk) {
        boolean remain = atRisk - failed > 1e-6;
        reliability *= remain ? 1 - failed / atRisk : 0;
        greenwood += remain ? failed / (atRisk * (atRisk - failed)) : 0;
    }

    double reliability() {
        return reliability;
    }

    double reliabilityVariance() {
        return reliability * reliability * greenwood;
    }

    double incidence(int cause) {
        return causes[cause].value;
    }

    double incidenceVariance(int cause) {
        Incidence sums = causes[cause];
        sums.catchUp(greenwood);
        double f = sums.value;
        return f * f * greenwood
                - 2 * f * sums.sumOfFg
                + sums.sumOfFfg
                + sums.own
                - 2 * (f * sums.cross - sums.crossTimesF);
    }
}
