package org.unmask.kind.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.history.AgeSpan;
import org.unmask.data.history.History;
import org.unmask.data.history.PeriodCount;
import org.unmask.execution.Execution;
import org.unmask.kind.select.BinEdges;
import org.unmask.kind.select.CountBins;
import org.unmask.kind.select.CountBins.Stretch;
import org.unmask.message.Text;

/**
 * Runs the checks of {@link FittedHistories}. Each compares counts with the integral of the fitted intensity, which
 * holds whatever the windows, and however the intensity depends on a system's past. Where systems differ, each one's
 * intensity is first multiplied by its own factor, so that the other two checks do not repeat that finding.
 */
final class HistoryCheck {
    /** Of each of the three checks. */
    private static final double LEVEL = 0.015;

    /** An even sample of systems with about so many failures shows any misfit that matters. */
    private static final int MOST_FAILURES = 50_000;

    private static final int FEWEST_SAMPLED = 1000;

    private final FittedHistories fitted;
    private final Execution execution;
    private final List<History> systems;
    private final int[] failures;
    private final double[] expected;
    private final Overdispersion unlike;

    HistoryCheck(FittedHistories fitted, long allFailures, Execution execution) {
        this.fitted = fitted;
        this.execution = execution;
        systems = allFailures < BinEdges.Tally.ENOUGH ? fitted.fleet() : sample(fitted.fleet(), allFailures);
        failures = systems.stream().mapToInt(History::failureCount).toArray();
        expected = systems.stream().mapToDouble(this::expectedInWindows).toArray();
        unlike = fitted.frailtyVariance().isPresent()
                ? new Overdispersion(fitted.frailtyVariance().getAsDouble())
                : Overdispersion.test(failures, expected, LEVEL);
    }

    /** It is in the order of the content, so that it does not depend on that of the rows. */
    private static List<History> sample(List<History> fleet, long failures) {
        int stride = (int) Math.max(1, Math.min(failures / MOST_FAILURES, fleet.size() / FEWEST_SAMPLED));
        List<History> sorted = fleet.stream().sorted(History.BY_CONTENT).toList();
        return IntStream.range(0, sorted.size() / stride)
                .mapToObj(i -> sorted.get(i * stride + stride / 2))
                .toList();
    }

    private DoubleUnaryOperator cumulative(History system) {
        execution.checkCancelled();
        return fitted.expected().apply(system);
    }

    private double expectedInWindows(History system) {
        DoubleUnaryOperator cumulative = cumulative(system);
        double sum = 0;
        for (AgeSpan window : system.windows()) {
            sum -= cumulative.applyAsDouble(window.from());
            sum += cumulative.applyAsDouble(window.to());
        }
        return sum;
    }

    private double factor(int system) {
        return unlike.factor(failures[system], expected[system]);
    }

    /** The stretch that is most amiss in one respect, and the words for it. */
    private record Finding(Stretch worst, String text) {}

    /** A wrong trend makes the gaps look wrong too, and the reverse, so only the plainer of the two is told. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Stream.concat(ages().stream(), gaps().stream())
                .max(Comparator.comparingDouble(finding -> finding.worst.devianceBeyondLeeway()))
                .ifPresent(finding -> warnings.add(PlainMisfit.OPENING + inSample() + finding.text));
        if (fitted.frailtyVariance().isEmpty() && unlike.variance() > 0) {
            warnings.add(differences() + " " + fitted.remedies().systems());
        }
        return warnings;
    }

    private String inSample() {
        return systems.size() < fitted.fleet().size()
                ? "in a sample of " + Text.count(systems.size(), "system") + ", "
                : "";
    }

    private Optional<Finding> ages() {
        var tally = new BinEdges.Tally();
        int stride = BinEdges.Tally.stride(
                systems.stream().mapToLong(system -> system.failures().length).sum());
        long passed = 0;
        for (History system : systems) {
            for (double age : system.failures()) {
                if (passed++ % stride == 0) {
                    tally.add(age, stride);
                }
            }
            system.periods().forEach(period -> tally.addFound(period.until(), period.count()));
        }
        var bins = new CountBins(tally.edgesWithTails());
        for (int i = 0; i < systems.size(); i++) {
            History system = systems.get(i);
            DoubleUnaryOperator cumulative = cumulative(system);
            for (AgeSpan window : system.windows()) {
                bins.expect(window.from(), window.to(), cumulative, factor(i));
            }
            Arrays.stream(system.failures()).forEach(age -> bins.observe(age, 1));
            for (PeriodCount period : system.periods()) {
                bins.observe(period.since(), period.until(), cumulative, period.count());
            }
        }
        return PlainMisfit.in(bins, 1, LEVEL)
                .map(worst -> finding(
                        worst, "at ages " + worst.range(), fitted.remedies().ages()));
    }

    private static Finding finding(Stretch worst, String where, String remedy) {
        return new Finding(worst, where + " the data have " + PlainMisfit.counts(worst, "failure") + ". " + remedy);
    }

    private Optional<Finding> gaps() {
        Optional<CountBins> byGap = FailureGaps.observed(systems);
        if (byGap.isEmpty()) {
            return Optional.empty();
        }
        CountBins bins = byGap.get();
        for (int i = 0; i < systems.size(); i++) {
            if (failures[i] > 0) {
                FailureGaps.expect(systems.get(i), cumulative(systems.get(i)), factor(i), bins);
            }
        }
        return PlainMisfit.in(bins, 0, LEVEL).map(worst -> {
            String where = pattern(worst) + "at times " + worst.range() + " after a system's last failure";
            return finding(worst, where, fitted.remedies().gaps());
        });
    }

    private static String pattern(Stretch worst) {
        if (worst.from() > 0 && Double.isFinite(worst.to())) {
            return "";
        }
        boolean inBursts = (worst.from() == 0) == (worst.observed() > worst.expected());
        return inBursts ? "failures come in bursts; " : "failures come too regularly; ";
    }

    private String differences() {
        Comparator<Integer> byExcess = Comparator.comparingDouble(this::factor);
        int worst = IntStream.range(0, systems.size())
                .boxed()
                .max(byExcess.thenComparing(i -> systems.get(i).system(), Text.NATURAL_ORDER.reversed()))
                .orElseThrow();
        return ("Some systems fail more often than others by more than chance: system %s has %s. The model takes them"
                        + " all to be alike, so its limits are too narrow.")
                .formatted(
                        Text.quoted(systems.get(worst).system()),
                        PlainMisfit.counts(failures[worst], "failure", expected[worst]));
    }
}
