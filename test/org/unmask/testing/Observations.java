package org.unmask.testing;

import java.util.List;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeDataBuilder;
import org.unmask.data.life.LifeStatus;
import org.unmask.data.life.Observation;

/** Records of single systems that were observed from new, and life data made of records. */
public final class Observations {
    private Observations() {}

    public static Observation failed(double time, List<String> candidates) {
        return new Observation(LifeStatus.FAILED, time, time, 0, 1, candidates);
    }

    public static Observation failedBetween(double lastOk, double time, List<String> candidates) {
        return new Observation(LifeStatus.FAILED_BEFORE, time, lastOk, 0, 1, candidates);
    }

    public static Observation survived(double time) {
        return new Observation(LifeStatus.SURVIVED, time, time, 0, 1, List.of());
    }

    /** The data of these records, whose candidates are all among the components. */
    public static LifeData lifeData(List<String> components, Iterable<Observation> observations) {
        var builder = new LifeDataBuilder();
        observations.forEach(builder::add);
        return builder.build(components, components::indexOf);
    }
}
