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
 * Draws from a posterior with several chains. Each step proposes an independent jump from an imitation of the
 * posterior, which is all that a nearly normal one needs. Where too few jumps are accepted, each step adds a local
 * move. All tuning ends with the burn-in.
 *
 * @param draws how many each chain keeps
 * @param thinning the steps for each draw that is kept
 */
public record Sampler(int chains, int draws, int burnIn, int thinning) {
    /** The shares of the burn-in after which the chains pool what they have learnt. */
    private static final double[] ROUNDS = {0.1, 0.25, 0.5, 0.85, 1};

    private static final double ENOUGH_JUMPS = 0.8;

    /** Noise alone rejects about half of all proposals, and no local move would do better. */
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
        var density = new PosteriorDensity(fit.likelihood(), systems, transforms);
        Maximum mode = density.mode(fit.maximum().point());
        Proposal laplace = Proposal.around(mode);
        var run = new Run(this, StraightenedPosterior.of(density, map, mode, laplace), laplace, seed, execution);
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
        return new Posterior<>(fit.likelihood(), parameters, points, PredictiveOrdinates.of(tallies));
    }

    /** The chains, and the tuning that they share. It changes only between rounds, so threads do not matter. */
    private static final class Run {
        private final Sampler size;
        private final StraightenedPosterior target;
        private final Execution execution;
        private final List<Chain> chains;
        private final AtomicLong steps = new AtomicLong();
        private Proposal proposal;
        private boolean movesLocally = true;

        /** Where one chain went in a round, and the sum of its jumps' chances. */
        private record Visit(List<double[]> positions, double jumps) {}

        Run(Sampler size, StraightenedPosterior target, Proposal first, long seed, Execution execution) {
            this.size = size;
            this.target = target;
            this.execution = execution;
            this.proposal = first;
            this.chains = execution.map(size.chains, i -> new Chain(target, first, Seeds.stream(seed, i), execution));
        }

        /** The first round only tries jumps. The last keeps the proposal, so the leapfrog steps stay tuned to it. */
        void tune(int length, boolean isFirst, boolean mayRefit) {
            if (length == 0) {
                return;
            }
            movesLocally &= !isFirst;
            List<Visit> visits = execution.map(chains.size(), i -> visit(chains.get(i), length));
            double accepted = visits.stream().mapToDouble(Visit::jumps).sum() / length / chains.size();
            if (accepted < ENOUGH_JUMPS && mayRefit && !isFirst) {
                proposal = proposal.refitted(
                        visits.stream().flatMap(v -> v.positions().stream()).toList());
            }
            boolean tooFew = accepted < (target.density().isNoisy() ? ENOUGH_NOISY_JUMPS : ENOUGH_JUMPS);
            movesLocally = tooFew || movesLocally && !target.density().isNoisy();
        }

        private Visit visit(Chain chain, int length) {
            List<double[]> positions = new ArrayList<>();
            double jumps = 0;
            for (int i = 0; i < length; i++) {
                jumps += step(chain, 2 / Math.pow(i + 4, 0.75));
                positions.add(chain.position());
            }
            return new Visit(positions, jumps);
        }

        /** The likelihood's coordinates at each draw that the chain keeps. */
        List<double[]> keep(int index, PredictiveOrdinates.Tally tally) {
            Chain chain = chains.get(index);
            List<double[]> points = new ArrayList<>();
            for (int draw = 0; draw < size.draws; draw++) {
                for (int i = 0; i < size.thinning; i++) {
                    step(chain, 0);
                }
                points.add(target.point(chain.position()));
                tally.add(chain.terms());
            }
            return points;
        }

        private double step(Chain chain, double gain) {
            double chance = chain.jump(proposal);
            if (movesLocally && target.density().isNoisy()) {
                chain.randomWalk(proposal);
            } else if (movesLocally) {
                chain.hamiltonianMove(proposal, gain);
            }
            double all = size.chains * (size.burnIn + (double) size.draws * size.thinning);
            execution.progress(steps.incrementAndGet() / all, "Sampling the posterior");
            return chance;
        }
    }
}
