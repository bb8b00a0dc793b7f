package org.unmask.task.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.unmask.inference.FixedValues;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;

/**
 * What study mode adds to the Simulator's settings.
 *
 * @param factors every combination of their values is a scenario; with none there is one
 * @param dataSets how many are simulated and fitted in each scenario
 * @param quantities names in the {@code parameter} column, such as {@code b10}; empty for all
 * @param ages where reliability is studied too
 */
public record StudySettings(
        List<Factor> factors, int dataSets, List<StudyMethod> methods, List<String> quantities, List<Double> ages) {
    public static final Setting<Boolean> STUDY = Setting.of("--study", "Run a study")
            .help("Simulate and fit many data sets, and report how good the estimates are. The options from "
                    + Factor.VARY.flag() + " to " + BayesSettings.THINNING.flag() + " belong to it.")
            .called("the study")
            .onOff();

    public static final Setting<Integer> DATA_SETS = Setting.of("--data-sets N", "Data sets")
            .help("Data sets in each scenario.")
            .called("the number of data sets")
            .whole(200, 2, 100_000);

    public static final Setting<List<IntervalMethod>> INTERVALS = Setting.of("--interval LIST", "Interval methods")
            .help("The methods to compare, as in wald,profile,bca (default: that of the fit).")
            .called("the interval method")
            .parsed(
                    "",
                    (text, setting) -> words(text)
                            .map(word -> Require.oneOf(IntervalMethod.class, word, setting))
                            .distinct()
                            .toList());

    public static final Setting<List<String>> QUANTITIES = Setting.of("--quantities LIST", "Quantities")
            .help("What to study, as in shape,b10 (default: all that the fit reports).")
            .called("the quantities to study")
            .parsed("", (text, setting) -> words(text).toList());

    public static final Setting<List<Double>> AGES = Setting.of("--at AGES", "Ages for reliability")
            .help("Study reliability at these ages too, as in 365,730.")
            .numbers(Require::nonNegative);

    /** Those that only apply to a study. Every kind's own are among them, and other kinds ignore them. */
    public static final List<Setting<?>> ALL = Setting.join(
            List.of(Factor.VARY, DATA_SETS, INTERVALS),
            List.of(FitSettings.REPLICATES, FitSettings.CONFIDENCE, QUANTITIES, AGES, FixedValues.FIX),
            ModelKinds.all().stream()
                    .flatMap(kind -> kind.studySettings().stream())
                    .toList(),
            BayesSettings.ALL);

    private static final int MOST_SCENARIOS = 1000;

    /** One way of getting estimates and limits, under its name in the tables. */
    record StudyMethod(String name, FitSettings fit, BayesSettings bayes) {}

    public StudySettings {
        String vary = Factor.VARY.option();
        if (factors.stream().map(Factor::key).distinct().count() < factors.size()) {
            throw new InputException("A setting is varied twice (" + vary + ").", "Give all its values in one list.");
        }
        if (factors.stream().mapToDouble(f -> f.values().size()).reduce(1, (a, b) -> a * b) > MOST_SCENARIOS) {
            throw new InputException(
                    "The study would have more than " + Text.count(MOST_SCENARIOS, "scenario") + ".",
                    "Vary fewer settings, or give fewer values (" + vary + ").");
        }
    }

    static StudySettings of(Settings settings) {
        List<Double> ages = settings.get(AGES).stream().distinct().toList();
        return new StudySettings(
                settings.get(Factor.VARY), settings.get(DATA_SETS), methods(settings), settings.get(QUANTITIES), ages);
    }

    /** One for each kind of interval, and the posterior if Bayes is chosen. With neither, the fit's default. */
    private static List<StudyMethod> methods(Settings settings) {
        FitSettings fit = FitSettings.of(settings);
        BayesSettings bayes = BayesSettings.of(settings);
        BayesSettings likelihood = bayes.with(BayesSettings.Method.ML, prior -> false);
        List<IntervalMethod> chosen = settings.get(INTERVALS);
        List<StudyMethod> methods = new ArrayList<>();
        for (IntervalMethod interval : chosen.isEmpty() && !bayes.isBayes() ? List.of(fit.interval()) : chosen) {
            String name = Require.id(interval);
            methods.add(new StudyMethod(name, FitSettings.of(settings.with(FitSettings.INTERVAL, name)), likelihood));
        }
        if (bayes.isBayes()) {
            methods.add(new StudyMethod(Require.id(bayes.method()), fit, bayes));
        }
        return methods;
    }

    FixedValues fixed() {
        return methods.get(0).fit().fixed();
    }

    double confidence() {
        return methods.get(0).fit().confidence();
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.toLowerCase(Locale.ROOT).split("[,;\\s]+")).filter(item -> !item.isEmpty());
    }
}
