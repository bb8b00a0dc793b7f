package org.unmask.kind.select;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.model.equivalent.estimation.SystemReliability;
import org.unmask.system.ComponentModel;
import org.unmask.system.SeriesSystem;

/** The records of systems that are built alike and not repaired, with a model of one such system. */
public record LifeSample(LifeData data, ComponentModel model) {
    public static DoubleUnaryOperator cumulativeHazard(ComponentModel model) {
        return model.isSeries()
                ? SeriesSystem.of(model)::cumulativeHazard
                : new SystemReliability(model)::cumulativeHazard;
    }

    /** Observed and expected failures in stretches of age, over all samples. */
    public static Bins byAge(List<LifeSample> samples) {
        NavigableMap<Double, Double> ages = new TreeMap<>();
        boolean inspected = false;
        for (LifeSample sample : samples) {
            LifeData data = sample.data;
            for (int row = 0; row < data.size(); row++) {
                inspected |= data.status(row) == LifeStatus.FAILED_BEFORE;
                if (data.status(row).isFailure()) {
                    ages.merge(data.time(row), (double) data.count(row), Double::sum);
                }
            }
        }
        var bins = new Bins(ages, inspected);
        samples.forEach(sample -> sample.addTo(bins));
        return bins;
    }

    private void addTo(Bins bins) {
        Bins.Exposure exposure = bins.under(cumulativeHazard(model));
        for (int row = 0; row < data.size(); row++) {
            exposure.atRisk(data.entry(row), data.lastOk(row), data.count(row));
            if (data.status(row) == LifeStatus.FAILED) {
                bins.observe(data.time(row), data.count(row));
            } else if (data.status(row) == LifeStatus.FAILED_BEFORE) {
                exposure.failedBetween(data.lastOk(row), data.time(row), data.count(row));
            }
        }
    }
}
