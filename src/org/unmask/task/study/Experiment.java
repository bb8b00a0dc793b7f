package org.unmask.task.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.kind.study.StudiedModel;
import org.unmask.message.EstimationException;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.fit.Inference;
import org.unmask.task.simulate.Scenario;

/** One scenario of a study: it simulates a data set, fits it, and compares the fit with the truth. */
final class Experiment<D, M extends Model> {
    /** Reliability is compared at this many evenly spaced ages, up to the scenario's horizon. */
    private static final int CURVE_POINTS = 50;

    /** A quantity that is studied, with its true value. */
    record Truth(String component, String parameter, double value) {}

    private final Scenario<?> scenario;
    private final StudiedModel<D, M> studied;
    private final List<Double> ages;
    private final double horizon;
    private final List<Truth> truths = new ArrayList<>();
    private final Map<List<String>, Integer> places = new HashMap<>();
    private final List<String> components;
    private final double[][] trueCurves;

    private Experiment(Scenario<M> scenario, StudiedModel<D, M> studied, StudySettings settings) {
        this.scenario = scenario;
        this.studied = studied;
        this.ages = settings.ages();
        this.horizon = scenario.horizon();
        M model = scenario.model();
        List<String> chosen = chosen(settings.quantities(), studied.quantities(model));
        for (NamedQuantity<M> named : quantities(model)) {
            double value = named.quantity().value(model);
            if (Double.isFinite(value)
                    && (chosen.contains(named.parameter()) || named.parameter().startsWith(StudiedModel.RELIABILITY))) {
                places.put(List.of(named.component(), named.parameter()), truths.size());
                truths.add(new Truth(named.component(), named.parameter(), value));
            }
        }
        components = studied.reliabilities(model, horizon).stream()
                .map(NamedQuantity::component)
                .toList();
        trueCurves = curves(model);
    }

    static <M extends Model> Experiment<?, M> of(Scenario<M> scenario, Settings entered, StudySettings settings) {
        return new Experiment<>(
                scenario, scenario.kind().study(scenario.model(), scenario.horizon(), entered), settings);
    }

    private static <M> List<String> chosen(List<String> wanted, List<NamedQuantity<M>> quantities) {
        List<String> known =
                quantities.stream().map(NamedQuantity::parameter).distinct().toList();
        for (String name : wanted) {
            Require.that(
                    known.contains(name), StudySettings.QUANTITIES, "among " + Text.list(known), Text.quoted(name));
        }
        return wanted.isEmpty() ? known : wanted;
    }

    List<Truth> truths() {
        return truths;
    }

    /** Those whose reliability is compared. */
    List<String> components() {
        return components;
    }

    private List<NamedQuantity<M>> quantities(M model) {
        List<NamedQuantity<M>> quantities = new ArrayList<>(studied.quantities(model));
        for (double age : ages) {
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
        for (int point = 0; point < CURVE_POINTS; point++) {
            for (NamedQuantity<M> named : studied.reliabilities(model, horizon * (point + 1) / CURVE_POINTS)) {
                int place = components.indexOf(named.component());
                if (place >= 0) {
                    curves[place] = point == 0 ? new double[CURVE_POINTS] : curves[place];
                    curves[place][point] = named.quantity().value(model);
                }
            }
        }
        return curves;
    }

    /** What each method makes of the data set with this seed. A fault in simulating it stops the study. */
    List<Trial> run(long seed, List<StudyMethod> methods, Execution execution) {
        long failures = scenario.failures(seed, execution);
        Table data = scenario.data(seed, false, execution);
        Fitter<D, M> fitter = studied.fitter();
        List<Trial> trials = new ArrayList<>();
        for (StudyMethod method : methods) {
            try {
                D group = fitter.read(data, execution).get(0).data();
                Inference<M> fitted =
                        Inference.of(fitter, group, method.fit().withSeed(seed), method.bayes(), execution);
                String fault = fitted.estimation().summary().converged() ? "" : "The estimation did not converge.";
                trials.add(fill(blank(fault, failures), fitted, execution));
            } catch (InputException fault) {
                trials.add(blank(fault.problem(), failures));
            } catch (EstimationException fault) {
                trials.add(blank(fault.getMessage(), failures));
            }
        }
        return trials;
    }

    private Trial blank(String fault, long failures) {
        return Trial.blank(fault, failures, truths.size(), components.size());
    }

    private Trial fill(Trial trial, Inference<M> fitted, Execution execution) {
        Estimation<M> estimation = fitted.estimation();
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
                for (int point = 0; point < CURVE_POINTS; point++) {
                    sum += Math.abs(curves[i][point] - trueCurves[i][point]);
                }
                trial.reliabilityErrors()[i] = sum / CURVE_POINTS;
            }
        }
        return trial;
    }
}
