package org.unmask.model.srp.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.kind.forecast.AgeClass;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.kind.forecast.FleetProcess;
import org.unmask.kind.forecast.ForecastProblem;
import org.unmask.kind.forecast.Horizon;
import org.unmask.kind.forecast.UnitRisk;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;
import org.unmask.message.Text;
import org.unmask.model.srp.estimation.PartsInPlace;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.forecast.SocketsAtRisk.AlikeSockets;
import org.unmask.numerics.WeightedSampler;

/**
 * Renewals in systems of sockets. After two failures a history is ambiguous: it does not tell which parts the system
 * holds. Expected values average over the possibilities. For the limits, each draw of the parameters goes with one
 * random choice of the parts, which is called tracing them. In a large fleet only the first draws are traced, and each
 * other draw borrows the parts of the traced draw that ages most like it.
 *
 * <p>A traced draw under which a history is impossible has no weight given that history, so it is ruled out.
 */
public final class RenewalCounts implements FleetProcess {
    /** Tracing stops after about a second's work. */
    private static final double MOST_WORK = 2e7;

    private static final int LEAST_TRACED = 8;
    private static final int SYSTEMS_PER_TASK = 256;

    private final ForecastProblem<RenewalModel> problem;
    private final List<Cohort<RenewalModel>> fleet;
    private final Horizon horizon;

    private final Execution execution;
    private final RenewalGrid fine;
    private final RenewalGrid coarse;
    private final SocketRenewals renewals;

    /** The indices in the fleet of the systems whose histories are ambiguous. */
    private final int[] ambiguous;

    /** Under the estimate, by index in the fleet; null unless the history is ambiguous. */
    private final ExpectedParts[] expectedParts;

    private final List<AlikeSockets> unambiguous;

    /** The ambiguous systems' parts under each of the first draws; empty where the draw is ruled out. */
    private final List<Optional<List<AlikeSockets>>> traced;

    public RenewalCounts(ForecastProblem<RenewalModel> problem, Execution execution) {
        this.problem = problem;
        this.execution = execution;
        fleet = problem.fleet();
        horizon = problem.horizon();
        Lifetime life = problem.estimate().life();
        DoubleStream ages = fleet.stream().filter(this::isAtRisk).mapToDouble(Cohort::age);
        double oldest = ages.max().orElse(0);
        fine = RenewalGrid.fine(horizon, oldest, life);
        coarse = RenewalGrid.coarse(horizon, oldest, life, AgeClass.coarse(fleet));
        renewals = new SocketRenewals(life, fine, execution);
        IntStream indices = IntStream.range(0, fleet.size());
        ambiguous = indices.filter(i -> isAmbiguous(fleet.get(i))).toArray();
        expectedParts = new ExpectedParts[fleet.size()];
        execution.map((ambiguous.length + SYSTEMS_PER_TASK - 1) / SYSTEMS_PER_TASK, this::findExpectedParts);
        unambiguous = countSockets(coarse, false);
        traced = execution.map("Tracing parts", drawsToTrace(), this::traceParts);
        if (traced.stream().allMatch(Optional::isEmpty)) {
            throw new EstimationException("The fleet's histories are impossible under every draw of the parameters that"
                    + " was checked, so there are no prediction limits. Fit the model to this fleet's table.");
        }
    }

    private boolean isAtRisk(Cohort<RenewalModel> cohort) {
        return horizon.exposure(cohort) > 0;
    }

    private boolean isAmbiguous(Cohort<RenewalModel> cohort) {
        return isAtRisk(cohort) && cohort.history() != null && PartsInPlace.isAmbiguous(cohort.history());
    }

    private int sockets(Cohort<RenewalModel> cohort) {
        return cohort.configuration().applyTo(problem.estimate()).sockets().orElseThrow();
    }

    private Void findExpectedParts(int task) {
        SplittableRandom random = Seeds.stream(problem.seed(), 0, task);
        Lifetime life = problem.estimate().life();
        for (int i = task * SYSTEMS_PER_TASK; i < Math.min(ambiguous.length, (task + 1) * SYSTEMS_PER_TASK); i++) {
            execution.checkCancelled();
            Cohort<RenewalModel> cohort = fleet.get(ambiguous[i]);
            List<PartsInPlace> parts = PartsInPlace.of(cohort.history(), life, random, execution);
            expectedParts[ambiguous[i]] = ExpectedParts.of(cohort.history(), parts, life, horizon.exposure(cohort));
        }
        return null;
    }

    private ExpectedParts partsOf(int index) {
        Cohort<RenewalModel> cohort = fleet.get(index);
        History history = cohort.history();
        Lifetime life = problem.estimate().life();
        return expectedParts[index] != null
                ? expectedParts[index]
                : ExpectedParts.of(history, PartsInPlace.certain(history), life, horizon.exposure(cohort));
    }

