package org.unmask.kind.select;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeDataBuilder;
import org.unmask.data.life.LifeStatus;
import org.unmask.data.life.Observation;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.kind.simulate.SimulatedSystem;
import org.unmask.numerics.Binomial;
import org.unmask.numerics.Roots;
import org.unmask.numerics.WeightedSampler;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/**
 * Simulates life tables with the entries, ends, inspections, masking and covariates of a real one. Survivors are drawn
 * as counts, so the cost grows with the rows and the failures, not with the systems.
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
        var builder = new LifeDataBuilder();
        var alike = new Replicate(model, builder, random);
        for (int row = 0; row < data.size(); row++) {
            Replicate table = model.effects().isEmpty()
                    ? alike
                    : new Replicate(
                            UnitCovariates.modelOf(model, data.covariates().row(row)), builder, random);
            long count = kept < 1 ? (long) Binomial.draw(data.count(row), kept, random) : data.count(row);
            long together = schedules.showsEnd(row) ? count : 1;
            for (long done = 0; done < count; done += together) {
                table.add(row, schedules.end(row, random), together);
            }
        }
        return builder.build(data.components(), data.components()::indexOf);
    }

    private final class Replicate {
        private final ComponentModel model;
        private final DoubleUnaryOperator hazard;
        private final RandomGenerator random;
        private final LifeDataBuilder builder;

        Replicate(ComponentModel model, LifeDataBuilder builder, RandomGenerator random) {
            this.builder = builder;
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
                builder.add(new Observation(LifeStatus.SURVIVED, end, end, entry, count - failing, List.of())
                        .withCovariates(data.covariates().row(row)));
            }
            for (long i = 0; i < failing; i++) {
                if (model.isSeries() && chance < 1) {
                    double age = Roots.invert(hazard, spent - Math.log1p(-chance * (1 - random.nextDouble())), end);
                    age = Math.min(end, Math.max(SimulatedSystem.requireDefined(age), Math.nextUp(entry)));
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
            double[] hazards = new double[model.components().size()];
            Arrays.setAll(hazards, i -> model.components().get(i).life().hazard(age));
            return new WeightedSampler(hazards).draw(random);
        }

        private void fail(int row, double end, double age, int cause) {
            String failed = model.components().get(cause).name();
            MaskingPattern.Diagnosis diagnosis = masking.draw(failed, model.masking(), random);
            Observation record = schedules.schedule(row, end, random).record(age, diagnosis.candidates());
            boolean isTornDown = diagnosis.isTornDown() && record.status().isFailure();
            builder.add((isTornDown ? record.tornDown(failed) : record)
                    .withCovariates(data.covariates().row(row)));
        }
    }

    /**
     * How the systems of a life table were observed. A record shows only half of that: a survivor shows its end, and a
     * failure shows how it was noticed. The other half is drawn from the other records.
     */
    private static final class InferredSchedules {
        private final LifeData data;
        private final boolean isInspectedOnce;
        private final WeightedSampler failures;

        /** The rows by how long they were observed, and each row's place in that order. */
        private final int[] order;

        private final int[] place;
        private final WeightedSampler ends;

        InferredSchedules(LifeData data) {
            this.data = data;
            isInspectedOnce = rows().noneMatch(
                            row -> data.status(row) == LifeStatus.FAILED_BEFORE && data.lastOk(row) > data.entry(row));
            DoubleStream failed = rows().mapToDouble(row -> data.status(row).isFailure() ? data.count(row) : 0);
            failures = new WeightedSampler(failed.toArray());
            order = rows().boxed()
                    .sorted(Comparator.comparingDouble(this::duration).thenComparing(this::showsEnd))
                    .mapToInt(Integer::intValue)
                    .toArray();
            place = new int[order.length];
            rows().forEach(i -> place[order[i]] = i);
            ends = new WeightedSampler(endProbabilities());
        }

        private IntStream rows() {
            return IntStream.range(0, data.size());
        }

        private double duration(int row) {
            return data.time(row) - data.entry(row);
        }

        /** Whether observation would have ended at the row's time whatever had happened. */
        boolean showsEnd(int row) {
            return data.status(row) == LifeStatus.SURVIVED
                    || data.status(row) == LifeStatus.FAILED_BEFORE && isInspectedOnce;
        }

        /** The Kaplan-Meier estimate with the roles of failure and end reversed; what remains goes to the longest. */
        private double[] endProbabilities() {
            double[] probabilities = new double[order.length];
            double watched = data.systems();
            double remaining = 1;
            for (int i = 0; i < order.length; i++) {
                probabilities[i] = showsEnd(order[i]) ? remaining * data.count(order[i]) / watched : 0;
                remaining -= probabilities[i];
                watched -= data.count(order[i]);
            }
            probabilities[order.length - 1] += remaining < 1 ? Math.max(0, remaining) : 0;
            return probabilities;
        }

        /** When the observation of one of the row's systems ends; never, if all systems were run until they failed. */
        double end(int row, RandomGenerator random) {
            if (showsEnd(row)) {
                return data.time(row);
            }
            return ends.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : data.entry(row) + duration(order[ends.drawFrom(place[row], random)]);
        }

        /** How one of the row's systems is watched up to the given end. */
        ObservationSchedule schedule(int row, double end, RandomGenerator random) {
            int like = data.status(row).isFailure() || failures.isEmpty() ? row : failures.draw(random);
            boolean atEnd = data.status(like) == LifeStatus.FAILED_BEFORE && isInspectedOnce;
            return new ObservationSchedule(
                    data.entry(row), end, atEnd ? ObservationSchedule.AT_END : data.time(like) - data.lastOk(like));
        }
    }
}
