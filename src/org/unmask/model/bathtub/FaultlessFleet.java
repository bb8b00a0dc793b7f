package org.unmask.model.bathtub;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.Quantity;
import org.unmask.inference.Resampling;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.Summary;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.model.bathtub.estimation.PhaseSelector;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.model.bathtub.estimation.SystemState;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.setting.Require;

/**
 * A fleet without failures, whose intensity has a known shape (Weibayes). There is no estimate, but there is a limit:
 * the intensity at which no failure has a chance of 1 less the confidence.
 *
 * @param form any model of that shape
 */
record FaultlessFleet(IntensityFitter fitter, List<History> fleet, IntensityModel form, double shape)
        implements ModelFit<IntensityModel> {

    /** Empty unless the scale is all that is unknown. */
    static Optional<FaultlessFleet> of(IntensityFitter fitter, List<History> fleet) {
        PhaseSelector selector = fitter.selector();
        OptionalDouble shape = selector.assumptions().valueOf(IntensityParameter.SHAPE);
        boolean lacksOnlyScale = selector.parameters(selector.form()) == 1
                && selector.rows(selector.form()).size() == (shape.isPresent() ? 2 : 1)
                && fitter.covariates().isEmpty();
        double oldest = fleet.stream().mapToDouble(History::end).max().orElseThrow();
        return Optional.of(shape.orElse(1))
                .filter(known -> lacksOnlyScale)
                .map(known -> new FaultlessFleet(
                        fitter,
                        fleet,
                        shape.isPresent()
                                ? new PowerLawModel(known, oldest)
                                : BathtubModel.of(oldest, Early.ABSENT, WearOut.ABSENT),
                        known));
    }

    /** The model under which the whole fleet is expected to have had so many failures. */
    private IntensityModel expecting(double failures) {
        double ofForm = fleet.stream()
                .mapToDouble(system -> SystemState.after(system, form).expected())
                .sum();
        return form.stretched(Math.pow(ofForm / failures, 1 / shape));
    }

    /** The coordinate is the failures expected, of which the log-likelihood is the negative. */
    @Override
    public Fit<IntensityModel> maximum() {
        var likelihood = new Likelihood<IntensityModel>() {
            @Override
            public Bounds bounds() {
                return Bounds.between(1e-9, Double.POSITIVE_INFINITY);
            }

            @Override
            public Expansion expand(double[] point) {
                return new Expansion(-point[0], new double[] {-1}, new double[1][1]);
            }

            @Override
            public IntensityModel model(double[] point) {
                return expecting(point[0]);
            }
        };
        return Fit.of(likelihood, List.of(new double[1]));
    }

    @Override
    public Summary summary() {
        return Summary.of(fitter.modelName(), Require.id(Algorithm.DIRECT), fleet.size(), 0, maximum());
    }

    @Override
    public double oldestAge() {
        return fleet.stream().mapToDouble(History::end).max().orElseThrow();
    }

    @Override
    public Optional<Resampling<IntensityModel>> resampling() {
        throw new InputException(
                "There are no failures, so a bootstrap has nothing to draw from.",
                FitSettings.PROFILE_LIMITS + " give the exact one-sided limit.");
    }

    @Override
    public Uncertainty<IntensityModel> likelihoodLimits(IntervalMethod method, double confidence, Execution execution) {
        IntensityModel atLimit = expecting(-Math.log1p(-confidence));
        return new Uncertainty<>() {
            @Override
            public IntensityModel model() {
                return atLimit;
            }

            @Override
            public Estimate estimate(Quantity<IntensityModel> quantity) {
                double limit = quantity.value(atLimit);
                double trend = quantity.transformed().applyAsDouble(atLimit.stretched(2))
                        - quantity.transformed().applyAsDouble(atLimit);
                if (!(Math.abs(trend) > 0)) {
                    return Estimate.certain(limit);
                }
                double end = quantity.scale().back(trend * Double.POSITIVE_INFINITY);
                return new Estimate(
                        Double.NaN, Double.NaN, Math.min(limit, end), Math.max(limit, end), Estimate.Status.REGULAR);
            }

            /** The limits at evenly spread levels of confidence. */
            @Override
            public List<IntensityModel> draws(int count, long seed) {
                return IntStream.range(0, count)
                        .mapToObj(i -> expecting(-Math.log((i + 0.5) / count)))
                        .toList();
            }
        };
    }

    @Override
    public GroupFit<IntensityModel> describe(Estimation<IntensityModel> estimation, Execution execution) {
        List<NamedQuantity<IntensityModel>> rows = IntensityParameter.of(form).stream()
                .map(parameter -> new NamedQuantity<>(FitTables.NO_COMPONENT, parameter.id(), parameter.quantity()))
                .toList();
        var group = new GroupFit<>(
                estimation, ParameterEstimates.of(rows, estimation.uncertainty(), execution), oldestAge());
        new IntensityTables<>(estimation.uncertainty(), fitter.settings(), execution).addTo(group, estimation);
        String level = Text.percent(estimation.settings().confidence());
        return group.finding(
                        "No system failed. With %s confidence, the mean time between failures at age %s is at least %s."
                                .formatted(
                                        level,
                                        Text.number(oldestAge()),
                                        Text.number(1 / estimation.model().intensity(oldestAge()))))
                .warning("With no failures there are no estimates, only one-sided " + level
                        + " limits, which hold if the"
                        + " assumed shape does. The saved model lies at those limits,"
                        + " so a forecast from it is an upper limit.");
    }
}
