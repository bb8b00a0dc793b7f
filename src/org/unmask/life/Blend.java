package org.unmask.life;

/**
 * log(share exp(a) + (1 - share) exp(b)), which gives the log reliability or the log density of two populations from
 * their own. It stays exact, with its derivatives, up to a share of 1.
 *
 * @param rest 1 - share
 * @param placesOfA where the coordinates of a stand among the family's, whose last is the log share
 */
record Blend(double logShare, double share, double rest, int[] placesOfA, int[] placesOfB) {
    /** Keeps the slope in a share of 1 finite where b is far above a. */
    private static final double LARGEST_LOG_RATIO = 100;

    /** A hazard below this is zero in any sum, and its derivatives may overflow. */
    private static final double LEAST_LOG_HAZARD = -1e10;

    static Blend of(double share, int[] placesOfA, int[] placesOfB) {
        return new Blend(Math.log(share), share, 1 - share, placesOfA, placesOfB);
    }

    static Blend ofLog(double logShare, int[] placesOfA, int[] placesOfB) {
        return new Blend(logShare, Math.exp(logShare), -Math.expm1(logShare), placesOfA, placesOfB);
    }

    double value(double a, double b) {
        if (rest == 0 || a == b) {
            return a;
        }
        double lesser = a < b ? share : rest;
        double drop = lesser * Math.expm1(-Math.abs(a - b));
        double ratio =
                drop > -0.5 ? Math.log1p(drop) : Math.log((a < b ? rest : share) + lesser * Math.exp(-Math.abs(a - b)));
        return Math.max(a, b) + ratio;
    }

    /** log h of all parts, given each population's log hazard and cumulative hazard. */
    double logHazard(double logHazardOfA, double cumulativeOfA, double logHazardOfB, double cumulativeOfB) {
        // Only the difference counts, so nothing is lost where both cumulative hazards are huge.
        double least = rest == 0 ? cumulativeOfA : Math.min(cumulativeOfA, cumulativeOfB);
        double a = cumulativeOfA == least ? 0 : least - cumulativeOfA;
        double b = cumulativeOfB == least ? 0 : least - cumulativeOfB;
        return value(logHazardOfA + a, logHazardOfB + b) - value(a, b);
    }

    /** As {@link Lifetime#differentiate}, from each population's own jets, which are used up. */
    void differentiate(Jet[] logHazards, Jet[] cumulatives, Jet logHazard, Jet cumulativeHazard) {
        double logRate =
                logHazard(logHazards[0].value, cumulatives[0].value, logHazards[1].value, cumulatives[1].value);
        cumulativeHazard.clear();
        add(-1, cumulatives[0], cumulatives[1], cumulativeHazard);
        logHazard.clear();
        if (logRate > LEAST_LOG_HAZARD) {
            logHazards[0].add(-1, cumulatives[0]);
            logHazards[1].add(-1, cumulatives[1]);
            add(1, logHazards[0], logHazards[1], logHazard);
            logHazard.add(1, cumulativeHazard);
        }
        logHazard.value = logRate;
    }

    /** Adds sign times the blend of sign a and sign b to a jet in the family's coordinates. */
    private void add(int sign, Jet a, Jet b, Jet out) {
        double value = value(sign * a.value, sign * b.value);
        out.value += sign * value;
        double excess = Math.expm1(Math.min(sign * b.value - value, LARGEST_LOG_RATIO));
        double ratioOfB = excess > -0.5 ? 1 + excess : Math.exp(sign * b.value - value);
        double weightOfA = share * Math.exp(sign * a.value - value);
        double weightOfB = rest * ratioOfB;
        int last = out.dimension() - 1;
        out.addSlope(last, -sign * excess);
        out.addCurvature(last, last, -sign * excess * ratioOfB);
        double both = sign * weightOfA * weightOfB;
        if (weightOfA > 0) {
            addOwn(a, placesOfA, weightOfA, both, weightOfA * ratioOfB, out);
        }
        if (ratioOfB > 0) {
            addOwn(b, placesOfB, weightOfB, both, -weightOfA * ratioOfB, out);
        }
        for (int i = 0; i < placesOfA.length && both != 0; i++) {
            for (int k = 0; k < placesOfB.length; k++) {
                int later = Math.max(placesOfA[i], placesOfB[k]);
                out.addCurvature(later, Math.min(placesOfA[i], placesOfB[k]), -both * a.slope(i) * b.slope(k));
            }
        }
    }

    /** The derivatives in one population's coordinates, also together with the log share. */
    private static void addOwn(Jet own, int[] places, double weight, double both, double withShare, Jet out) {
        for (int i = 0; i < places.length; i++) {
            out.addSlope(places[i], weight * own.slope(i));
            out.addCurvature(out.dimension() - 1, places[i], withShare * own.slope(i));
            for (int k = 0; k <= i; k++) {
                out.addCurvature(
                        places[i], places[k], weight * own.curvature(i, k) + both * own.slope(i) * own.slope(k));
            }
        }
    }
}
