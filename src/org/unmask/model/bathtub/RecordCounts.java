package org.unmask.model.bathtub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.kind.forecast.FleetProcess;
import org.unmask.kind.forecast.ForecastProblem;
import org.unmask.kind.forecast.UnitRisk;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.model.bathtub.estimation.SystemState;

/**
 * The failures to come where each system's own record bears on them. Frailty alone gives negative binomial counts, and
 * imperfect repairs are simulated. The draws use a sample of a large fleet, and fewer runs; their moments are scaled by
 * what that does to the estimate's.
 */
final class RecordCounts implements FleetProcess {
    private static final int SAMPLED = 250;
    private static final int FEWEST_RUNS = 4;
    private static final double LEAST_DISPERSION = 0.02;

    /** How many periods and failures are simulated in all, at the estimate and for each draw. */
    private static final double FINE = 3e6;

    private static final double COARSE = 4000;

    /** A few units need less, since chance in their counts far outweighs that in the runs. */
    private static final int FEW_UNITS = 10;

    /** A cohort by its place in the fleet, and the units that it stands for. */
    private record Member(int index, double units) {}

    private final ForecastProblem<IntensityModel> problem;
    private final List<Member> sample;
    private final double units;
    private final double stepsPerRun;
    private final List<UnitOutlook> outlooks;
    private final CountMoments exact;
    private final CountMoments ofSample;

    RecordCounts(ForecastProblem<IntensityModel> problem, Execution execution) {
        this.problem = problem;
        List<Cohort<IntensityModel>> fleet = problem.fleet();
        IntensityModel estimate = problem.estimate();
        List<Member> all = IntStream.range(0, fleet.size())
                .mapToObj(i -> new Member(
                        i,
                        problem.horizon().exposure(fleet.get(i)) > 0
                                ? fleet.get(i).count()
                                : 0))
                .toList();
        units = all.stream().mapToDouble(Member::units).sum();
        sample = sample(all);
        stepsPerRun = problem.horizon().periods()
                + sample.stream()
                        .mapToDouble(member ->
                                outlook(member, estimate, 2, AverageSystem.FINE).simulatedFailures())
                        .average()
                        .orElse(0);
        outlooks = execution.map("Forecasting each system", all.size(), i -> outlook(all.get(i), estimate, FINE));
        exact = sum(all, member -> outlooks.get(member.index));
        ofSample = sum(sample, member -> outlook(member, estimate, COARSE));
    }

    /** A systematic sample in order of age, in which a cohort's chance is in proportion to its units. */
    private List<Member> sample(List<Member> all) {
        List<Member> sorted = new ArrayList<>(all);
        sorted.sort(Comparator.comparingDouble(
                member -> problem.fleet().get(member.index).age()));
        List<Member> chosen = new ArrayList<>();
        double due = 0.5;
        for (Member member : sorted) {
            double chance = all.size() <= SAMPLED ? 1 : Math.min(1, SAMPLED * member.units / units);
            due += member.units > 0 ? chance : 0;
            if (due >= 1) {
                due--;
                chosen.add(new Member(member.index, member.units / chance));
            }
        }
        return chosen;
    }

    private UnitOutlook outlook(Member member, IntensityModel model, double steps) {
        double runs = steps / stepsPerRun * member.units / Math.max(units, FEW_UNITS);
        return outlook(member, model, (int) Math.max(FEWEST_RUNS, runs), (int)
                Math.min(AverageSystem.FINE, 1000 + 20 * stepsPerRun));
    }

    private UnitOutlook outlook(Member member, IntensityModel model, int runs, int mostFailures) {
        Cohort<IntensityModel> cohort = problem.fleet().get(member.index);
        IntensityModel own = cohort.configuration().applyTo(model);
        if (own.repair() == RepairEffect.MINIMAL) {
            return UnitOutlook.negativeBinomial(cohort, own, problem.horizon());
        }
        // The seed follows from the cohort's content, so that the order of the rows changes nothing.
        long content = Double.doubleToLongBits(cohort.age())
                + (cohort.history() == null
                        ? 0
                        : Arrays.hashCode(cohort.history().failures()));
        RandomGenerator seeds = Seeds.stream(problem.seed(), content);
        SystemState start = UnitOutlook.known(cohort, own);
        return UnitOutlook.simulated(
                cohort,
                problem.horizon(),
                runs,
                () -> new SystemRun(start.copy(), new SplittableRandom(seeds.nextLong()), mostFailures));
    }

    private CountMoments sum(List<Member> members, Function<Member, UnitOutlook> outlook) {
        var sum = new CountMoments(problem.horizon().periods());
        for (Member member : members) {
            CountMoments own = outlook.apply(member).moments();
            for (int period = 0; period < own.mean.length; period++) {
                sum.addWithin(period, member.units, own.mean[period], own.variance[period]);
                sum.addCumulative(period, member.units, own.cumulativeMean[period], own.cumulativeVariance[period]);
            }
        }
        // A few runs of very regular failures can estimate a variance below zero.
        Arrays.setAll(sum.variance, period -> Math.max(sum.variance[period], LEAST_DISPERSION * sum.mean[period]));
        Arrays.setAll(
                sum.cumulativeVariance,
                period -> Math.max(sum.cumulativeVariance[period], LEAST_DISPERSION * sum.cumulativeMean[period]));
        return sum;
    }

    @Override
    public List<CountMoments> atEstimate() {
        return List.of(exact);
    }

    @Override
    public List<CountMoments> atDraw(int draw) {
        CountMoments drawn =
                sum(sample, member -> outlook(member, problem.draws().get(draw), COARSE));
        // So few simulated runs give no variance of their own, so it follows their mean.
        boolean simulated = problem.estimate().repair() != RepairEffect.MINIMAL;
        Function<CountMoments, double[]> within = moments -> simulated ? moments.mean : moments.variance;
        Function<CountMoments, double[]> since =
                moments -> simulated ? moments.cumulativeMean : moments.cumulativeVariance;
        scale(drawn.variance, exact.variance, within.apply(drawn), within.apply(ofSample));
        scale(drawn.cumulativeVariance, exact.cumulativeVariance, since.apply(drawn), since.apply(ofSample));
        scale(drawn.mean, exact.mean, drawn.mean, ofSample.mean);
        scale(drawn.cumulativeMean, exact.cumulativeMean, drawn.cumulativeMean, ofSample.cumulativeMean);

        return List.of(drawn);
    }

    /** Writes the exact moments at the estimate, times the ratio of rough ones at a draw and at the estimate. */
    private static void scale(double[] out, double[] exact, double[] atDraw, double[] atEstimate) {
        Arrays.setAll(
                out, period -> exact[period] * (atEstimate[period] > 0 ? atDraw[period] / atEstimate[period] : 1));
    }

    @Override
    public UnitRisk risk(int cohort) {
        UnitOutlook outlook = outlooks.get(cohort);
        return new UnitRisk(
                outlook.probability(),
                outlook.moments().cumulativeMean[problem.horizon().periods() - 1]);
    }
}
