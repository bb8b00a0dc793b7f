package org.unmask.task.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.life.Family;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.masked.MaskedSettings;
import org.unmask.setting.Require;

/**
 * What study mode adds to the Simulator's settings.
 *
 * @param factors every combination of their values is a scenario; with none there is one
 * @param dataSets how many are simulated and fitted in each scenario
 * @param quantities names in the {@code parameter} column, such as {@code b10}; empty for all
 * @param ages where reliability is studied too
 */
public record StudySettings(
        List<Factor> factors,
        int dataSets,
        Fitting fitting,
        double confidence,
        List<String> quantities,
        List<Double> ages) {
    public static final StudySettings DEFAULTS = new StudySettings(
            List.of(), 200, Fitting.DEFAULTS, FitSettings.DEFAULTS.confidence(), List.of(), List.of());

    private static final int MOST_SCENARIOS = 1000;
    private static final int MOST_DATA_SETS = 100_000;

    /**
     * How each data set is fitted. What does not apply to the kind of data is ignored.
     *
     * @param intervals the methods to compare; if there are none and Bayes is not chosen, the fitting node's default
     * @param bayes if its method is Bayes, the posterior is studied as one more method
     * @param family for srp and masked; if empty, the true one
     * @param knownChangePoints for bathtub: whether the fit is told the true change points
     */
    public record Fitting(
            List<IntervalMethod> intervals,
            int replicates,
            BayesSettings bayes,
            Optional<Family> family,
            boolean knownChangePoints) {

        public static final Fitting DEFAULTS = new Fitting(
                List.of(), MaskedSettings.DEFAULTS.replicates(), BayesSettings.DEFAULTS, Optional.empty(), false);

        public Fitting {
            intervals = intervals.stream().distinct().toList();
        }

        /** Reads methods as users type them: {@code wald, profile}. */
        public static List<IntervalMethod> parseIntervals(String text) {
            return parseNames(text).stream()
                    .map(item -> Require.oneOf(IntervalMethod.class, item, "the interval method (--interval)"))
                    .toList();
        }
    }

    public StudySettings {
        factors = List.copyOf(factors);
        quantities = List.copyOf(quantities);
        Require.between(dataSets, 2, MOST_DATA_SETS, "the number of data sets (--data-sets)");
        ages = new FitSettings(IntervalMethod.WALD, confidence, ages, 0)
                .ages().stream().distinct().toList();
        if (factors.stream().map(Factor::key).distinct().count() < factors.size()) {
            throw new InputException("A setting is varied twice (--vary).", "Give all its values in one list.");
        }
        if (factors.stream().mapToDouble(f -> f.values().size()).reduce(1, (a, b) -> a * b) > MOST_SCENARIOS) {
            throw new InputException(
                    "The study would have more than " + Text.count(MOST_SCENARIOS, "scenario") + ".",
                    "Vary fewer settings, or give fewer values (--vary).");
        }
    }

    /** Reads quantities as users type them: {@code shape, b10}. */
    public static List<String> parseNames(String text) {
        return Arrays.stream(text.toLowerCase(Locale.ROOT).split("[,;\\s]+"))
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
