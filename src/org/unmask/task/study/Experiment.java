package org.unmask.task.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.inference.Model;
import org.unmask.inference.Quantity;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.ModelKind;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.kind.study.StudiedModel;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Outcome;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.fit.Inference;
import org.unmask.task.simulate.ModelSource;
import org.unmask.task.simulate.Scenario;
import org.unmask.task.study.StudySettings.StudyMethod;

/** One scenario of a study: it simulates a data set, fits it, and compares the fit with the truth. */
final class Experiment<D, M extends Model> {
    /** Reliability is compared at this many evenly spaced ages, up to the scenario's horizon. */
    private static final int CURVE_POINTS = 50;

    private final GridPoint point;
    private final Scenario scenario;
    private final StudiedModel<D, M> studied;
    private final StudySettings settings;
    private final double horizon;
    private final List<Score.Truth> truths = new ArrayList<>();
    private final Map<List<String>, Integer> places = new HashMap<>();
    private final List<String> components;
    private final double[][] trueCurves;

    private Experiment(
            GridPoint point, Scenario scenario, M model, StudiedModel<D, M> studied, StudySettings settings) {
        this.point = point;
        this.scenario = scenario;
        this.studied = studied;
        this.settings = settings;
        horizon = scenario.horizon();
        List<String> chosen = chosenParameters(model);
        for (NamedQuantity<M> named : quantities(model)) {
            double value = named.quantity().value(model);
            if (Double.isFinite(value)
                    && !settings.fixed().holds(named.component(), named.parameter())
                    && (chosen.contains(named.parameter()) || named.parameter().startsWith(StudiedModel.RELIABILITY))) {
                places.put(List.of(named.component(), named.parameter()), truths.size());
                truths.add(new Score.Truth(named.component(), named.parameter(), value));
            }
        }
        components = studied.reliabilities(model, horizon).stream()
                .map(NamedQuantity::component)
                .toList();
        trueCurves = curves(model);
    }

    /** The source has the point's values already. */
    static <M extends Model> Experiment<?, M> of(
            GridPoint point, ModelSource<M> source, Settings entered, StudySettings settings) {
        var scenario = new Scenario(source);
        M model = source.model();
        requireOffered(
                source.kind(), CovariateSettings.COVARIATE, !model.effects().isEmpty());
        requireOffered(
                source.kind(), FixedValues.FIX, !entered.get(FixedValues.FIX).isEmpty());
        Settings forFit = source.covariates().forFit(entered);
        return new Experiment<>(
                point, scenario, model, source.kind().study(model, scenario.horizon(), forFit), settings);
    }

    private static void requireOffered(ModelKind<?, ?> kind, Setting<?> setting, boolean isUsed) {
        if (isUsed && !kind.fitOffer().settings().contains(setting)) {
            throw new InputException(kind.title() + " does not take " + setting + ".", "Study the model without it.");
        }
    }

    /** The node's own quantities, and the effects. */
    private List<NamedQuantity<M>> parameters(M model) {
        List<NamedQuantity<M>> all = new ArrayList<>(studied.quantities(model));
        Effects effects = model.effects();
        List<String> names = effects.names();
        for (String component : effects.components()) {
            for (String name : names) {
                int place = effects.place(component, names.indexOf(name));
                all.add(new NamedQuantity<>(component, name, Quantity.effect(place)));
            }
        }
        return all;
    }

    private List<String> chosenParameters(M model) {
        List<String> known = parameters(model).stream()
                .map(NamedQuantity::parameter)
                .distinct()
                .toList();
        String expected = "among " + Text.list(known);
        for (String name : settings.quantities()) {
            Require.that(
                    known.stream().anyMatch(name::equalsIgnoreCase),
                    StudySettings.QUANTITIES,
                    expected,
                    Text.quoted(name));
        }
        return known.stream()
                .filter(name -> settings.quantities().isEmpty()
                        || settings.quantities().stream().anyMatch(name::equalsIgnoreCase))
                .toList();
    }

