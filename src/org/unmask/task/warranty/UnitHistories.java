package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.unmask.data.life.NameList;
import org.unmask.message.Text;
import org.unmask.setting.Settings;
import org.unmask.table.Rows;
import org.unmask.task.warranty.Claims.Claim;
import org.unmask.task.warranty.WarrantySettings.Counting;

/** Turns each unit's dates and readings into ages, and those into the rows of the history and life tables. */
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
     */
    record UnitHistory(List<RepairVisit> visits, double days, double end) {}

    private final Units units;
    private final Claims claims;
    private final AgeUnit ageUnit;
    final Optional<UsageRates> usage;
    private final double meterLimit;
    private final BitSet countsVisits = new BitSet();

    UnitHistories(Units units, Claims claims, Settings settings) {
        this.units = units;
        this.claims = claims;
        ageUnit = settings.get(WarrantySettings.AGE_UNIT);
        meterLimit = settings.get(WarrantySettings.WARRANTY_METER).orElse(Double.POSITIVE_INFINITY);
        boolean usesMeter = ageUnit == AgeUnit.METER || Double.isFinite(meterLimit);
        usage = usesMeter ? Optional.of(new UsageRates(units, claims, settings)) : Optional.empty();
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

    UnitHistory of(int unit) {
        List<Claim> all = claims.of(unit);
        MeterCurve curve = usage.isPresent() ? new MeterCurve(units, unit, all) : null;
        List<RepairVisit> visits = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= all.size(); to++) {
            if (to == all.size() || all.get(to).day() != all.get(from).day()) {
                visit(unit, all.subList(from, to), curve).ifPresent(visits::add);
                from = to;
            }
        }
        double days = units.daysObserved(unit);
        double end = age(unit, days, curve);
        if (Double.isFinite(meterLimit)) {
            double lastVisit = visits.isEmpty() ? 0 : visits.get(visits.size() - 1).days;
            double atLimit = curve.age(meterLimit, usage.get().of(unit));
            days = Math.max(lastVisit, Math.min(days, atLimit));
            end = ageUnit == AgeUnit.METER ? end : age(unit, days, curve);
        }
        return new UnitHistory(visits, days, end);
    }

    private Optional<RepairVisit> visit(int unit, List<Claim> sameDay, MeterCurve curve) {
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
        double days = units.daysOld(unit, sameDay.get(0).day());
        boolean estimated = ageUnit == AgeUnit.METER && !curve.hasReading(days);
        return quantity == 0
                ? Optional.empty()
                : Optional.of(new RepairVisit(days, age(unit, days, curve), List.copyOf(parts), quantity, estimated));
    }

    private double age(int unit, double days, MeterCurve curve) {
        return ageUnit == AgeUnit.METER
                ? Math.min(meterLimit, curve.reading(days, usage.orElseThrow().of(unit)))
                : days / ageUnit.days;
    }

    /** Whether some group's history has one failure for each visit, whatever was replaced. */
    boolean countsVisits() {
        return !countsVisits.isEmpty();
    }

    Rows historyRows() {
        return sink -> units.used().forEach(unit -> {
            UnitHistory history = of(unit);
            String group = units.groups.name(units.group(unit));
            String id = units.ids.id(unit);
            for (RepairVisit visit : history.visits) {
                long count = countsVisits.get(units.group(unit)) ? 1 : visit.quantity;
                sink.add(group, id, visit.age, "failure", count, candidates(visit.parts), units.isRetired(unit));
            }
            sink.add(group, id, history.end, "end", null, null, units.isRetired(unit));
        });
    }

    Rows lifeRows() {
        return sink -> units.used().forEach(unit -> {
            UnitHistory history = of(unit);
            String group = units.groups.name(units.group(unit));
            String id = units.ids.id(unit);
            if (history.visits.isEmpty()) {
                sink.add(group, id, history.end, "survived", null, 1L, null, units.isRetired(unit));
            } else {
                RepairVisit first = history.visits.get(0);
                sink.add(group, id, first.age, "failed", candidates(first.parts), 1L, null, units.isRetired(unit));
            }
        });
    }

    /** The parts as a life table's candidates. A final bar keeps a name such as "seal, front" from being split. */
    private static String candidates(List<String> parts) {
        if (parts.isEmpty()) {
            return null;
        }
        String text = parts.stream()
                .map(part -> part.replace('|', '/').replace(';', ','))
                .collect(Collectors.joining("|"));
        boolean plain = text.chars().allMatch(c -> c == '|' || c == '-' || Character.isLetterOrDigit(c));
        return plain || NameList.parse(text).equals(NameList.parse(text + "|")) ? text : text + "|";
    }
}
