package org.unmask.model.srp.forecast;

import java.util.Arrays;
import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.life.Lifetime;
import org.unmask.model.srp.estimation.RenewalFunction;

/** What one socket faces under one lifetime, at each age of a mesh. Ages are worked out as they are asked for. */
final class SocketOutlook {
    /** Expected renewals by step, and their running sum, which starts with 0. */
    private record Course(double[] first, double[] renewals, double[] sum) {}

    private final Lifetime life;
    private final Mesh mesh;
    private final Execution execution;
    private final RenewalLattice lattice;
    private final Course[] ofPart;
    private final Course[] ofSystem;
    private RenewalFunction past;

    SocketOutlook(Lifetime life, Mesh mesh, Execution execution) {
        this.life = life;
        this.mesh = mesh;
        this.execution = execution;
        lattice = new RenewalLattice(life, mesh.step(), mesh.steps());
        ofPart = new Course[mesh.intervals() + 1];
        ofSystem = new Course[mesh.intervals() + 1];
    }

    /** Sockets are independent once the ages of their parts are given, so means and variances add. */
    CountMoments moments(List<SocketsAtRisk.Entry> census) {
        var moments = new CountMoments(mesh.horizon().periods());
        for (SocketsAtRisk.Entry entry : census) {
            execution.checkCancelled();
            Course course = course(entry.known(), entry.node());
            int from = 0;
            double variance = 0;
            for (int period = entry.delay(); period < mesh.horizon().periods(); period++) {
                int to = Math.min(entry.steps(), from + mesh.stepsPerPeriod());
                if (to > from) {
                    double mean = course.sum[to] - course.sum[from];
                    moments.addWithin(period, entry.sockets(), mean, lattice.variance(course.renewals, from, to, mean));
                    variance = lattice.variance(course.renewals, 0, to, course.sum[to]);
                }
                moments.addCumulative(period, entry.sockets(), course.sum[to], variance);
                from = to;
            }
        }
        return moments;
    }

    /** The expected renewals within a time, given the age of the part, or else of the system. */
    double expected(boolean known, double age, double time) {
        double[] expected = {0};
        mesh.atAge(
                age,
                (node, ofAge) -> mesh.atTime(
                        time, (steps, ofTime) -> expected[0] += ofAge * ofTime * course(known, node).sum[steps]));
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
                                * Arrays.stream(course(false, node).first, 0, steps)
                                        .sum()));
        return Math.min(1, chance[0]);
    }

    private synchronized Course course(boolean known, int node) {
        Course[] courses = known ? ofPart : ofSystem;
        if (courses[node] == null) {
            double[] first = known ? lattice.firstFailure(mesh.age(node)) : firstFailureOfUnknown(node);
            double[] renewals = lattice.renewals(first);
            courses[node] = new Course(first, renewals, runningSum(renewals));
        }
        return courses[node];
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
            double[] own = course(true, i).first;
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
