package org.unmask.model.srp.estimation;

import org.apache.commons.math3.util.CombinatoricsUtils;
import org.unmask.data.history.AgeSpan;
import org.unmask.data.history.History;
import org.unmask.data.history.PeriodCount;
import org.unmask.life.Jet;

/** The exact likelihood of any record under a constant hazard, where it does not matter which parts are in place. */
final class PoissonHistory {
    private PoissonHistory() {}

    static Jet logLikelihood(InstalledParts parts) {
        History history = parts.history();
        var logRate = new Jet(parts.dimension());
        var rate = new Jet(parts.dimension());
        parts.life().differentiate(1, 0, logRate, rate);
        var sum = new Jet(parts.dimension());
        sum.add(history.failureCount(), logRate);
        sum.add(-parts.sockets() * observedTime(history) / parts.unit(), rate);
        sum.value += parts.logJacobian();

        double[] ages = history.failures();
        int tied = 0;
        for (int k = 0; k < ages.length; k++) {
            tied = k > 0 && ages[k] == ages[k - 1] ? tied + 1 : 0;
            sum.value += Math.log(parts.sockets() - tied);
        }
        for (PeriodCount period : history.periods()) {
            double exposure = parts.sockets() * (period.until() - period.since()) / parts.unit();
            sum.value += period.count() * Math.log(exposure) - CombinatoricsUtils.factorialLog(period.count());
        }
        return sum;
    }

    static double observedTime(History history) {
        return history.windows().stream().mapToDouble(AgeSpan::length).sum();
    }
}
