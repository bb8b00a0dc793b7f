package org.unmask.task.warranty;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Provenance;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.task.warranty.NevadaChart.ChartRow;
import org.unmask.task.warranty.WarrantySettings.ShippedAt;

/** A Nevada chart as it was read, with the returns that were rejected and what to say of the reading. */
public final class NevadaRecords {
    /**
     * The units that were shipped in one period. Later periods are counted from that one, which is 0.
     *
     * @param row its row in the chart, from 1
     * @param start the first day of the period of shipment
     * @param returns the returns that are used, by period, without zeros
     * @param lastPeriod the last period that was observed; negative if the shipment comes after the end of observation
     */
    public record Shipment(
            long row, String group, LocalDate start, long units, SortedMap<Integer, Long> returns, int lastPeriod) {}

    private static final int LEAST_STEPS_OF_TOTALS = 20;

    private final ChartPeriod period;
    private final Cover cover;
    private final LocalDate asOf;
    private final ShippedAt shippedAt;
    private final Provenance provenance;
    private final List<String> columnNotes;
    private final List<String> doubts;
    private final List<Shipment> shipments = new ArrayList<>();
    private final List<Object[]> rejected = new ArrayList<>();
    private long rejectedReturns;
    private long earlyReturns;
    private long unseenShipments;
    private long outgrownShipments;

    NevadaRecords(NevadaChart chart, List<ChartRow> rows, Settings settings, Provenance provenance) {
        this.provenance = provenance;
        period = chart.period();
        columnNotes = chart.notes();
        doubts = chart.doubts();
        cover = Cover.of(settings);
        asOf = settings.get(WarrantySettings.AS_OF)
                .orElseGet(() -> period.after(rows.get(0).start(), rows.get(0).lastColumn() + 1L)
                        .minusDays(1));
        boolean returnsAtOnce = rows.stream().anyMatch(row -> row.returns().containsKey(0));
        ShippedAt guessed = returnsAtOnce ? ShippedAt.MIDDLE : ShippedAt.END;
        ShippedAt given = settings.get(WarrantySettings.SHIPPED_AT);
        shippedAt = given == ShippedAt.AUTO ? guessed : given;
        rows.forEach(this::add);
        if (shipments.stream().noneMatch(shipment -> shipment.units > 0 && ageAtEndOf(shipment.lastPeriod) > 0)) {
            String remedy = "Check the dates of shipment and " + WarrantySettings.AS_OF + ".";
            throw new InputException("No unit in the chart has been observed.", remedy);
        }
    }

    private void add(ChartRow row) {
        // The period in which the as-of date falls is observed only if that is its last day.
        long lastComplete = period.between(row.start(), asOf.plusDays(1)) - 1;
        SortedMap<Integer, Long> returns = new TreeMap<>();
        for (Map.Entry<Integer, Long> cell : row.returns().entrySet()) {
            if (ageAtEndOf(cell.getKey()) <= 0) {
                reject(row, cell, RejectionReason.BEFORE_SERVICE);
            } else if (cell.getKey() > lastComplete) {
                reject(row, cell, RejectionReason.AFTER_AS_OF);
            } else if (ageAtEndOf(cell.getKey() - 1) >= coverInPeriods()) {
                reject(row, cell, RejectionReason.AFTER_WARRANTY);
            } else {
                returns.put(cell.getKey(), cell.getValue());
            }
        }
        int last = (int) Math.min(lastComplete, row.lastColumn());
        unseenShipments += ageAtEndOf(last) > 0 && row.firstColumn() > 1 ? 1 : 0;
        outgrownShipments += last < lastComplete && ageAtEndOf(last) < coverInPeriods() ? 1 : 0;
        shipments.add(new Shipment(row.number(), row.group(), row.start(), row.units(), returns, last));
    }

