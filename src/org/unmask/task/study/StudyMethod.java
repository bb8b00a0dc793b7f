package org.unmask.task.study;

import java.util.ArrayList;
import java.util.List;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.setting.Require;

/** One way of getting estimates and limits, under its name in the tables. */
record StudyMethod(String name, FitSettings fit, BayesSettings bayes) {
    /** One for each kind of interval, and the posterior if Bayes is chosen. With neither, the fit's default. */
    static List<StudyMethod> all(List<IntervalMethod> chosen, FitSettings fit, BayesSettings bayes) {
        BayesSettings likelihood = bayes.with(BayesSettings.Method.ML, prior -> false);
        List<IntervalMethod> intervals = chosen.isEmpty() && !bayes.isBayes() ? List.of(fit.interval()) : chosen;
        List<StudyMethod> methods = new ArrayList<>();
        intervals.forEach(
                interval -> methods.add(new StudyMethod(Require.id(interval), fit.withInterval(interval), likelihood)));
        if (bayes.isBayes()) {
            methods.add(new StudyMethod(Require.id(bayes.method()), fit, bayes));
        }
        return methods;
    }
}
