package org.unmask.model.bathtub;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.OneSidedFit;
import org.unmask.kind.fit.OneSidedLimits;
import org.unmask.kind.fit.Summary;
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
 */
final class FaultlessFleet extends OneSidedFit<IntensityModel> {
    private final IntensityFitter fitter;
    private final List<History> fleet;
    private final double shape;

    /** Any model of that shape. */
    private final IntensityModel form;

    private FaultlessFleet(IntensityFitter fitter, List<History> fleet, OptionalDouble shape) {
        super("system", IntensityTables.FROM_NEW);
        this.fitter = fitter;
        this.fleet = fleet;
        this.shape = shape.orElse(1);
        this.form = shape.isPresent()
                ? new PowerLawModel(this.shape, oldestAge())
                : BathtubModel.of(oldestAge(), Early.ABSENT, WearOut.ABSENT);
    }

    /** Empty unless the scale is all that is unknown. */
    static Optional<FaultlessFleet> of(IntensityFitter fitter, List<History> fleet) {
        PhaseSelector selector = fitter.selector();
        OptionalDouble shape = selector.assumptions().valueOf(IntensityParameter.SHAPE);
        boolean lacksOnlyScale = selector.parameters(selector.form()) == 1
                && selector.rows(selector.form()).size() == (shape.isPresent() ? 2 : 1)
                && fitter.covariates().isEmpty();
        return lacksOnlyScale ? Optional.of(new FaultlessFleet(fitter, fleet, shape)) : Optional.empty();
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
        return summary(fitter.modelName(), Require.id(Algorithm.DIRECT), fleet.size());
    }

    @Override
    public double oldestAge() {
        return fleet.stream().mapToDouble(History::end).max().orElseThrow();
    }

    @Override
    public Uncertainty<IntensityModel> likelihoodLimits(IntervalMethod method, double confidence, Execution execution) {
        return new OneSidedLimits<>(failures -> expecting(failures[0]), 1, confidence);
    }

    @Override
    protected List<NamedQuantity<IntensityModel>> quantities() {
        return IntensityParameter.of(form).stream()
                .map(IntensityParameter::named)
                .toList();
    }

    /** There is no row of a mean life to speak of; {@link #describe} gives the time between failures for any shape. */
    @Override
    protected boolean hasConstantRate() {
        return false;
    }

    @Override
    public GroupFit<IntensityModel> describe(Estimation<IntensityModel> estimation, Execution execution) {
        GroupFit<IntensityModel> group = super.describe(estimation, execution);
        new IntensityTables<>(estimation.uncertainty(), fitter.settings(), execution).addTo(group);
        return group.finding("At that age the mean time between failures is at least %s."
                .formatted(Text.number(1 / estimation.model().intensity(oldestAge()))));
    }
}
