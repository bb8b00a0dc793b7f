package org.unmask.task.claims.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.unmask.message.Text;
import org.unmask.table.Group;
import org.unmask.task.warranty.Claims;
import org.unmask.task.warranty.Cover;
import org.unmask.task.warranty.Units;
import org.unmask.task.warranty.WarrantyRecords;

/** Makes each group's {@link Database} from the units and claims that were read. */
public final class DatabaseReader {
    /** The part of the claims that name none. */
    public static final String NO_PART = "(unknown)";

    /** If more of the claims than this are on units without a date of sale, all ages count from production. */
    private static final double MOST_UNDATED_CLAIMS = 0.2;

    /** A later date stands for "not yet", as 9999-12-31 does. */
    private static final int FURTHEST_PLAN_DAYS = 3653;

    private final WarrantyRecords records;
    private final Units units;
    private final boolean agesFromProduction;
    private final double meanStockDays;
    private final List<Map<Batch, Double>> batches = new ArrayList<>();
    private final List<List<ClaimRecord>> claims = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private long guessedSales;
    private long farOff;

    public DatabaseReader(WarrantyRecords records) {
        this.records = records;
        units = records.units();
        long undated = records.claims()
                .used()
                .filter(claim -> units.inService(claim.unit()) == Batch.NEVER)
                .count();
        agesFromProduction =
                undated > MOST_UNDATED_CLAIMS * records.claims().used().count();
        meanStockDays = records.claims()
                .used()
                .filter(claim -> Math.max(units.inService(claim.unit()), units.produced(claim.unit())) != Batch.NEVER)
                .mapToInt(claim -> Math.max(0, units.inService(claim.unit()) - units.produced(claim.unit())))
                .average()
                .orElse(0);
        for (int group = 0; group < units.groupCount(); group++) {
            batches.add(new HashMap<>());
            claims.add(new ArrayList<>());
        }
        units.used().forEach(this::add);
        if (guessedSales > 0) {
            warnings.add(("%s a claim but no date of entering service. The date was"
                            + " estimated from the others' time in stock.")
                    .formatted(Text.count(guessedSales, "row") + " of units " + (guessedSales == 1 ? "has" : "have")));
        }
        if (farOff > 0) {
            warnings.add("The dates of %s of units lie more than ten years ahead, and were taken as absent."
                    .formatted(Text.count(farOff, "row")));
        }
    }

    private void add(int unit) {
        List<Claims.Claim> own = records.claims().of(unit);
        own = own.isEmpty()
                ? own
                : own.stream().filter(records.claims()::isUsed).toList();
        int produced = plausible(units.produced(unit));
        int inService = inService(produced, plausible(units.inService(unit)), own);
        int built = Math.min(produced, inService);
        if (built == Batch.NEVER) {
            return;
        }
        boolean isSingle = units.quantity(unit) == 1;
        int firstReport = Batch.NEVER;
        for (Claims.Claim claim : own) {
            String part =
                    claim.part() == Claims.NO_PART ? NO_PART : records.claims().partName(claim.part());
            var record = new ClaimRecord(
                    isSingle ? unit : ClaimRecord.IN_LOT,
                    built,
                    inService,
                    claim.day(),
                    claim.reported(),
                    part,
                    claim.quantity(),
                    claim.cost(),
                    claim.meter());
            claims.get(units.group(unit)).add(record);
            firstReport = isSingle ? Math.min(firstReport, record.known()) : Batch.NEVER;
        }
        var dates = new Batch(produced, inService, units.retired(unit), firstReport, 0);
        batches.get(units.group(unit)).merge(dates, (double) units.quantity(unit), Double::sum);
    }

    private int plausible(int day) {
        boolean isFar = day != Batch.NEVER && day > records.asOf() + FURTHEST_PLAN_DAYS;
        farOff += isFar ? 1 : 0;
        return isFar ? Batch.NEVER : day;
    }

    private int inService(int produced, int given, List<Claims.Claim> own) {
        if (agesFromProduction) {
            return Math.min(produced, given);
        }
        if (given != Batch.NEVER || own.isEmpty()) {
            return given;
        }
        guessedSales++;
        int usual = produced + (int) Math.min(meanStockDays, (own.get(0).day() - produced) / 2.0);
        int lastClaim = own.get(own.size() - 1).day();
        return (int) Math.min(
                own.get(0).day(), Math.max(usual, lastClaim - records.cover().lengthInDays()));
    }

    public List<Group<Database>> groups(OptionalDouble usagePerYear) {
        List<Group<Database>> groups = new ArrayList<>();
        for (int group = 0; group < units.groupCount(); group++) {
            List<Batch> counted = batches.get(group).entrySet().stream()
                    .map(entry -> entry.getKey().withCount(entry.getValue()))
                    .toList();
            if (!counted.isEmpty()) {
                var database = new Database(
                        records.asOf(),
                        cover(claims.get(group)),
                        usagePerYear,
                        counted,
                        claims.get(group),
                        Optional.empty());
                groups.add(Group.of(units.groupName(group), database));
            }
        }
        groups.sort(Comparator.comparing(Group::name, Text.NATURAL_ORDER));
        return groups;
    }

    /** Counted from production, cover lasts longer by the time in stock, which the claims' ages show. */
    private Cover cover(List<ClaimRecord> ofGroup) {
        Cover cover = records.cover();
        int oldest = ofGroup.stream().mapToInt(ClaimRecord::age).max().orElse(0);
        return agesFromProduction && oldest > cover.lengthInDays()
                ? new Cover(OptionalInt.empty(), OptionalInt.of(oldest), cover.meter())
                : cover;
    }

    public List<String> warnings() {
        return warnings;
    }

    public List<String> notes() {
        return agesFromProduction
                ? List.of("Many claims are on units without a date of entering"
                        + " service, so all ages count from production."
                        + " Cover then ends later than its length by the time in"
                        + " stock, as far as the claims show that.")
                : List.of();
    }
}
