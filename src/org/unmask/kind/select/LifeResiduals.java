package org.unmask.kind.select;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/** Holds the records of systems that are built alike and not repaired against a model of one such system. */
public record LifeResiduals(LifeData data, ComponentModel model) {

    /** Observed and expected failures in stretches of age, over all samples. */
    public static CountBins byAge(List<LifeResiduals> samples) {
        NavigableMap<Double, Double> ages = new TreeMap<>();
        boolean inspected = false;
        for (LifeResiduals sample : samples) {
            LifeData data = sample.data;
            for (int row = 0; row < data.size(); row++) {
                inspected |= data.status(row) == LifeStatus.FAILED_BEFORE;
                if (data.status(row).isFailure()) {
                    ages.merge(data.time(row), (double) data.count(row), Double::sum);
                }
            }
        }
        var bins = new CountBins(ages, inspected);
        samples.forEach(sample -> sample.addTo(bins));
        return bins;
    }

    private void addTo(CountBins bins) {
        CountBins.Exposure exposure = bins.under(SystemLife.of(model)::cumulativeHazard);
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
