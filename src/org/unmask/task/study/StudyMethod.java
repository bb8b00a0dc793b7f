package org.unmask.task.study;

import java.util.ArrayList;
import java.util.List;
import org.unmask.kind.ModelKind;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.setting.Require;
import org.unmask.task.fit.FitAnalysis;

/** One way of getting estimates and limits, under its name in the tables. */
record StudyMethod(String name, FitSettings fit, BayesSettings bayes) {
    /** Those that the settings ask for, each checked against what the node offers. */
    static List<StudyMethod> all(StudySettings settings, ModelKind<?, ?> kind) {
        BayesSettings bayes = settings.bayes();
        BayesSettings likelihood = bayes.with(BayesSettings.Method.ML, prior -> false);
        List<IntervalMethod> intervals = settings.intervals().isEmpty() && !bayes.isBayes()
                ? List.of(settings.fit().interval())
                : settings.intervals();
        List<StudyMethod> methods = new ArrayList<>();
        intervals.forEach(interval ->
                methods.add(new StudyMethod(Require.id(interval), settings.fit().withInterval(interval), likelihood)));
        if (bayes.isBayes()) {
            methods.add(new StudyMethod(Require.id(bayes.method()), settings.fit(), bayes));
        }
        methods.forEach(method -> FitAnalysis.requireOffered(kind, method.fit, method.bayes));
        return methods;
    }
}