    private void reject(ChartRow row, Map.Entry<Integer, Long> cell, RejectionReason reason) {
        String shipped = period.label(row.start());
        String returned = period.label(period.after(row.start(), cell.getKey()));
        String count = cell.getValue().toString();
        rejected.add(new Object[] {row.number(), shipped, returned, null, count, null, reason.label, reason.detail});
        rejectedReturns += cell.getValue();
        earlyReturns += reason.fault ? cell.getValue() : 0;
    }

    /** Every row of the chart, also those that come after the end of observation. */
    public List<Shipment> shipments() {
        return List.copyOf(shipments);
    }

    public ChartPeriod period() {
        return period;
    }

    public Cover cover() {
        return cover;
    }

    /** The as-of date that was given, or else the last day of the chart's last column. */
    public LocalDate asOf() {
        return asOf;
    }

    /** A shipment's age, in periods, at the end of the period that comes so many after its own. */
    public double ageAtEndOf(int periodsLater) {
        return periodsLater + (shippedAt == ShippedAt.START ? 1 : shippedAt == ShippedAt.MIDDLE ? 0.5 : 0);
    }

    /** Infinite without a limit. */
    double coverInPeriods() {
        return cover.lengthInDays() / period.days();
    }

    /** When a shipment is taken to enter service, as in "the end of the month of shipment". */
    public String startOfService() {
        return "the %s of the %s of shipment (%s)"
                .formatted(Require.id(shippedAt), Require.id(period), WarrantySettings.SHIPPED_AT.option());
    }

    public Provenance provenance() {
        return provenance;
    }

    /** The cells whose returns were not used. */
    public OutputTable rejectedClaims() {
        return new OutputTable(WarrantyTables.REJECTED, Rows.of(rejected));
    }

    long usedReturns() {
        return shipments.stream()
                .flatMap(shipment -> shipment.returns.values().stream())
                .mapToLong(Long::longValue)
                .sum();
    }

    /** The number of returns in those cells. */
    public long rejectedReturns() {
        return rejectedReturns;
    }

    /** Reasons to doubt whatever is computed from these records. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(doubts);
        double faulty = earlyReturns / (double) (usedReturns() + rejectedReturns);
        if (faulty > WarrantyRecords.USUAL_FAULTS) {
            warnings.add("%s of the returns were rejected for coming before their units entered service. Check %s."
                    .formatted(Text.percent(faulty), WarrantySettings.SHIPPED_AT));
        }
        if (unseenShipments > 0) {
            warnings.add("The chart has no columns for the first %ss of %s, which were taken to have no returns."
                    .formatted(Require.id(period), Text.count(unseenShipments, "shipment")));
        }
        warnings.addAll(new NevadaWarnings(this).missingReturns());
        if (looksCumulative()) {
            warnings.add(("No shipment's returns ever fall from one %s to the next. They were read as those of"
                            + " each %1$s alone; if they are running totals, take their differences.")
                    .formatted(Require.id(period)));
        }
        if (outgrownShipments > 0) {
            warnings.add(("For %s the columns stop before the as-of date and the end of cover. Their ages are those at"
                            + " the last column, and a forecast starts from there. Add the later columns, or check %s"
                            + " and %s.")
                    .formatted(
                            Text.count(outgrownShipments, "shipment"),
                            WarrantySettings.AS_OF,
                            WarrantySettings.WARRANTY_MONTHS));
        }
        return warnings;
    }

    /** Counts that rise with age still fall now and then by chance, and running totals never do. */
    private boolean looksCumulative() {
        long steps = 0;
        long rises = 0;
        for (Shipment shipment : shipments) {
            for (int later = 1; later <= shipment.lastPeriod && ageAtEndOf(later - 1) < coverInPeriods(); later++) {
                long before = shipment.returns.getOrDefault(later - 1, 0L);
                long after = shipment.returns.getOrDefault(later, 0L);
                if (after < before) {
                    return false;
                }
                steps += before > 0 ? 1 : 0;
                rises += before > 0 && after > before ? 1 : 0;
            }
        }
        return steps >= LEAST_STEPS_OF_TOTALS && 2 * rises > steps;
    }

    /** What was assumed about the columns. */
    public List<String> notes() {
        return columnNotes;
    }
}