    private List<AlikeSockets> countSockets(RenewalGrid grid, boolean withAmbiguous) {
        var atRisk = new SocketsAtRisk(grid);
        for (int index = 0; index < fleet.size(); index++) {
            Cohort<RenewalModel> cohort = fleet.get(index);
            if (isAtRisk(cohort) && cohort.history() == null) {
                atRisk.addSystems(cohort, (double) cohort.count() * sockets(cohort));
            } else if (isAtRisk(cohort) && (withAmbiguous || !isAmbiguous(cohort))) {
                partsOf(index).forEachAge((age, count) -> atRisk.addParts(cohort, age, count));
            }
        }
        return atRisk.entries();
    }

    private int drawsToTrace() {
        double work = IntStream.of(ambiguous)
                .mapToDouble(i -> PartsInPlace.work(fleet.get(i).history()))
                .sum();
        return (int) Math.min(problem.draws().size(), Math.max(LEAST_TRACED, MOST_WORK / work));
    }

    private Optional<List<AlikeSockets>> traceParts(int draw) {
        SplittableRandom random = Seeds.stream(problem.seed(), 1, draw);
        var atRisk = new SocketsAtRisk(coarse);
        for (int index : ambiguous) {
            execution.checkCancelled();
            Cohort<RenewalModel> cohort = fleet.get(index);
            List<PartsInPlace> possibilities;
            try {
                possibilities = PartsInPlace.of(
                        cohort.history(), problem.draws().get(draw).life(), random, execution);
            } catch (EstimationException impossible) {
                return Optional.empty();
            }
            double[] probabilities = possibilities.stream()
                    .mapToDouble(PartsInPlace::probability)
                    .toArray();
            int picked = new WeightedSampler(probabilities).draw(random);
            double[] installed = possibilities.get(picked).installed();
            atRisk.addParts(cohort, cohort.age(), cohort.history().sockets() - installed.length);
            for (double age : installed) {
                atRisk.addParts(cohort, cohort.age() - age, 1);
            }
        }
        return Optional.of(atRisk.entries());
    }

    @Override
    public boolean rulesOut(int draw) {
        return draw < traced.size() && traced.get(draw).isEmpty();
    }

    @Override
    public List<String> warnings() {
        long ruledOut = traced.stream().filter(Optional::isEmpty).count();
        String warning = "The fleet's histories are impossible under %s of the %s of the parameters that were checked."
                + " The limits leave such draws out. Check that the model was fitted to this fleet.";
        return ruledOut == 0 ? List.of() : List.of(warning.formatted(ruledOut, Text.count(traced.size(), "draw")));
    }

    @Override
    public List<CountMoments> atEstimate() {
        return List.of(renewals.moments(countSockets(fine, true)));
    }

    @Override
    public List<CountMoments> atDraw(int draw) {
        List<AlikeSockets> atRisk = new ArrayList<>(unambiguous);
        int lender = draw < traced.size() ? draw : nearestTraced(draw);
        atRisk.addAll(traced.get(lender).orElseThrow());
        return List.of(new SocketRenewals(problem.draws().get(draw).life(), coarse, execution).moments(atRisk));
    }

    private int nearestTraced(int draw) {
        double own = ageing(draw);
        return IntStream.range(0, traced.size())
                .filter(other -> !rulesOut(other))
                .boxed()
                .min(Comparator.comparingDouble(other -> Math.abs(own - ageing(other))))
                .orElseThrow();
    }

    /** Which part failed depends on how the hazard changes with age, and not on its level. */
    private double ageing(int draw) {
        Lifetime life = problem.draws().get(draw).life();
        return life.logHazard(coarse.oldest()) - life.logHazard(coarse.oldest() / 4);
    }

    @Override
    public UnitRisk risk(int index) {
        Cohort<RenewalModel> cohort = fleet.get(index);
        double time = horizon.exposure(cohort);
        if (time == 0) {
            return new UnitRisk(0, 0);
        }
        if (cohort.history() == null) {
            double chance = renewals.chanceBySystemAge(cohort.age(), time);
            double expected = sockets(cohort) * renewals.expected(false, cohort.age(), time);
            return new UnitRisk(-Math.expm1(sockets(cohort) * Math.log1p(-chance)), expected);
        }
        ExpectedParts parts = partsOf(index);
        double[] expected = {0};
        parts.forEachAge((age, count) -> expected[0] += count * renewals.expected(true, age, time));
        return new UnitRisk(parts.chanceOfFailure(), expected[0]);
    }
}
