package org.unmask.model.srp.forecast;

import java.util.Arrays;
import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.life.Lifetime;
import org.unmask.model.srp.estimation.RenewalEquation;
import org.unmask.model.srp.estimation.RenewalFunction;
import org.unmask.numerics.Vectors;

/** The future renewals of one socket, for each age of a mesh. An age is computed when it is first asked for. */
final class SocketRenewals {
    /** By step: the chance of the first failure, the expected renewals, and their running sum, which starts with 0. */
    private record Renewals(double[] first, double[] renewals, double[] sum) {}

    private final Lifetime life;
    private final RenewalGrid mesh;
    private final Execution execution;
    private final RenewalEquation equation;

    /** Entry d: the mean of the renewal function over step d, which is what follows a renewal in so much time. */
    private final double[] following;

    private final Renewals[] byPartAge;
    private final Renewals[] bySystemAge;
    private RenewalFunction past;

    SocketRenewals(Lifetime life, RenewalGrid mesh, Execution execution) {
        this.life = life;
        this.mesh = mesh;
        this.execution = execution;
        equation = RenewalEquation.withAnyStep(life, mesh.step(), mesh.steps());
        double[] fromNew = equation.renewals(equation.firstFailure(0));
        following = runningSum(fromNew);
        for (int d = 0; d < fromNew.length; d++) {
            following[d] += fromNew[d] / 2;
        }
        byPartAge = new Renewals[mesh.intervals() + 1];
        bySystemAge = new Renewals[mesh.intervals() + 1];
    }

    /** Sockets are independent once the ages of their parts are given, so means and variances add. */
    CountMoments moments(List<SocketsAtRisk.Entry> entries) {
        var moments = new CountMoments(mesh.horizon().periods());
        for (SocketsAtRisk.Entry entry : entries) {
            execution.checkCancelled();
            Renewals future = renewalsFrom(entry.known(), entry.node());
            int from = 0;
            double variance = 0;
            for (int period = entry.delay(); period < mesh.horizon().periods(); period++) {
                int to = Math.min(entry.steps(), from + mesh.stepsPerPeriod());
                if (to > from) {
                    double mean = future.sum[to] - future.sum[from];
                    moments.addWithin(period, entry.sockets(), mean, variance(future.renewals, from, to, mean));
                    variance = variance(future.renewals, 0, to, future.sum[to]);
                }
                moments.addCumulative(period, entry.sockets(), future.sum[to], variance);
                from = to;
            }
        }
        return moments;
    }

    /** The variance of a socket's renewals from one step up to another, given their mean there. */
    private double variance(double[] renewals, int from, int to, double mean) {
        double pairs = 2 * Vectors.convolution(renewals, following, from, to, to - 1);
        return Math.max(0, pairs + mean - mean * mean);
    }

    /** The expected renewals within a time, given the age of the part, or else of the system. */
    double expected(boolean known, double age, double time) {
        double[] expected = {0};
        mesh.atAge(
                age,
                (node, ofAge) -> mesh.atTime(
                        time, (steps, ofTime) -> expected[0] += ofAge * ofTime * renewalsFrom(known, node).sum[steps]));
        return expected[0];
    }

    /** The chance of a renewal within a time, in a socket of a system whose past is unknown. */
    double chanceOfUnknown(double age, double time) {
        double[] chance = {0};
        mesh.atAge(
                age,
                (node, ofAge) -> mesh.atTime(
                        time,
                        (steps, ofTime) -> chance[0] += ofAge
                                * ofTime
                                * Arrays.stream(renewalsFrom(false, node).first, 0, steps)
                                        .sum()));
        return Math.min(1, chance[0]);
    }

    private synchronized Renewals renewalsFrom(boolean known, int node) {
        Renewals[] byNode = known ? byPartAge : bySystemAge;
        if (byNode[node] == null) {
            double[] first = known ? equation.firstFailure(mesh.age(node)) : firstFailureOfUnknown(node);
            double[] renewals = equation.renewals(first);
            byNode[node] = new Renewals(first, renewals, runningSum(renewals));
        }
        return byNode[node];
    }

    /** The part in place is the original, or was installed at some renewal and has lasted since. */
    private double[] firstFailureOfUnknown(int node) {
        double systemAge = mesh.age(node);
        double[] weights = new double[node + 1];
        double total = 0;
        double since = node > 0 ? renewalsBy(systemAge) : 0;
        for (int i = 0; i < node; i++) {
            double before = renewalsBy(systemAge - mesh.age(i + 1));
            double lasting = Math.max(0, since - before) * life.reliability((mesh.age(i) + mesh.age(i + 1)) / 2);
            weights[i] += lasting / 2;
            weights[i + 1] += lasting / 2;
            total += lasting;
            since = before;
        }
        double renewed = -Math.expm1(-life.cumulativeHazard(systemAge));
        double[] first = new double[mesh.steps()];
        for (int i = 0; i <= node; i++) {
            double weight = total > 0 ? weights[i] * renewed / total : i == 0 ? renewed : 0;
            weight += i == node ? 1 - renewed : 0;
            double[] own = renewalsFrom(true, i).first;
            for (int j = 0; j < first.length; j++) {
                first[j] += weight * own[j];
            }
        }
        return first;
    }

    private double renewalsBy(double age) {
        if (past == null) {
            past = new RenewalFunction(life, mesh.oldest());
        }
        return past.at(age);
    }

    private static double[] runningSum(double[] values) {
        double[] sum = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sum[i + 1] = sum[i] + values[i];
        }
        return sum;
    }
}
