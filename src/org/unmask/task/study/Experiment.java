package org.unmask.task.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.kind.study.StudiedModel;
import org.unmask.message.EstimationException;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.table.Table;
import org.unmask.task.simulate.Scenario;

/** One scenario of a study: it simulates a data set, fits it, and compares the fit with the truth. */
final class Experiment<M> {
    /** Reliability is compared at this many evenly spaced ages, up to the scenario's horizon. */
    private static final int CURVE_POINTS = 50;

    /** A quantity that is studied, with its true value. */
    record Truth(String component, String parameter, double value) {}

    private final Scenario<?> scenario;
    private final StudiedModel<M> subject;
    private final List<Double> ages;
    private final double horizon;
    private final List<Truth> truths = new ArrayList<>();
    private final Map<List<String>, Integer> places = new HashMap<>();
    private final List<String> components;
    private final double[][] trueCurves;

    Experiment(Scenario<?> scenario, StudiedModel<M> subject, StudySettings settings) {
        this.scenario = scenario;
        this.subject = subject;
        this.ages = settings.ages();
        this.horizon = scenario.horizon();
        M model = subject.truth();
        List<String> chosen = chosen(settings.quantities(), subject.targets(model));
        for (NamedQuantity<M> target : targets(model)) {
            double value = target.quantity().value(model);
            if (Double.isFinite(value)
                    && (chosen.contains(target.parameter())
                            || target.parameter().startsWith(StudiedModel.RELIABILITY))) {
                places.put(List.of(target.component(), target.parameter()), truths.size());
                truths.add(new Truth(target.component(), target.parameter(), value));
            }
        }
        components = subject.reliabilities(model, horizon).stream()
                .map(NamedQuantity::component)
                .toList();
        trueCurves = curves(model);
    }

    private static <M> List<String> chosen(List<String> wanted, List<NamedQuantity<M>> targets) {
        List<String> known =
                targets.stream().map(NamedQuantity::parameter).distinct().toList();
        for (String name : wanted) {
            Require.that(
                    known.contains(name), StudySettings.QUANTITIES, "among " + Text.list(known), Text.quoted(name));
        }
        return wanted.isEmpty() ? known : wanted;
    }

    StudiedModel<M> subject() {
        return subject;
    }

    List<Truth> truths() {
        return truths;
    }

    /** Those whose reliability is compared. */
    List<String> components() {
        return components;
    }

    private List<NamedQuantity<M>> targets(M model) {
        List<NamedQuantity<M>> targets = new ArrayList<>(subject.targets(model));
        for (double age : ages) {
            for (NamedQuantity<M> target : subject.reliabilities(model, age)) {
                String name = target.parameter() + "(" + Text.exact(age) + ")";
                targets.add(new NamedQuantity<>(target.component(), name, target.quantity()));
            }
        }
        return targets;
    }

    /** Each component's reliability on the grid; null for one that the model lacks. */
    private double[][] curves(M model) {
        double[][] curves = new double[components.size()][];
        for (int point = 0; point < CURVE_POINTS; point++) {
            for (NamedQuantity<M> target : subject.reliabilities(model, horizon * (point + 1) / CURVE_POINTS)) {
                int place = components.indexOf(target.component());
                if (place >= 0) {
                    curves[place] = point == 0 ? new double[CURVE_POINTS] : curves[place];
                    curves[place][point] = target.quantity().value(model);
                }
            }
        }
        return curves;
    }

    /** What each method makes of the data set with this seed. A fault in simulating it stops the study. */
    List<Trial> run(long seed, List<StudyMethod> methods, Execution execution) {
        long failures = scenario.failures(seed, execution);
        Table data = scenario.data(seed, false, execution);
        List<Trial> trials = new ArrayList<>();
        for (StudyMethod method : methods) {
            try {
                var fitted = subject.fit(data, method.fit().withSeed(seed), method.bayes(), execution);
                String fault = fitted.summary().converged() ? "" : "The estimation did not converge.";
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

    private Trial fill(Trial trial, StudiedModel.Fitted<M> fitted, Execution execution) {
        for (NamedQuantity<M> target : targets(fitted.model())) {
            Integer place = places.get(List.of(target.component(), target.parameter()));
            if (place != null && !fitted.withheld().contains(target.component())) {
                execution.checkCancelled();
                trial.set(place, fitted.estimator().apply(target));
            }
        }
        for (Entry entry : fitted.others()) {
            Integer place = places.get(List.of(entry.component(), entry.parameter()));
            if (place != null) {
                trial.set(place, entry.estimate());
            }
        }
        double[][] curves = curves(fitted.model());
        for (int i = 0; i < curves.length; i++) {
            if (curves[i] != null && !fitted.withheld().contains(components.get(i))) {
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
