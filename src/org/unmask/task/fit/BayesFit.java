package org.unmask.task.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.Model;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.bayes.Posterior;
import org.unmask.inference.bayes.Prior;
import org.unmask.inference.bayes.Sampler;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.BayesProblem.ExactPosterior;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.kind.fit.Summary;
import org.unmask.setting.Require;
import org.unmask.table.Rows;

/** The Bayesian fit of one group, of any model. */
final class BayesFit<M extends Model> {

    private final BayesProblem<M> problem;
    private final BayesSettings settings;
    private final FitSettings common;
    private final Execution execution;
    private final Posterior<M> posterior;
    private final List<Marginal> marginals;
    private final Uncertainty<M> uncertainty;
    private final Optional<ExactPosterior<M>> exact;

    BayesFit(BayesProblem<M> problem, BayesSettings settings, FitSettings common, Execution execution) {
        this.problem = problem;
        this.settings = settings;
        this.common = common;
        this.execution = execution;
        List<ParameterPrior> chosen = ParameterPrior.of(problem, settings);

        List<Prior> priors = chosen.stream().map(ParameterPrior::prior).toList();
        BayesSettings.Sampling size = settings.sampling();
        posterior = new Sampler(size.chains(), size.draws(), size.burnIn(), size.thinning())
                .sample(problem.fit(), problem.systems(), priors, common.seed(), execution);
        marginals = execution.map(chosen.size(), i -> Marginal.of(chosen.get(i), posterior.trace(i))).stream()
                .sorted(Comparator.comparingInt(m -> m.prior().target().place()))
                .toList();
        exact = problem.closedForm().of(posterior, priors, common.confidence());
        uncertainty =
                exact.map(ExactPosterior::uncertainty).orElseGet(() -> posterior.uncertainty(common.confidence()));
    }

    /**
     * Posterior means, standard deviations and HPD limits, with the model at the posterior medians. The log-likelihood
     * stays the maximum, which the criteria need; the Monte Carlo error is that of LPML.
     */
    Estimation<M> estimation() {
        Summary maximum = problem.summary();
        BayesSettings.Sampling size = settings.sampling();
        long steps = size.burnIn() + (long) size.draws() * size.thinning();
        var summary = new Summary(
                maximum.model(),
                Require.id(BayesSettings.Method.BAYES),
                maximum.systems(),
                maximum.failures(),
                marginals.size(),
                maximum.logLikelihood(),
                posterior.ordinates().lpmlError(),
                posterior.ordinates().lpml(),
                marginals.stream().allMatch(Marginal::chainsAgree),
                (int) Math.min(Integer.MAX_VALUE, steps));
        return new Estimation<>(common, Optional.empty(), summary, uncertainty, List.of(), List.of());
    }

    /** Adds the tables of {@link FitTables}, the warnings and notes, and the trace and density figures. */
    void addTo(GroupFit<M> group) {
        Rows diagnostics =
                Rows.of(marginals.stream().map(Marginal::diagnosticCells).toList());
        double[] logCpo = posterior.ordinates().logCpo();
        var records = problem.records();
        Rows ordinates = sink ->
                records.accept((system, count, term) -> sink.add(system, count, Math.exp(logCpo[term]), logCpo[term]));
        group.rows(FitTables.DRAWS, draws(marginals))
                .rows(FitTables.DIAGNOSTICS, diagnostics)
                .rows(FitTables.CPO, ordinates)
                .rows(FitTables.RISKS, risks(group.parameters()))
                .show("Priors and sampling", FitTables.DIAGNOSTICS, diagnostics);
        Fit<M> fit = problem.fit();
        double shortfall = fit.logLikelihood() - fit.likelihood().value(posterior.medianPoint());
        var remarks = new BayesRemarks(group, marginals);
        remarks.addWarnings(common.confidence(), shortfall);
        remarks.addNotes(settings.sampling(), posterior.ordinates(), exact.map(ExactPosterior::note));
        problem.notes().forEach(group::note);
        BayesFigures.addTo(group, marginals);
    }

    private static Rows draws(List<Marginal> marginals) {
        double[][] shape = marginals.get(0).chains();
        return sink -> {
            for (int chain = 0; chain < shape.length; chain++) {
                for (int draw = 0; draw < shape[chain].length; draw++) {
                    for (Marginal m : marginals) {
                        ParameterPrior of = m.prior();
                        sink.add(chain + 1, draw + 1, of.component(), of.parameter(), m.chains()[chain][draw]);
                    }
                }
            }
        };
    }

    private Rows risks(ParameterEstimates parameters) {
        List<Object[]> rows = new ArrayList<>();
        for (ParameterEstimates.Entry entry : parameters.entries()) {
            if (marginals.stream().anyMatch(m -> m.prior().parameter().equals(entry.parameter()))) {
                rows.add(risk(entry.component(), entry.parameter(), Double.NaN, entry.estimate()));
            }
        }
        for (ReliabilityCurve<M> curve : problem.curves()) {
            rows.addAll(execution.map(common.ages().size(), i -> {
                double age = common.ages().get(i);
                return risk(curve.component(), "reliability", age, uncertainty.estimate(curve.reliabilityAt(age)));
            }));
        }
        return Rows.of(rows);
    }

    private Object[] risk(String component, String parameter, double age, Estimate estimate) {
        double variance = estimate.stdError() * estimate.stdError();
        return new Object[] {component, parameter, age, estimate.value(), variance, exact.isPresent()};
    }
}
