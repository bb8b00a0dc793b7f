package org.unmask.model.equivalent.estimation;

import java.util.Arrays;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/** The life of a system of exponential components. In series they make one exponential life, with its closed forms. */
public final class SystemReliability {
    private final SystemLife life;

    public SystemReliability(ComponentModel model) {
        life = of(model);
    }

    public static SystemLife of(ComponentModel model) {
        if (!model.isSeries()) {
            return SystemLife.of(model);
        }
        double totalRate = Arrays.stream(model.parameters()).sum();
        return SystemLife.of(new Lifetime[] {Families.EXPONENTIAL.of(totalRate)}, 1);
    }

    public double cumulativeHazard(double age) {
        return life.cumulativeHazard(age);
    }

    public double hazard(double age) {
        return life.hazard(age);
    }

    public double quantile(double share) {
        return life.quantile(share);
    }

    public double mean() {
        return life.mean();
    }
}
