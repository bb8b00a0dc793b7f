package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.unmask.message.Text;
import org.unmask.setting.Settings;
import org.unmask.task.warranty.Claims.Claim;
import org.unmask.task.warranty.WarrantySettings.Counting;

/** Turns each unit's dates and readings into ages. */
final class UnitHistories {
    /**
     * A day on which a unit had claims that are used.
     *
     * @param parts the parts that they name, each once
     * @param estimated whether the age rests on an estimated meter reading
     */
    record RepairVisit(double days, double age, List<String> parts, long quantity, boolean estimated) {}

    /**
     * One unit's visits in order, and the end of its observation.
     *
     * @param days the end in days, whatever the unit of age
     * @param coverEnd the age at which its cover ended or is due to end, by the first of its limits; or infinite
     */
    record UnitHistory(List<RepairVisit> visits, double days, double end, double coverEnd) {}

    private final Units units;
    private final Claims claims;
    private final AgeUnit ageUnit;
    final UnitSets sets;
    final Optional<UsageRates> usage;
    private final double meterLimit;
    private final BitSet countsVisits = new BitSet();

    UnitHistories(Units units, Claims claims, Settings settings) {
        this.units = units;
        this.claims = claims;
        ageUnit = settings.get(WarrantySettings.AGE_UNIT);
        meterLimit = units.cover.meterLimit();
        boolean usesMeter = ageUnit == AgeUnit.METER || Double.isFinite(meterLimit);
        sets = new UnitSets(units, claims, usesMeter);
        usage = usesMeter ? Optional.of(new UsageRates(units, sets, settings)) : Optional.empty();
        Counting counting = settings.get(WarrantySettings.COUNTING);
        if (counting == Counting.VISITS) {
            countsVisits.set(0, units.groups.size());
        } else if (counting == Counting.AUTO
                && settings.get(WarrantySettings.PARTS).isEmpty()) {
            markGroupsOfSeveralParts();
        }
    }

    private void markGroupsOfSeveralParts() {
        Map<Integer, Integer> firstPart = new HashMap<>();
        claims.used().filter(claim -> claim.part() != Claims.NO_PART).forEach(claim -> {
            int group = units.group(claim.unit());
            if (firstPart.computeIfAbsent(group, key -> claim.part()) != claim.part()) {
                countsVisits.set(group);
            }
        });
    }

    UnitHistory of(int set) {
        List<Claim> all = sets.claims(set);
        MeterCurve curve = usage.isPresent() ? sets.meter(set) : null;
        List<RepairVisit> visits = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= all.size(); to++) {
            if (to == all.size() || all.get(to).day() != all.get(from).day()) {
                visit(set, all.subList(from, to), curve).ifPresent(visits::add);
                from = to;
            }
        }
        double covered = daysCovered(sets.row(set));
        double coverEnd = Double.isFinite(covered) ? age(set, covered, curve) : covered;
        if (Double.isFinite(meterLimit)) {
            double lastVisit = visits.isEmpty() ? 0 : visits.get(visits.size() - 1).days;
            covered = Math.max(
                    lastVisit,
                    Math.min(covered, curve.age(meterLimit, usage.get().of(set))));
            coverEnd = ageUnit == AgeUnit.METER ? Math.min(coverEnd, meterLimit) : age(set, covered, curve);
        }
        double days = sets.daysObserved(set);
        return new UnitHistory(visits, Math.min(days, covered), Math.min(age(set, days, curve), coverEnd), coverEnd);
    }

    /** The age in days at which the calendar ends the unit's cover, or at which it retires. Infinite if neither. */
    private double daysCovered(int row) {
        int last = Math.min(units.lastCoveredDay(row), units.retired(row));
        return last == Units.NO_DAY ? Double.POSITIVE_INFINITY : units.daysOld(row, last);
    }

    private Optional<RepairVisit> visit(int set, List<Claim> sameDay, MeterCurve curve) {
        Set<String> parts = new TreeSet<>(Text.NATURAL_ORDER);
        long quantity = 0;
        for (Claim claim : sameDay) {
            if (claims.isUsed(claim)) {
                quantity += claim.quantity();
                if (claim.part() != Claims.NO_PART) {
                    parts.add(claims.parts.name(claim.part()));
                }
            }
        }
        double days = units.daysOld(sets.row(set), sameDay.get(0).day());
        boolean estimated = ageUnit == AgeUnit.METER && !curve.hasReading(days);
        return quantity == 0
                ? Optional.empty()
                : Optional.of(new RepairVisit(days, age(set, days, curve), List.copyOf(parts), quantity, estimated));
    }

    private double age(int set, double days, MeterCurve curve) {
        return ageUnit == AgeUnit.METER
                ? Math.min(meterLimit, curve.reading(days, usage.orElseThrow().of(set)))
                : days / ageUnit.days;
    }

    /** Whether some group's history has one failure for each visit, whatever was replaced. */
    boolean countsVisits() {
        return !countsVisits.isEmpty();
    }

    boolean countsVisits(int group) {
        return countsVisits.get(group);
    }
}
