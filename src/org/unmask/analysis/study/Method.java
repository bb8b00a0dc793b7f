package org.unmask.analysis.study;

import java.util.ArrayList;
import java.util.List;
import org.unmask.analysis.bayes.BayesSettings;
import org.unmask.analysis.fit.FitSettings;
import org.unmask.analysis.fit.Interval;
import org.unmask.analysis.simulate.Kind;
import org.unmask.analysis.table.Require;

/** One way of getting estimates and limits, under its name in the tables. */
record Method(String name, FitSettings fit, BayesSettings bayes) {
    /** Those that the settings ask for, each checked against what the node offers. */
    static List<Method> all(StudySettings settings, Kind kind, Interval usual) {
        BayesSettings bayes = settings.fitting().bayes();
        var common = new FitSettings(usual, settings.confidence(), List.of(), 0);
        List<Interval> intervals = settings.fitting().intervals();
        List<Method> methods = new ArrayList<>();
        for (Interval interval : intervals.isEmpty() && !bayes.isBayes() ? List.of(usual) : intervals) {
            methods.add(new Method(Require.id(interval), common.withInterval(interval), BayesSettings.DEFAULTS));
        }
        if (bayes.isBayes()) {
            Require.that(
                    kind == Kind.SRP || kind == Kind.MASKED,
                    "the method (--method)",
                    "ml for " + Require.id(kind) + " data",
                    Require.id(bayes.method()));
            methods.add(new Method(Require.id(bayes.method()), common, bayes));
        }
        if (kind != Kind.MASKED) {
            methods.forEach(method -> method.fit.refuseBootstrap());
        }
        return methods;
    }
}
