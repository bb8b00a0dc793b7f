package org.unmask.model.srp.forecast;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.kind.forecast.AgeClass;
import org.unmask.kind.forecast.Build;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.kind.forecast.FleetProcess;
import org.unmask.kind.forecast.Horizon;
import org.unmask.kind.forecast.Risk;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;
import org.unmask.model.srp.estimation.PartsInPlace;

/**
 * Renewals in systems of sockets. After two failures it is in doubt which parts a system holds. Expected values average
 * over the possibilities; for the limits, each draw of the parameters goes with one draw of the parts.
 */
public final class RenewalCounts implements FleetProcess {
    /** Drawing the parts anew for every draw of the parameters stops at about a second's work. */
    private static final double MOST_WORK = 2e7;

    private static final int LEAST_ANCHORS = 8;
    private static final int SYSTEMS_PER_TASK = 256;

    private final Lifetime estimate;
    private final List<Lifetime> draws;
    private final List<Cohort> fleet;
    private final Horizon horizon;
    private final long seed;
    private final Execution execution;
    private final Mesh fine;
    private final Mesh coarse;
    private final SocketOutlook outlook;
    private final int[] doubtful;
    private final InstalledParts[] holdings;
    private final List<SocketsAtRisk.Entry> certain;

    /** The doubtful systems' parts, drawn under each of the first few draws of the parameters. */
    private final List<List<SocketsAtRisk.Entry>> anchors;

    public RenewalCounts(
            Lifetime estimate,
            List<Lifetime> draws,
            List<Cohort> fleet,
            Horizon horizon,
            long seed,
            Execution execution) {
        this.estimate = estimate;
        this.draws = draws;
        this.fleet = fleet;
        this.horizon = horizon;
        this.seed = seed;
        this.execution = execution;
        double oldest = fleet.stream()
                .filter(this::isAtRisk)
                .mapToDouble(Cohort::age)
                .max()
                .orElse(0);
        fine = Mesh.fine(horizon, oldest, estimate);
        coarse = Mesh.coarse(horizon, oldest, estimate, AgeClass.coarse(fleet));
        outlook = new SocketOutlook(estimate, fine, execution);
        doubtful = IntStream.range(0, fleet.size())
                .filter(i -> isDoubtful(fleet.get(i)))
                .toArray();
        holdings = new InstalledParts[fleet.size()];
        execution.map((doubtful.length + SYSTEMS_PER_TASK - 1) / SYSTEMS_PER_TASK, this::findHoldings);
        certain = census(coarse, false);
        anchors = execution.map("Tracing parts", anchorCount(), this::drawParts);
    }

    private boolean isAtRisk(Cohort cohort) {
        return horizon.exposure(cohort) > 0;
    }

    private boolean isDoubtful(Cohort cohort) {
        return isAtRisk(cohort) && cohort.history() != null && InstalledParts.isDoubtful(cohort.history());
    }

    private static int sockets(Cohort cohort) {
        return ((Build.Sockets) cohort.build()).count();
    }

    private Void findHoldings(int task) {
        SplittableRandom random = Seeds.stream(seed, 0, task);
        for (int i = task * SYSTEMS_PER_TASK; i < Math.min(doubtful.length, (task + 1) * SYSTEMS_PER_TASK); i++) {
            execution.checkCancelled();
            Cohort cohort = fleet.get(doubtful[i]);
            List<PartsInPlace> parts = PartsInPlace.of(cohort.history(), estimate, random, execution);
            holdings[doubtful[i]] = InstalledParts.of(cohort.history(), parts, estimate, horizon.exposure(cohort));
        }
        return null;
    }

    private InstalledParts holding(int index) {
        Cohort cohort = fleet.get(index);
        return holdings[index] != null
                ? holdings[index]
                : InstalledParts.certain(cohort.history(), estimate, horizon.exposure(cohort));
    }

