package org.unmask.kind.select;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/**
 * Holds the records of systems that are built alike and not repaired against a model of one such system.
 *
 * @param model with covariates, that of a system at the use condition
 * @param byRow present if covariates give each row a life of its own. Rows are then compared where they have reached
 *     the same cumulative hazard, which is named by the age at which the model reaches it
 */
public record LifeResiduals(LifeData data, ComponentModel model, Optional<RowHazard> byRow) {
    /** The cumulative hazard of a row's systems at a positive age. */
    @FunctionalInterface
    public interface RowHazard {
        double at(int row, double age);
    }

    public LifeResiduals(LifeData data, ComponentModel model) {
        this(data, model, Optional.empty());
    }

    public LifeResiduals(LifeData data, ComponentModel atUse, RowHazard byRow) {
        this(data, atUse, Optional.of(byRow));
    }

    /** Observed and expected failures in stretches of age, over all samples; all or none of them have covariates. */
    public static CountBins byAge(List<LifeResiduals> samples) {
        return byAge(samples, BinEdges.Tally::edges);
    }

    public static CountBins byAge(List<LifeResiduals> samples, Function<BinEdges.Tally, BinEdges> cut) {
        var bins = new CountBins(edges(samples, cut));
        samples.forEach(sample -> sample.addTo(bins));
        return bins;
    }

    /** Edges on the scale of {@link #position}. */
    public static BinEdges edges(List<LifeResiduals> samples, Function<BinEdges.Tally, BinEdges> cut) {
        var tally = new BinEdges.Tally();
        samples.forEach(sample -> sample.addTo(tally));
        LifeResiduals first = samples.get(0);
        BinEdges edges = cut.apply(tally);
        return first.byRow.isEmpty() ? edges : edges.shownAs(SystemLife.of(first.model)::ageAt);
    }

    /** Where an age of a row lies among those of the other rows. */
    public double position(int row, double age) {
        return byRow.isEmpty() || age == 0 ? age : byRow.get().at(row, age);
    }

    /** The cumulative hazard at each {@link #position}. */
    public DoubleUnaryOperator hazard() {
        return byRow.isEmpty() ? SystemLife.of(model)::cumulativeHazard : DoubleUnaryOperator.identity();
    }

    private void addTo(BinEdges.Tally tally) {
        int[] rows = IntStream.range(0, data.size())
                .filter(row -> data.status(row).isFailure())
                .toArray();
        int stride = BinEdges.Tally.stride(rows.length);
        for (int i = rows.length - 1; i >= 0; i -= stride) {
            int row = rows[i];
            double position = position(row, data.time(row));
            if (data.status(row) == LifeStatus.FAILED) {
                tally.add(position, (double) stride * data.count(row));
            } else {
                tally.addFound(position, (double) stride * data.count(row));
            }
        }
    }

    private void addTo(CountBins bins) {
        CountBins.Exposure exposure = bins.under(hazard());
        for (int row = 0; row < data.size(); row++) {
            double lastOk = position(row, data.lastOk(row));
            exposure.atRisk(position(row, data.entry(row)), lastOk, data.count(row));
            if (data.status(row) == LifeStatus.FAILED) {
                bins.observe(lastOk, data.count(row));
            } else if (data.status(row) == LifeStatus.FAILED_BEFORE) {
                exposure.failedBetween(lastOk, position(row, data.time(row)), data.count(row));
            }
        }
    }
}
