package org.unmask.kind.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.unmask.data.ObservedCurve.Step;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeDataBuilder;
import org.unmask.data.life.LifeStatus;
import org.unmask.data.life.Observation;
import org.unmask.data.life.ObservedShares;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.FittedRecords;
import org.unmask.kind.select.BinEdges;
import org.unmask.kind.select.CountBins;
import org.unmask.kind.select.CountBins.Stretch;
import org.unmask.kind.select.LifeResiduals;
import org.unmask.message.Text;

/**
 * Systems that are not repaired, beside their fitted lives. The check compares the failures in stretches of age with
 * those that the model expects of the systems that were at risk there.
 *
 * @param samples one for each design of system
 * @param remedy a sentence on what to try if the model does not fit
 */
public record FittedLives(List<LifeResiduals> samples, String remedy) implements FittedRecords {
    private static final double LEVEL = 0.04;

    @Override
    public Observed observed(double confidence) {
        var shares = new ObservedShares(pooled(), confidence);
        Map<String, List<Step>> curves = new LinkedHashMap<>();
        curves.put(FitTables.SYSTEM, shares.reliability());
        shares.incidences().forEach(curves::putIfAbsent);
        List<String> notes = curves.containsKey(ObservedShares.MASKED)
                ? List.of("In the observed table a component has only the failures known to be its own; the others are"
                        + " under " + Text.quoted(ObservedShares.MASKED) + ".")
                : List.of();
        return new Observed(curves, notes);
    }

    /** The systems of all designs, which name the same components. */
    private LifeData pooled() {
        LifeData first = samples.get(0).data();
        if (samples.size() == 1) {
            return first;
        }
        var builder = new LifeDataBuilder();
        for (LifeResiduals sample : samples) {
            LifeData data = sample.data();
            List<List<String>> names = data.candidateSets().stream()
                    .map(set ->
                            IntStream.of(set).mapToObj(data.components()::get).toList())
                    .toList();
            for (int row = 0; row < data.size(); row++) {
                List<String> candidates = names.get(data.candidateSet(row));
                builder.add(new Observation(
                        data.status(row),
                        data.time(row),
                        data.lastOk(row),
                        data.entry(row),
                        data.count(row),
                        candidates));
            }
        }
        return builder.build(first.components(), first.components()::indexOf);
    }

    @Override
    public List<String> misfits(Execution execution) {
        execution.checkCancelled();
        if (samples.stream().mapToLong(sample -> sample.data().failures()).sum() < PlainMisfit.FEWEST_FAILURES) {
            return List.of();
        }
        boolean isInspectedOnce = samples.stream().map(LifeResiduals::data).allMatch(FittedLives::isInspectedOnce);
        Optional<String> seen = isInspectedOnce ? byInspection() : byAge();
        return seen.map(text -> PlainMisfit.OPENING + text + " " + remedy).stream()
                .toList();
    }

    private Optional<String> byAge() {
        CountBins bins = LifeResiduals.byAge(samples, BinEdges.Tally::edgesWithTails);
        return PlainMisfit.in(bins, 1, LEVEL)
                .map(worst -> "at %s the data have %s.%s"
                        .formatted(ages(worst), PlainMisfit.counts(worst, "failure"), hint(worst)));
    }

    private String ages(Stretch stretch) {
        return "ages " + stretch.range() + (samples.get(0).byRow().isPresent() ? " (at the use condition)" : "");
    }

    private static String hint(Stretch worst) {
        return Double.isInfinite(worst.to()) && worst.observed() < worst.expected() / 2
                ? " Failures die down like this when only some of the units are weak."
                : "";
    }

    /**
     * Whether each system was looked at once, at an age that did not depend on its fate. Where the survivors all
     * outlast the failures, they were rather looked at again.
     */
    private static boolean isInspectedOnce(LifeData data) {
        double youngestSurvivor = Double.POSITIVE_INFINITY;
        double oldestFailure = 0;
        for (int row = 0; row < data.size(); row++) {
            if (data.status(row) == LifeStatus.SURVIVED) {
                youngestSurvivor = Math.min(youngestSurvivor, data.time(row));
            } else if (data.status(row) == LifeStatus.FAILED || data.lastOk(row) > data.entry(row)) {
                return false;
            } else {
                oldestFailure = data.time(row);
            }
        }
        return data.failures() == 0 || youngestSurvivor < oldestFailure;
    }

    /**
     * A single inspection says little of when a system failed, but much of how many had failed by then. So the
     * binomial deviance is taken of the systems found failed and found working, by their age at inspection.
     */
    private Optional<String> byInspection() {
        BinEdges edges = LifeResiduals.edges(samples, BinEdges.Tally::edges);
        var failed = new CountBins(edges);
        var working = new CountBins(edges);
        for (LifeResiduals sample : samples) {
            LifeData data = sample.data();
            DoubleUnaryOperator hazard = sample.hazard();
            IntStream.range(0, data.size()).forEach(row -> {
                double at = sample.position(row, data.time(row));
                double risk = hazard.applyAsDouble(at) - hazard.applyAsDouble(sample.position(row, data.entry(row)));
                (data.status(row).isFailure() ? failed : working).observe(at, data.count(row));
                failed.expect(at, -Math.expm1(-risk) * data.count(row));
                working.expect(at, Math.exp(-risk) * data.count(row));
            });
        }
        double deviance = PlainMisfit.deviance(failed) + PlainMisfit.deviance(working);
        if (!PlainMisfit.isBeyondChance(deviance, failed.size() - 1, LEVEL)) {
            return Optional.empty();
        }
        return PlainMisfit.worst(failed)
                .map(worst -> found(worst, "failed system"))
                .or(() -> PlainMisfit.worst(working).map(worst -> found(worst, "working system")));
    }

    private String found(Stretch worst, String noun) {
        return "inspections at %s found %s.".formatted(ages(worst), PlainMisfit.counts(worst, noun));
    }
}