    private List<SocketsAtRisk.Entry> census(Mesh mesh, boolean withDoubtful) {
        var census = new SocketsAtRisk(mesh);
        for (int index = 0; index < fleet.size(); index++) {
            Cohort cohort = fleet.get(index);
            if (isAtRisk(cohort) && cohort.history() == null) {
                census.addUnknown(cohort, (double) cohort.count() * sockets(cohort));
            } else if (isAtRisk(cohort) && (withDoubtful || !isDoubtful(cohort))) {
                holding(index).forEachAge((age, count) -> census.addParts(cohort, age, count));
            }
        }
        return census.entries();
    }

    private int anchorCount() {
        double work = IntStream.of(doubtful)
                .map(i -> fleet.get(i).history().failureCount())
                .mapToDouble(failures -> 20 + failures * Math.min(512, Math.pow(2, failures)))
                .sum();
        return (int) Math.min(draws.size(), Math.max(LEAST_ANCHORS, MOST_WORK / work));
    }

    private List<SocketsAtRisk.Entry> drawParts(int anchor) {
        SplittableRandom random = Seeds.stream(seed, 1, anchor);
        var census = new SocketsAtRisk(coarse);
        for (int index : doubtful) {
            execution.checkCancelled();
            Cohort cohort = fleet.get(index);
            double[] installed = pick(partsUnder(draws.get(anchor), cohort.history(), random), random)
                    .installed();
            census.addParts(cohort, cohort.age(), sockets(cohort) - installed.length);
            for (double age : installed) {
                census.addParts(cohort, cohort.age() - age, 1);
            }
        }
        return census.entries();
    }

    private static PartsInPlace pick(List<PartsInPlace> possibilities, SplittableRandom random) {
        double left = random.nextDouble();
        int index = 0;
        while (index < possibilities.size() - 1
                && left >= possibilities.get(index).probability()) {
            left -= possibilities.get(index++).probability();
        }
        return possibilities.get(index);
    }

    /** An extreme draw may rule out a history that the estimate allows. */
    private List<PartsInPlace> partsUnder(Lifetime life, History history, SplittableRandom random) {
        try {
            return PartsInPlace.of(history, life, random, execution);
        } catch (EstimationException impossible) {
            return PartsInPlace.of(history, estimate, random, execution);
        }
    }

    @Override
    public List<CountMoments> atEstimate() {
        return List.of(outlook.moments(census(fine, true)));
    }

    @Override
    public List<CountMoments> atDraw(int draw) {
        int anchor = draw < anchors.size()
                ? draw
                : IntStream.range(0, anchors.size())
                        .boxed()
                        .min(Comparator.comparingDouble(
                                other -> Math.abs(ageing(draws.get(draw)) - ageing(draws.get(other)))))
                        .orElseThrow();
        List<SocketsAtRisk.Entry> census =
                Stream.concat(certain.stream(), anchors.get(anchor).stream()).toList();
        return List.of(new SocketOutlook(draws.get(draw), coarse, execution).moments(census));
    }

    /** Which part failed depends on how the hazard changes with age, and not on its level. */
    private double ageing(Lifetime life) {
        return life.logHazard(coarse.oldest()) - life.logHazard(coarse.oldest() / 4);
    }

    @Override
    public Risk risk(int index) {
        Cohort cohort = fleet.get(index);
        double time = horizon.exposure(cohort);
        if (time == 0) {
            return new Risk(0, 0);
        }
        if (cohort.history() == null) {
            double chance = outlook.chanceOfUnknown(cohort.age(), time);
            return new Risk(
                    -Math.expm1(sockets(cohort) * Math.log1p(-chance)),
                    sockets(cohort) * outlook.expected(false, cohort.age(), time));
        }
        InstalledParts holding = holding(index);
        double[] expected = {0};
        holding.forEachAge((age, count) -> expected[0] += count * outlook.expected(true, age, time));
        return new Risk(holding.chanceOfFailure(), expected[0]);
    }
}