    int quantityCount() {
        return truths.size();
    }

    private List<NamedQuantity<M>> quantities(M model) {
        List<NamedQuantity<M>> quantities = parameters(model);
        for (double age : settings.ages()) {
            for (NamedQuantity<M> named : studied.reliabilities(model, age)) {
                String name = named.parameter() + "(" + Text.exact(age) + ")";
                quantities.add(new NamedQuantity<>(named.component(), name, named.quantity()));
            }
        }
        return quantities;
    }

    /** Each component's reliability on the grid; null for one that the model lacks. */
    private double[][] curves(M model) {
        double[][] curves = new double[components.size()][];
        for (int k = 0; k < CURVE_POINTS; k++) {
            for (NamedQuantity<M> named : studied.reliabilities(model, horizon * (k + 1) / CURVE_POINTS)) {
                int place = components.indexOf(named.component());
                if (place >= 0) {
                    curves[place] = k == 0 ? new double[CURVE_POINTS] : curves[place];
                    curves[place][k] = named.quantity().value(model);
                }
            }
        }
        return curves;
    }

    /** What each method makes of the data set with this seed. A fault in simulating it stops the study. */
    List<Trial> run(long seed, Execution execution) {
        long failures = scenario.failures(seed, execution);
        Table data = scenario.data(seed, false, execution);
        Fitter<D, M> fitter = studied.fitter();
        List<Trial> trials = new ArrayList<>();
        for (StudyMethod method : settings.methods()) {
            var fit = Outcome.of(method.name(), () -> trial(fitter, method, data, seed, failures, execution));
            trials.add(
                    fit.value().orElseGet(() -> blank(fit.fault().orElseThrow().problem(), failures)));
        }
        return trials;
    }

    /** Scores each method, given what {@link #run} returned for each data set. */
    List<TrialSeries> score(List<List<Trial>> byDataSet) {
        List<TrialSeries> all = new ArrayList<>();
        for (StudyMethod method : settings.methods()) {
            int place = all.size();
            List<Trial> trials = byDataSet.stream().map(each -> each.get(place)).toList();
            List<Score> scores = IntStream.range(0, truths.size())
                    .mapToObj(i -> Score.of(trials, i, truths.get(i), components))
                    .toList();
            all.add(new TrialSeries(point, method.name(), trials, scores, Score.overall(trials, scores)));
        }
        return all;
    }

    private Trial blank(String fault, long failures) {
        return Trial.blank(fault, failures, truths.size(), components.size());
    }

    private Trial trial(
            Fitter<D, M> fitter, StudyMethod method, Table data, long seed, long failures, Execution execution) {
        D group = fitter.read(data, execution).get(0).data();
        Inference<M> fitted = Inference.of(fitter, group, method.fit().withSeed(seed), method.bayes(), execution);
        Estimation<M> estimation = fitted.estimation();
        Trial trial = blank(estimation.summary().converged() ? "" : "The estimation did not converge.", failures);
        Set<String> assumed = fitted.fit().assumedComponents(estimation);
        for (NamedQuantity<M> named : quantities(estimation.model())) {
            Integer place = places.get(List.of(named.component(), named.parameter()));
            if (place != null && !assumed.contains(named.component())) {
                execution.checkCancelled();
                trial.set(place, fitted.fit().estimate(named, estimation));
            }
        }
        for (Entry entry : fitted.fit().omittedComponents(estimation, execution)) {
            Integer place = places.get(List.of(entry.component(), entry.parameter()));
            if (place != null) {
                trial.set(place, entry.estimate());
            }
        }
        double[][] curves = curves(estimation.model());
        for (int i = 0; i < curves.length; i++) {
            if (curves[i] != null && !assumed.contains(components.get(i))) {
                double sum = 0;
                for (int k = 0; k < CURVE_POINTS; k++) {
                    sum += Math.abs(curves[i][k] - trueCurves[i][k]);
                }
                trial.reliabilityErrors()[i] = sum / CURVE_POINTS;
            }
        }
        return trial;
    }
}
