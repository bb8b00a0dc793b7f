package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.ModelKind;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.kind.forecast.FleetProcess;
import org.unmask.kind.forecast.ForecastProblem;
import org.unmask.kind.forecast.UnitRisk;
import org.unmask.task.forecast.Strata.Stratum;

/**
 * The failures of a fleet whose units differ in their covariates: the sum over strata, each under its own model without
 * effects. The draws use fewer strata than the estimate, and are scaled by what that changes at the estimate.
 */
final class StratifiedProcess<M extends Model> implements FleetProcess {
    private static final int STRATA_OF_DRAWS = 12;
    private static final int STRATA_IF_QUICK = 2048;
    private static final int STRATA_IF_SLOW = 48;

    /** The process of one stratum, and the places in the fleet of its cohorts. */
    private record Part(FleetProcess process, int[] cohorts, boolean exact) {}

    private final ModelKind<?, M> kind;
    private final ForecastProblem<M> problem;
    private final Execution execution;
    private final List<Part> coarse;
    private final List<Part> fine;
    private final List<CountMoments> coarseCentre;
    private final List<CountMoments> centre;

    /** By place in the fleet; null for a cohort that is not at risk. */
    private final Part[] partOf;

    private StratifiedProcess(ModelKind<?, M> kind, ForecastProblem<M> problem, int[] atRisk, Execution execution) {
        this.kind = kind;
        this.problem = problem;
        this.execution = execution.quiet();
        var strata = new Strata(
                problem.fleet(), IntStream.of(atRisk), problem.estimate().effects());
        coarse = parts(strata.atMost(STRATA_OF_DRAWS), problem.draws());
        int most = kind.forecasting().isQuickToStart(problem.estimate()) ? STRATA_IF_QUICK : STRATA_IF_SLOW;
        fine = coarse.stream().allMatch(Part::exact) ? coarse : parts(strata.atMost(most), List.of(problem.estimate()));
        centre = sum(fine, FleetProcess::atEstimate);
        coarseCentre = fine == coarse ? centre : sum(coarse, FleetProcess::atEstimate);
        partOf = new Part[problem.fleet().size()];
        fine.forEach(part -> IntStream.of(part.cohorts).forEach(cohort -> partOf[cohort] = part));
    }

    /** The kind's own process, unless the model has covariates. */
    static <M extends Model> FleetProcess of(ModelKind<?, M> kind, ForecastProblem<M> problem, Execution execution) {
        int[] atRisk = problem.estimate().effects().isEmpty()
                ? new int[0]
                : IntStream.range(0, problem.fleet().size())
                        .filter(i -> problem.horizon().exposure(problem.fleet().get(i)) > 0)
                        .toArray();
        return atRisk.length == 0
                ? kind.forecasting().process(problem, execution)
                : new StratifiedProcess<>(kind, problem, atRisk, execution);
    }

    private List<Part> parts(List<Stratum> strata, List<M> draws) {
        return execution.map(strata.size(), i -> {
            Stratum stratum = strata.get(i);
            int[] places = stratum.cohorts();
            var own = new ForecastProblem<>(
                    modelOf(stratum, problem.estimate()),
                    draws.stream().map(draw -> modelOf(stratum, draw)).toList(),
                    IntStream.of(places).mapToObj(problem.fleet()::get).toList(),
                    problem.horizon(),
                    problem.seed() + i);
            return new Part(kind.forecasting().process(own, execution), places, stratum.isExact());
        });
    }

    private M modelOf(Stratum stratum, M model) {
        return kind.modelType()
                .cast(model.withEffects(Effects.NONE)
                        .stretched(component -> stratum.stretch(model.effects(), component)));
    }

    private List<CountMoments> sum(List<Part> parts, Function<FleetProcess, List<CountMoments>> moments) {
        List<CountMoments> total = new ArrayList<>();
        for (Part part : parts) {
            List<CountMoments> own = moments.apply(part.process);
            for (int i = 0; i < own.size(); i++) {
                if (i == total.size()) {
                    total.add(new CountMoments(problem.horizon().periods()));
                }
                total.get(i).add(own.get(i));
            }
        }
        return total;
    }

    @Override
    public List<CountMoments> atEstimate() {
        return centre;
    }

    @Override
    public boolean rulesOut(int draw) {
        return coarse.stream().anyMatch(part -> part.process.rulesOut(draw));
    }

    @Override
    public List<CountMoments> atDraw(int draw) {
        List<CountMoments> moments = sum(coarse, process -> process.atDraw(draw));
        for (int i = 0; i < moments.size(); i++) {
            moments.get(i).scale(centre.get(i), coarseCentre.get(i));
        }
        return moments;
    }

    @Override
    public UnitRisk risk(int place) {
        Part part = partOf[place];
        if (part == null) {
            return new UnitRisk(0, 0);
        }
        if (part.exact || !kind.forecasting().isQuickToStart(problem.estimate())) {
            return part.process.risk(Arrays.binarySearch(part.cohorts, place));
        }
        Cohort<M> cohort = problem.fleet().get(place);
        M own = UnitCovariates.modelOf(problem.estimate(), cohort.covariates());
        var alone = new ForecastProblem<>(own, List.of(own), List.of(cohort), problem.horizon(), problem.seed());
        return kind.forecasting().process(alone, execution).risk(0);
    }

    @Override
    public List<String> warnings() {
        return coarse.stream()
                .flatMap(part -> part.process.warnings().stream())
                .distinct()
                .toList();
    }
}
