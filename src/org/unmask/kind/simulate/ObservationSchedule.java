package org.unmask.kind.simulate;

import java.util.List;
import org.unmask.data.life.LifeStatus;
import org.unmask.data.life.Observation;
import org.unmask.message.EstimationException;

/**
 * How one system that is not repaired is observed.
 *
 * @param end the age at which observation ends; infinite if it goes on until the system fails
 * @param interval the system is inspected at the multiples of this age, and at the end
 */
public record ObservationSchedule(double entry, double end, double interval) {
    /** The interval of a system whose failure is noticed at once. */
    public static final double CONTINUOUS = 0;

    /** The interval of a system that is only looked at when observation ends. */
    public static final double AT_END = Double.POSITIVE_INFINITY;

    /** The record of a system that fails at an age after its entry. A survivor's has no candidates. */
    public Observation record(double age, List<String> candidates) {
        if (age > end) {
            return new Observation(LifeStatus.SURVIVED, end, end, entry, 1, List.of());
        }
        double lastOk = age;
        double found = age;
        if (interval == AT_END) {
            lastOk = entry;
            found = end;
        } else if (interval != CONTINUOUS) {
            double inspections = Math.ceil(age / interval);
            lastOk = Math.min(age, Math.max(entry, (inspections - 1) * interval));
            found = Math.max(age, Math.min(end, inspections * interval));
        }
        if (Double.isInfinite(found)) {
            throw new EstimationException("Some systems would never fail. Set an end of observation ("
                    + ObservationWindow.END.option() + ").");
        }
        LifeStatus status = lastOk < found ? LifeStatus.FAILED_BEFORE : LifeStatus.FAILED;
        return new Observation(status, found, lastOk, entry, 1, candidates);
    }
}
