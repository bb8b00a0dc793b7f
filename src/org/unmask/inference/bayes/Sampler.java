package org.unmask.inference.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.Fit;
import org.unmask.inference.ModelParameter;
import org.unmask.inference.ParameterMap;
import org.unmask.numerics.Maximum;

/**
 * Draws from a posterior with several Markov chains. Each step is a <em>jump</em>: an independence Metropolis-Hastings
 * move from a {@link Proposal}, which is enough for a nearly normal posterior. If too few jumps are accepted, each step
 * also makes a local move: Hamiltonian, or a random walk if the likelihood is noisy. Tuning ends with the burn-in.
 *
 * @param draws how many each chain keeps
 * @param thinning the steps for each draw that is kept
 */
public record Sampler(int chains, int draws, int burnIn, int thinning) {
    /** The burn-in runs in rounds that end at these shares of it. After each, all chains are tuned together. */
    private static final double[] ROUNDS = {0.1, 0.25, 0.5, 0.85, 1};

    /** If this share of jumps is accepted, neither a better proposal nor local moves are needed. */
    private static final double ENOUGH_JUMPS = 0.8;

    /** Lower for a noisy likelihood, whose noise alone rejects about half of all moves, local ones included. */
    private static final double ENOUGH_NOISY_JUMPS = 0.3;

    /**
     * Samples the posterior of a likelihood that has a {@link ParameterMap}, with one prior for each free coordinate.
     * The maximum only tells where to begin.
     */
    public <M> Posterior<M> sample(
            Fit<M> fit, SystemLikelihoods systems, List<Prior> priors, long seed, Execution execution) {
        ParameterMap map = fit.likelihood().parameterMap().orElseThrow();
        List<ModelParameter> parameters = map.free();
        List<PriorTransform> transforms = IntStream.range(0, parameters.size())
                .mapToObj(i -> new PriorTransform(parameters.get(i), priors.get(i)))
                .toList();
        var density = new PosteriorDensity(fit.likelihood(), systems, systems.counts(), transforms);
        Maximum mode = density.mode(fit.maximum().point());
        Proposal laplace = Proposal.around(mode);
        var run = new Run(StraightenedPosterior.of(density, map, mode, laplace), laplace, seed, execution);
        int done = 0;
        for (double share : ROUNDS) {
            int until = (int) (share * burnIn);
            run.tune(until - done, done == 0, share < 1);
            done = until;
        }
        List<PredictiveOrdinates.Tally> tallies = IntStream.range(0, chains)
                .mapToObj(chain -> new PredictiveOrdinates.Tally(density.counts(), draws))
                .toList();
        List<List<double[]>> points = execution.map(chains, chain -> run.keep(chain, tallies.get(chain)));
        return new Posterior<>(fit.likelihood(), points, PredictiveOrdinates.of(tallies));
    }

    /** The chains, and the tuning that they share. It changes only between rounds, so threads do not matter. */
    private final class Run {
        private final StraightenedPosterior target;
        private final Execution execution;
        private final List<Chain> running;
        private final AtomicLong steps = new AtomicLong();
        private final boolean noisy;
        private Proposal proposal;
        private boolean movesLocally = true;

        /** One chain's positions in a round, and the sum of its jumps' acceptance probabilities. */
        private record Round(List<double[]> positions, double accepted) {}

        Run(StraightenedPosterior target, Proposal first, long seed, Execution execution) {
            this.target = target;
            this.execution = execution;
            this.noisy = target.density().systems().isNoisy();
            this.proposal = first;
            this.running = execution.map(chains, i -> new Chain(target, first, Seeds.stream(seed, i), execution));
        }

        /**
         * Runs one round of the burn-in. The first makes only jumps, to learn whether they suffice. The last must not
         * refit the proposal, because the Hamiltonian step size has been tuned to it.
         */
        void tune(int length, boolean isFirst, boolean mayRefit) {
            if (length == 0) {
                return;
            }
            movesLocally &= !isFirst;
            List<Round> rounds = execution.map(chains, i -> burnIn(running.get(i), length));
            double accepted = rounds.stream().mapToDouble(Round::accepted).sum() / length / chains;
            if (accepted < ENOUGH_JUMPS && mayRefit && !isFirst) {
                proposal = proposal.refitted(
                        rounds.stream().flatMap(r -> r.positions.stream()).toList());
            }
            boolean tooFew = accepted < (noisy ? ENOUGH_NOISY_JUMPS : ENOUGH_JUMPS);
            movesLocally = tooFew || movesLocally && !noisy;
        }

        private Round burnIn(Chain chain, int length) {
            List<double[]> positions = new ArrayList<>();
            double accepted = 0;
            for (int i = 0; i < length; i++) {
                accepted += step(chain, 2 / Math.pow(i + 4, 0.75));
                positions.add(chain.position());
            }
            return new Round(positions, accepted);
        }

        /** The likelihood's coordinates at each draw that the chain keeps. */
        List<double[]> keep(int index, PredictiveOrdinates.Tally tally) {
            Chain chain = running.get(index);
            List<double[]> points = new ArrayList<>();
            for (int draw = 0; draw < draws; draw++) {
                for (int i = 0; i < thinning; i++) {
                    step(chain, 0);
                }
                points.add(target.point(chain.position()));
                tally.add(chain.terms());
            }
            return points;
        }

        private double step(Chain chain, double gain) {
            double acceptance = chain.jump(proposal);
            if (movesLocally && noisy) {
                chain.randomWalk(proposal);
            } else if (movesLocally) {
                chain.hamiltonianMove(proposal, gain);
            }
            double all = chains * (burnIn + (double) draws * thinning);
            execution.progress(steps.incrementAndGet() / all, "Sampling the posterior");
            return acceptance;
        }
    }
}
