package org.unmask.model.srp.forecast;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.NextFailure;
import org.unmask.life.Lifetime;
import org.unmask.model.srp.estimation.PartsInPlace;
import org.unmask.model.srp.estimation.RenewalFunction;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.numerics.LogSum;

/** The next replacement in any socket of a system, averaged over the parts that the system may hold today. */
public final class NextRenewals implements Function<Cohort<RenewalModel>, NextFailure> {
    /** The ages among which a replacement part is placed when the system's past is unknown. */
    private static final int PART_AGES = 64;

    private final RenewalModel model;
    private final Lifetime life;
    private final long seed;
    private final Execution execution;

    /** By the power of two of the ages that each reaches, so that no unit's result depends on the others' ages. */
    private final Map<Integer, RenewalFunction> renewals = new ConcurrentHashMap<>();

    public NextRenewals(RenewalModel model, long seed, Execution execution) {
        this.model = model;
        this.seed = seed;
        this.execution = execution;
        life = model.life();
    }

    @Override
    public NextFailure apply(Cohort<RenewalModel> unit) {
        return unit.history() == null ? byAge(unit) : byHistory(unit.history());
    }

    private NextFailure byHistory(History history) {
        List<PartsInPlace> possibilities = PartsInPlace.isAmbiguous(history)
                ? PartsInPlace.of(history, life, Seeds.stream(seed, 0, 0), execution)
                : PartsInPlace.certain(history);
        return time -> {
            double ofOriginal = hazard(history.end(), time);
            var lasting = new LogSum();
            for (PartsInPlace parts : possibilities) {
                double hazard = (history.sockets() - parts.installed().length) * ofOriginal;
                for (double installed : parts.installed()) {
                    hazard += hazard(history.end() - installed, time);
                }
                lasting.add(Math.log(parts.probability()) - hazard);
            }
            return Math.max(0, -lasting.value());
        };
    }

    /** Each socket holds its original, or a part that was installed at some renewal and has lasted since. */
    private NextFailure byAge(Cohort<RenewalModel> unit) {
        int sockets = unit.configuration().applyTo(model).sockets().orElseThrow();
        double age = unit.age();
        double renewed = -Math.expm1(-life.cumulativeHazard(age));
        if (renewed == 0) {
            return time -> sockets * hazard(age, time);
        }
        RenewalFunction past = renewals.computeIfAbsent(
                Math.getExponent(age) + 1, power -> new RenewalFunction(life, Math.scalb(1.0, power)));
        double oldest = Math.min(age, life.quantile(1 - 1e-9));
        double[] ages = new double[PART_AGES];
        double[] logWeights = new double[PART_AGES];
        var total = new LogSum();
        for (int i = 0; i < PART_AGES; i++) {
            double from = oldest * i * i / (PART_AGES * PART_AGES);
            double to = oldest * (i + 1) * (i + 1) / (PART_AGES * PART_AGES);
            ages[i] = (from + to) / 2;
            logWeights[i] = Math.log(Math.max(Double.MIN_NORMAL, past.at(age - from) - past.at(Math.max(0, age - to))));
            total.add(logWeights[i] - life.cumulativeHazard(ages[i]));
        }
        double logScale = Math.log(renewed) - total.value();
        return time -> {
            var lasting = new LogSum().add(-life.cumulativeHazard(age + time));
            for (int i = 0; i < PART_AGES; i++) {
                lasting.add(logScale + logWeights[i] - life.cumulativeHazard(ages[i] + time));
            }
            return Math.max(0, -sockets * lasting.value());
        };
    }

    private double hazard(double partAge, double time) {
        double later = life.cumulativeHazard(partAge + time);
        return later > 1e300 ? 1e300 : later - life.cumulativeHazard(partAge);
    }
}
