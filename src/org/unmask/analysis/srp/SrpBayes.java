package org.unmask.analysis.srp;

import java.util.Optional;
import org.unmask.analysis.bayes.BayesFit;
import org.unmask.analysis.bayes.BayesProblem;
import org.unmask.analysis.fit.GroupFit;
import org.unmask.analysis.fit.Summary;
import org.unmask.analysis.table.Text;
import org.unmask.core.Execution;
import org.unmask.core.inference.Fit;
import org.unmask.core.model.RenewalModel;
import org.unmask.core.srp.Fleet;
import org.unmask.core.srp.RenewalTerms;

/** The Bayesian fit of a fleet. The sockets are summed out of the likelihood, so only the lifetime is sampled. */
public record SrpBayes(Fleet fleet, RenewalTerms terms, BayesFit<RenewalModel> fit) {
    static SrpBayes of(
            SrpSettings settings, Fleet fleet, Fit<RenewalModel> maximum, Summary summary, Execution execution) {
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
