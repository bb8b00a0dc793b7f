package org.unmask.model.srp.estimation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.FixedValues;
import org.unmask.inference.GuardedSearch;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.life.FailureAges;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Maximum;

/** The {@link GuardedSearch} for a fleet whose parts have a life of an extended family. */
record ExtendedRenewal(RenewalLikelihood likelihood) implements GuardedSearch.Problem {
    /** If an evaluation takes more work than this, only the likeliest starts are climbed. */
    private static final double WORK_FOR_ALL_STARTS = 1e6;

    private static final int FEW_STARTS = 5;

    /** The starts are reduced lives. */
    RenewalMaximum maximum(List<double[]> starts, Execution execution) {
        var search = new GuardedSearch(
                likelihood.parameterMap().orElseThrow(),
                List.of(likelihood.form().family()),
                this);
        RenewalMaximum reduced = RenewalSearch.from(likelihood.within(search.reducedBounds()), starts, execution);
        GuardedSearch.Standing best = search.run(reduced.fit().maximum(), Set.of(), execution);
        RenewalLikelihood guarded = likelihood.within(best.box());
        double[] point = best.maximum().point();
        RenewalMaximum found = reduced;
        if (best.reduced().isEmpty()) {
            found = isSampled()
                    ? new MonteCarloEm(guarded, execution).run(point)
                    : TracedClimb.highest(guarded, List.of(point));
        }
        Maximum end = search.vetted(found.fit().maximum(), best.reduced());
        requireSmoothThreshold(found.fit().model().life());
        var guard = new RenewalMaximum.Guard(
                best.gains(List.of("")),
                new Fit<>(likelihood.within(search.possibleBounds(point)), end),
                other -> search.vetted(other, best.reduced()).converged());
        return found.guarded(end, found == reduced ? List.of() : reduced.trace(), guard);
    }

    /**
     * Where the ages of failures are drawn, Louis's identity needs a density that starts with a slope of 0 at a
     * threshold that can move.
     */
    private void requireSmoothThreshold(Lifetime life) {
        RenewalForm form = likelihood.form();
        int slot = form.map().slotOf("", "threshold");
        boolean moves = life.threshold() > 0
                && (form.map().coordinateOf(slot) >= 0 || !form.design().isEmpty());
        if (!moves || likelihood.fleet().systems().stream().noneMatch(IncompleteFilter::isNeededFor)) {
            return;
        }
        double soon = (life.quantile(0.5) - life.threshold()) / 1000;
        if (life.logHazard(life.threshold() + 2 * soon) - life.logHazard(life.threshold() + soon) <= Math.log(2)) {
            throw new EstimationException(("Failures set in so sharply after the failure-free time that it cannot be"
                            + " estimated from counts by period or interrupted records. Fix the threshold (%s) in a fit"
                            + " without covariates, or choose another distribution.")
                    .formatted(FixedValues.FIX.option()));
        }
    }

    private boolean isSampled() {
        return likelihood.fleet().sampledSystems() > 0;
    }

    @Override
    public List<double[]> promising(List<double[]> starts) {
        if (!isSampled() && likelihood.fleet().exactWork() <= WORK_FOR_ALL_STARTS) {
            return starts;
        }
        return starts.stream()
                .map(start -> Map.entry(start, likelihood.value(start)))
                .filter(start -> Double.isFinite(start.getValue()))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(FEW_STARTS)
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public Maximum climb(double[] start, Bounds box) {
        RenewalLikelihood boxed = likelihood.within(box);
        return isSampled()
                ? new MonteCarloEm(boxed, likelihood.execution()).explore(start)
                : GuardedSearch.EXPLORE.maximise(boxed, start);
    }

    @Override
    public FailureAges failures(int component, double[] point) {
        SocketFleet fleet = likelihood.fleet();
        RenewalModel model = likelihood.model(point);
        DesignMatrix design = likelihood.form().design();
        IntToDoubleFunction logStretch =
                system -> design.isEmpty() ? 0 : model.effects().logStretch("", design.condition(system));
        return PartAges.of(
                fleet.systems(),
                model.life().rescaled(1 / fleet.oldestAge()),
                system -> fleet.oldestAge() * Math.exp(logStretch.applyAsDouble(system)));
    }
}
