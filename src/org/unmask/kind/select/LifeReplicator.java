package org.unmask.kind.select;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeDataBuilder;
import org.unmask.data.life.LifeStatus;
import org.unmask.data.life.Observation;
import org.unmask.kind.simulate.SimulatedSystem;
import org.unmask.numerics.Binomial;
import org.unmask.numerics.Roots;
import org.unmask.numerics.WeightedSampler;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/**
 * Simulates life tables with the entries, ends, inspections and masking of a real one. Survivors are drawn as counts,
 * so the cost grows with the rows and the failures, not with the systems.
 */
public final class LifeReplicator {
    /** Test statistics have long since reached their limiting distribution at this size, so larger data are thinned. */
    private static final double MOST_FAILURES = 5000;

    /** The failure of a redundant system is found by trial, which does cost a draw for each system. */
    private static final double MOST_REDUNDANT_SYSTEMS = 1e6;

    private final LifeData data;
    private final InferredSchedules schedules;
    private final MaskingPattern masking;

    public LifeReplicator(LifeData data) {
        this.data = data;
        this.schedules = new InferredSchedules(data);
        this.masking = new MaskingPattern(data);
    }

    /** The model's components must be among the data's. */
    public LifeData draw(ComponentModel model, RandomGenerator random) {
        double kept = Math.min(
                MOST_FAILURES / data.failures(), model.isSeries() ? 1 : MOST_REDUNDANT_SYSTEMS / data.systems());
        var table = new Replicate(model, random);
        for (int row = 0; row < data.size(); row++) {
            long count = kept < 1 ? (long) Binomial.draw(data.count(row), kept, random) : data.count(row);
            long together = schedules.showsEnd(row) ? count : 1;
            for (long done = 0; done < count; done += together) {
                table.add(row, schedules.end(row, random), together);
            }
        }
        return table.builder.build(data.components(), data.components()::indexOf);
    }

    private final class Replicate {
        private final ComponentModel model;
        private final DoubleUnaryOperator hazard;
        private final RandomGenerator random;
        private final LifeDataBuilder builder = new LifeDataBuilder();

        Replicate(ComponentModel model, RandomGenerator random) {
            this.model = model;
            this.hazard = SystemLife.of(model)::cumulativeHazard;
            this.random = random;
        }

        /** Adds so many systems like those of the row, all with one end. */
        void add(int row, double end, long count) {
            double entry = data.entry(row);
            double spent = entry == 0 ? 0 : hazard.applyAsDouble(entry);
            double chance = Double.isInfinite(end) ? 1 : Math.max(0, -Math.expm1(spent - hazard.applyAsDouble(end)));
            long failing = (long) Binomial.draw(count, chance, random);
            if (failing < count) {
                builder.add(new Observation(LifeStatus.SURVIVED, end, end, entry, count - failing, List.of()));
            }
            for (long i = 0; i < failing; i++) {
                if (model.isSeries() && chance < 1) {
                    double age = Roots.invert(hazard, spent - Math.log1p(-chance * (1 - random.nextDouble())), end);
                    age = Math.min(end, Math.max(age, Math.nextUp(entry)));
                    fail(row, end, age, causeAt(age));
                } else {
                    SimulatedSystem life = SimulatedSystem.draw(model, entry, random);
                    while (life.age() > end && chance < 1) {
                        life = SimulatedSystem.draw(model, entry, random);
                    }
                    fail(row, end, Math.min(end, life.age()), life.cause());
                }
            }
        }

        private int causeAt(double age) {
            return new WeightedSampler(model.components().stream()
                            .map(Component::life)
                            .mapToDouble(life -> life.hazard(age))
                            .toArray())
                    .draw(random);
        }

        private void fail(int row, double end, double age, int cause) {
            List<String> candidates =
                    masking.candidates(model.components().get(cause).name(), random);
            builder.add(schedules.schedule(row, end, random).record(age, candidates));
        }
    }
}
