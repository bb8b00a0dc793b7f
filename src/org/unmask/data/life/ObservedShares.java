package org.unmask.data.life;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.unmask.data.ObservedCurve;
import org.unmask.data.ObservedCurve.Step;
import org.unmask.numerics.Vectors;

/**
 * The shares of systems that still work, and that have failed of each cause, as the records alone show them. They hold
 * for systems that worked at the earliest entry.
 */
public final class ObservedShares {
    /** Stands for the causes of all failures that have several candidates. */
    public static final String MASKED = "(masked)";

    /** A reliability that EM has brought this low is 0. */
    static final double NONE_LEFT = 1e-7;

    /** EM leaves a trace of a failure at ages where the estimate does not fall. */
    private static final double TRACE = 1e-3;

    private static final int CAUSE_STEPS = 200;

    private final LifeData data;
    private final List<String> causes;
    private final int[] causeOfSet;
    private final ProductLimit limit;
    private final ObservedCurve reliability;
    private final List<ObservedCurve> incidences;

    public ObservedShares(LifeData data, double confidence) {
        this.data = data;
        int masked = data.components().size();
        int[] named = data.candidateSets().stream()
                .mapToInt(set -> set.length == 1 ? set[0] : masked)
                .toArray();
        int[] seen = failureRows()
                .map(row -> named[data.candidateSet(row)])
                .distinct()
                .sorted()
                .toArray();
        causes = Arrays.stream(seen)
                .mapToObj(cause -> cause == masked ? MASKED : data.components().get(cause))
                .toList();
        causeOfSet = Arrays.stream(named)
                .map(cause -> Arrays.binarySearch(seen, cause))
                .toArray();
        limit = new ProductLimit(causes.size());
        reliability = new ObservedCurve(confidence);
        incidences = causes.stream().map(cause -> new ObservedCurve(confidence)).toList();
        if (SurvivalEstimate.isInspected(data)) {
            passInspections();
        } else {
            passFailures();
        }
    }

    /** Kaplan and Meier's, or Turnbull's where failures lie between inspections. */
    public List<Step> reliability() {
        return reliability.until(data.oldestAge(), 1);
    }

    /** By component, and for {@link #MASKED}; empty if there is one component, or no cause is known. */
    public Map<String, List<Step>> incidences() {
        Map<String, List<Step>> byCause = new LinkedHashMap<>();
        if (data.components().size() > 1 && !causes.equals(List.of(MASKED))) {
            IntStream.range(0, causes.size())
                    .forEach(j -> byCause.put(causes.get(j), incidences.get(j).until(data.oldestAge(), 0)));
        }
        return byCause;
    }

    private IntStream failureRows() {
        return IntStream.range(0, data.size()).filter(row -> data.status(row).isFailure());
    }

    private int causeOf(int row) {
        return causeOfSet[data.candidateSet(row)];
    }

    /** One pass over the rows, which keeps nothing for each of them but the late entries. */
    private void passFailures() {
        var entries = new Entries(data);
        int steps = countFailureAges();
        int step = 0;
        double left = 0;
        Map<Integer, Double> failed = new TreeMap<>();
        for (int row = 0; row < data.size(); ) {
            double age = data.time(row);
            double atRisk = entries.before(age) - left;
            failed.clear();
            for (; row < data.size() && data.time(row) == age; row++) {
                left += data.count(row);
                // A system that fails as it enters was at risk; one that only enters was not.
                boolean isFailure = data.status(row).isFailure();
                atRisk += isFailure && age > 0 && data.entry(row) == age ? data.count(row) : 0;
                if (isFailure) {
                    failed.merge(causeOf(row), (double) data.count(row), Double::sum);
                }
            }
            if (!failed.isEmpty()) {
                pass(failed, atRisk);
                if (ObservedCurve.keeps(step++, steps, ObservedCurve.MOST_STEPS)) {
                    keep(age, limit.reliabilityVariance());
                }
            }
        }
    }

    private int countFailureAges() {
        int count = 0;
        double last = -1;
        for (int row = 0; row < data.size(); row++) {
            if (data.status(row).isFailure() && data.time(row) > last) {
                last = data.time(row);
                count++;
            }
        }
        return count;
    }

    private void pass(Map<Integer, Double> failed, double atRisk) {
        double total = 0;
        for (var cause : failed.entrySet()) {
            limit.fail(cause.getKey(), cause.getValue(), atRisk);
            total += cause.getValue();
        }
        limit.pass(total, atRisk);
    }

    /** What unknown ages of failure add to the variance of the reliability is shared among the causes. */
    private void keep(double age, double variance) {
        reliability.addProbability(age, limit.reliability(), variance);
        double added = variance - limit.reliabilityVariance();
        for (int j = 0; j < causes.size(); j++) {
            double share = limit.incidence(j) / (1 - limit.reliability());
            double own = limit.incidenceVariance(j) + Math.max(0, added) * share * share;
            incidences.get(j).addProbability(age, limit.incidence(j), own);
        }
    }

    private void passInspections() {
        double[] ages = SurvivalEstimate.support(data, true);
        var risks = new RiskSets(data, ages);
        double[] hazards = SurvivalEstimate.hazards(risks, ages.length);
        double[] mass = RiskSets.masses(hazards);
        double[] failed = risks.failures().spreadBy(mass);
        double[] atRisk = risks.atRisk(failed);
        double[][] shares = causeShares(risks, mass);
        SurvivalEstimate estimate = SurvivalEstimate.of(ages, hazards, true);
        int[] falls =
                IntStream.range(0, ages.length).filter(k -> failed[k] > TRACE).toArray();
        int[] aboveZero = IntStream.of(falls)
                .filter(k -> estimate.reliabilities()[k] > NONE_LEFT)
                .toArray();
        var variance = new TurnbullVariance(estimate, risks.failures(), aboveZero);
        Map<Integer, Double> byCause = new TreeMap<>();
        for (int k = 0; k < ages.length; k++) {
            if (atRisk[k] > 0 && failed[k] > 0) {
                for (int j = 0; j < causes.size(); j++) {
                    byCause.put(j, failed[k] * shares[j][k]);
                }
                pass(byCause, atRisk[k]);
            }
            int step = Arrays.binarySearch(falls, k);
            if (step >= 0 && ObservedCurve.keeps(step, falls.length, ObservedCurve.MOST_STEPS)) {
                keep(ages[k], variance.at(k, estimate.reliabilities()[k]));
            }
        }
    }

    /** EM on each cause's share of the failures at each age. Its first step is exact unless intervals overlap. */
    private double[][] causeShares(RiskSets risks, double[] mass) {
        RiskSets.Failures[] failures = risks.byCause(causes.size(), this::causeOf);
        double[][] shares = new double[causes.size()][mass.length];
        Arrays.stream(shares).forEach(own -> Arrays.fill(own, 1));
        int steps = causes.size() == 1 || risks.failures().between().isEmpty() ? 1 : CAUSE_STEPS;
        for (int step = 0; step < steps; step++) {
            double[] total = new double[mass.length];
            for (int j = 0; j < shares.length; j++) {
                double[] own = shares[j];
                Arrays.setAll(own, k -> own[k] * mass[k]);
                shares[j] = failures[j].spreadBy(own);
                total = Vectors.along(total, shares[j], 1);
            }
            for (double[] own : shares) {
                for (int k = 0; k < own.length; k++) {
                    own[k] = total[k] > 0 ? own[k] / total[k] : 0;
                }
            }
        }
        return shares;
    }
}
