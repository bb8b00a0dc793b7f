package org.unmask.task.study;

import java.util.ArrayList;
import java.util.List;
import org.unmask.kind.ModelKind;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Require;

/** One way of getting estimates and limits, under its name in the tables. */
record StudyMethod(String name, FitSettings fit, BayesSettings bayes) {
    /** Those that the settings ask for, each checked against what the node offers. */
    static List<StudyMethod> all(StudySettings settings, ModelKind<?, ?> kind, IntervalMethod usual) {
        BayesSettings bayes = settings.fitting().bayes();
        var common = new FitSettings(usual, settings.confidence(), List.of(), 0);
        List<IntervalMethod> intervals = settings.fitting().intervals();
        List<StudyMethod> methods = new ArrayList<>();
        for (IntervalMethod interval : intervals.isEmpty() && !bayes.isBayes() ? List.of(usual) : intervals) {
            methods.add(new StudyMethod(Require.id(interval), common.withInterval(interval), BayesSettings.DEFAULTS));
        }
        if (bayes.isBayes()) {
            Require.that(
                    kind == ModelKinds.SRP || kind == ModelKinds.MASKED,
                    BayesSettings.METHOD,
                    "ml for " + kind.id() + " data",
                    Require.id(bayes.method()));
            methods.add(new StudyMethod(Require.id(bayes.method()), common, bayes));
        }
        if (kind != ModelKinds.MASKED) {
            methods.forEach(method -> method.fit.refuseBootstrap());
        }
        return methods;
    }
}
