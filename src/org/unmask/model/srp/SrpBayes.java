package org.unmask.model.srp;

import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.Summary;
import org.unmask.message.Text;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.RenewalTerms;
import org.unmask.model.srp.estimation.SocketFleet;
import org.unmask.task.fit.BayesFit;

/** The Bayesian fit of a fleet. The sockets are summed out of the likelihood, so only the lifetime is sampled. */
public record SrpBayes(SocketFleet fleet, RenewalTerms terms, BayesFit<RenewalModel> fit) {
    static SrpBayes of(
            SrpSettings settings, SocketFleet fleet, Fit<RenewalModel> maximum, Summary summary, Execution execution) {
        var terms = new RenewalTerms(
                fleet, settings.likelihood(), maximum, settings.fit().seed(), execution.quiet());
        var problem = new BayesProblem<>(maximum, terms, summary, fleet.oldestAge(), Optional.empty());
        return new SrpBayes(fleet, terms, BayesFit.of(problem, settings.bayes(), settings.fit(), execution));
    }

    /** The order is that in which to list the fleet's systems. */
    void addTo(GroupFit result, int[] order) {
        fit.addTo(result, sink -> {
            for (int system : order) {
                sink.add(fleet.systems().get(system).system(), 1, terms.term(system));
            }
        });
        if (terms.isNoisy()) {
            result.note(("At each step the sockets of %s were sampled, with %s each. That slows the chains, but does"
                            + " not change the posterior.")
                    .formatted(Text.count(terms.sampledSystems(), "system"), Text.count(terms.particles(), "draw")));
        }
    }
}
