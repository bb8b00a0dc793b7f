package org.unmask.model.bathtub;

import static org.unmask.model.bathtub.BathtubSettings.GAMMA0;
import static org.unmask.model.bathtub.BathtubSettings.GAMMA1;
import static org.unmask.model.bathtub.BathtubSettings.MODEL;
import static org.unmask.model.bathtub.BathtubSettings.REPAIR;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unmask.data.history.History;
import org.unmask.data.history.HistoryReader;
import org.unmask.data.history.HistoryRoles;
import org.unmask.data.history.HistorySettings;
import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.inference.FixedValues;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.ModelFit;
import org.unmask.message.EstimationException;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.ChangePoint;
import org.unmask.model.bathtub.estimation.FleetFit;
import org.unmask.model.bathtub.estimation.IntensityAssumptions;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.model.bathtub.estimation.PhaseSelector;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.model.bathtub.estimation.SystemState;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Table;

/** Reads histories of repaired systems, and fits one form of intensity to them. */
record IntensityFitter(Settings settings, HistorySettings history, CovariateSettings covariates, PhaseSelector selector)
        implements Fitter<List<History>, IntensityModel> {
    static IntensityFitter of(Settings settings) {
        IntensityForm form = settings.get(MODEL);
        var covariates = CovariateSettings.of(settings);
        var assumptions = new IntensityAssumptions(
                settings.get(BathtubSettings.MAX_BETA2),
                settings.get(BathtubSettings.FRAILTY),
                settings.get(REPAIR),
                settings.get(FixedValues.FIX));
        if (assumptions.repair() != RepairEffect.MINIMAL && form != IntensityForm.POWER_LAW) {
            throw new InputException(
                    "Imperfect repair (%s) needs the power law."
                            .formatted(REPAIR.option(Require.id(assumptions.repair()))),
                    "Choose " + MODEL.option("power-law") + ", or leave repairs minimal.");
        }
        boolean hasEm = form != IntensityForm.POWER_LAW && assumptions.isPlain() && covariates.isEmpty();
        var selector = new PhaseSelector(
                form,
                hasEm ? settings.get(BathtubSettings.METHOD) : Algorithm.DIRECT,
                givenChangePoints(settings),
                settings.get(BathtubSettings.MIN_PHASE_FAILURES),
                settings.get(BathtubSettings.MIN_PHASE_GAIN),
                assumptions);
        FixedIntensity.requireValid(assumptions);
        var fitter = new IntensityFitter(
                settings, HistorySettings.of(settings).withCovariates(covariates.columns()), covariates, selector);
        if (settings.get(FitSettings.INTERVAL).isBootstrap()) {
            fitter.requireSmooth();
        }
        return fitter;
    }

    private static Map<ChangePoint, Double> givenChangePoints(Settings settings) {
        Map<ChangePoint, Double> given = new EnumMap<>(ChangePoint.class);
        FixedIntensity.changePoint(settings, GAMMA0, IntensityParameter.GAMMA0)
                .ifPresent(age -> given.put(ChangePoint.GAMMA0, age));
        FixedIntensity.changePoint(settings, GAMMA1, IntensityParameter.GAMMA1)
                .ifPresent(age -> given.put(ChangePoint.GAMMA1, age));
        double end = given.getOrDefault(ChangePoint.GAMMA0, 0.0);
        double start = given.getOrDefault(ChangePoint.GAMMA1, end);

        if (end > start) {
            throw new InputException(
                    "Early failures cannot end (%s) at %s, after wear-out begins (%s) at %s."
                            .formatted(GAMMA0.option(), Text.exact(end), GAMMA1.option(), Text.exact(start)),
                    "Swap the two, or leave one out to have it estimated.");
        }
        return given;
    }

    @Override
    public String modelName() {
        return BathtubFormat.name(
                selector.form(),
                selector.assumptions().repair(),
                selector.assumptions().frailty());
    }

    @Override
    public Fields check(List<Column> columns) {
        return Fields.find(HistoryRoles.ALL, history.columns(), columns);
    }

    @Override
    public List<Group<List<History>>> read(Table input, Execution execution) {
        return HistoryReader.read(
                input, check(input.columns()), history, new HistoryReader.Maintenance.Repaired(), execution);
    }

    @Override
    public ModelFit<IntensityModel> maximise(List<History> fleet, long seed, Execution execution) {
        Optional<FaultlessFleet> faultless =
                fleet.stream().allMatch(system -> system.failureCount() == 0) && isObserved(fleet)
                        ? FaultlessFleet.of(this, fleet)
                        : Optional.empty();
        if (faultless.isPresent()) {
            requireKnownNames(DesignMatrix.NONE);
            return faultless.get();
        }
        return fit(fleet, execution);
    }

    /** The fit to a fleet with failures. */
    IntensityFit fit(List<History> fleet, Execution execution) {
        HistoryReader.requireFailures(fleet);
        if (!isObserved(fleet)) {
            throw new EstimationException(
                    "No system was observed for any length of time. Check the ends and entries of observation.");
        }
        if (selector.form().hasEarlyPhase() || selector.form() == IntensityForm.POWER_LAW) {
            fleet.forEach(IntensityFitter::refuseFailureWhenNew);
        }
        if (selector.assumptions().repair() != RepairEffect.MINIMAL) {
            fleet.forEach(IntensityFitter::requireComplete);
        }
        if (selector.assumptions().frailty()
                && !selector.isHeld(IntensityParameter.FRAILTY_VARIANCE)
                && fleet.size() < 2) {
            throw new EstimationException(
                    "One system cannot show how systems differ. Add systems, or fit without frailty ("
                            + BathtubSettings.FRAILTY.option() + ").");
        }
        DesignMatrix design = covariates.design(fleet);
        requireKnownNames(design);
        return new IntensityFit(this, fleet, design, FleetFit.of(selector, fleet, design, execution));
    }

    private static boolean isObserved(List<History> fleet) {
        return fleet.stream().flatMap(system -> system.windows().stream()).anyMatch(window -> window.length() > 0);
    }

    private void requireKnownNames(DesignMatrix design) {
        Stream<String> own = selector.rows(selector.form()).stream().map(IntensityParameter::id);
        FixedIntensity.requireAmong(selector.assumptions().fixed(), Stream.concat(own, design.effectNames().stream()));
    }

    /** Refuses a bootstrap where the likelihood has kinks in something that is estimated. */
    void requireSmooth() {
        List<ChangePoint> points = selector.form().changePoints();
        if (!selector.given().keySet().containsAll(points) || !points.isEmpty() && !covariates.isEmpty()) {
            throw new InputException(
                    "A bootstrap (%s) is not valid for change points that are estimated, or that covariates move."
                            .formatted(FitSettings.INTERVAL.option()),
                    FitSettings.PROFILE_LIMITS + " allow for them. Or choose the power law, or give the change points ("
                            + GAMMA0.option() + ", " + GAMMA1.option() + ") and no covariates.");
        }
    }

    static void requireComplete(History history) {
        if (!SystemState.isComplete(history)) {
            throw new InputException(
                    "System %s entered late, has a gap, or has failures that are only counted, but imperfect repair"
                                    .formatted(Text.quoted(history.system()))
                            + " needs the age of every repair since a system was new.",
                    "Complete or remove its record, or fit with minimal repairs.");
        }
    }

    private static void refuseFailureWhenNew(History history) {
        if (history.failures().length > 0 && history.failures()[0] == 0) {
            throw new InputException(
                    "System %s has a failure at age 0, where an intensity that starts high is infinite."
                            .formatted(Text.quoted(history.system())),
                    "Give such failures a small age, such as half a day, or choose no-early as " + MODEL + ".");
        }
    }
}
