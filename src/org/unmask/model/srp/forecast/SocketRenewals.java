package org.unmask.model.srp.forecast;

import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.life.Lifetime;
import org.unmask.model.srp.estimation.RenewalEquation;
import org.unmask.model.srp.estimation.RenewalFunction;
import org.unmask.model.srp.forecast.SocketsAtRisk.AlikeSockets;
import org.unmask.numerics.Vectors;

/** The future renewals of one socket, for each age of a grid. An age is computed when it is first asked for. */
final class SocketRenewals {
    /** By step, the chance of the first failure and the expected renewals; each with its running sum from 0. */
    private record ByStep(double[] first, double[] firstSum, double[] renewals, double[] sum) {}

    private final Lifetime life;
    private final RenewalGrid grid;
    private final Execution execution;
    private final RenewalEquation equation;

    /** Entry d: the mean of the renewal function over step d, which is what follows a renewal in so much time. */
    private final double[] following;

    private final ByStep[] byPartAge;
    private final ByStep[] bySystemAge;
    private RenewalFunction past;

    SocketRenewals(Lifetime life, RenewalGrid grid, Execution execution) {
        this.life = life;
        this.grid = grid;
        this.execution = execution;
        equation = RenewalEquation.withAnyStep(life, grid.step(), grid.steps());
        double[] fromNew = equation.renewals(equation.firstFailure(0));
        following = runningSum(fromNew);
        for (int d = 0; d < fromNew.length; d++) {
            following[d] += fromNew[d] / 2;
        }
        byPartAge = new ByStep[grid.intervals() + 1];
        bySystemAge = new ByStep[grid.intervals() + 1];
    }

    /** Sockets are independent once the ages of their parts are given, so means and variances add. */
    CountMoments moments(List<AlikeSockets> atRisk) {
        var moments = new CountMoments(grid.horizon().periods());
        for (AlikeSockets alike : atRisk) {
            execution.checkCancelled();
            ByStep future = futureAt(alike.isPartAge(), alike.node());
            int from = 0;
            double variance = 0;
            for (int period = alike.delay(); period < grid.horizon().periods(); period++) {
                int to = Math.min(alike.steps(), from + grid.stepsPerPeriod());
                if (to > from) {
                    double mean = future.sum[to] - future.sum[from];
                    moments.addWithin(period, alike.sockets(), mean, variance(future.renewals, from, to, mean));
                    variance = variance(future.renewals, 0, to, future.sum[to]);
                }
                moments.addCumulative(period, alike.sockets(), future.sum[to], variance);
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
    double expected(boolean isPartAge, double age, double time) {
        return grid.interpolate(age, time, node -> futureAt(isPartAge, node).sum);
    }

    /** The chance of a renewal within a time, in a socket of a system whose past is unknown. */
    double chanceBySystemAge(double age, double time) {
        return Math.min(1, grid.interpolate(age, time, node -> futureAt(false, node).firstSum));
    }

    private synchronized ByStep futureAt(boolean isPartAge, int node) {
        ByStep[] byNode = isPartAge ? byPartAge : bySystemAge;
        if (byNode[node] == null) {
            double[] first = isPartAge ? equation.firstFailure(grid.age(node)) : firstFailureBySystemAge(node);
            double[] renewals = equation.renewals(first);
            byNode[node] = new ByStep(first, runningSum(first), renewals, runningSum(renewals));
        }
        return byNode[node];
    }

    /** The part in place is the original, or was installed at some renewal and has lasted since. */
    private double[] firstFailureBySystemAge(int node) {
        double systemAge = grid.age(node);
        double[] weights = new double[node + 1];
        double total = 0;
        double since = node > 0 ? renewalsBy(systemAge) : 0;
        for (int i = 0; i < node; i++) {
            double before = renewalsBy(systemAge - grid.age(i + 1));
            double lasting = Math.max(0, since - before) * life.reliability((grid.age(i) + grid.age(i + 1)) / 2);
            weights[i] += lasting / 2;
            weights[i + 1] += lasting / 2;
            total += lasting;
            since = before;
        }
        double renewed = -Math.expm1(-life.cumulativeHazard(systemAge));
        double[] first = new double[grid.steps()];
        for (int i = 0; i <= node; i++) {
            double weight = total > 0 ? weights[i] * renewed / total : i == 0 ? renewed : 0;
            weight += i == node ? 1 - renewed : 0;
            double[] own = futureAt(true, i).first;
            for (int j = 0; j < first.length; j++) {
                first[j] += weight * own[j];
            }
        }
        return first;
    }

    private double renewalsBy(double age) {
        if (past == null) {
            past = new RenewalFunction(life, grid.oldest());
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
