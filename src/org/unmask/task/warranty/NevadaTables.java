package org.unmask.task.warranty;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.result.Layer;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;
import org.unmask.table.Rows;
import org.unmask.task.Result;
import org.unmask.task.warranty.NevadaChart.Shipment;
import org.unmask.task.warranty.WarrantySettings.ShippedAt;

/** The rows that a Nevada chart's shipments give, and what to say of them. Ages are in months until written. */
final class NevadaTables {
    private final YearMonth firstUnobserved;
    private final AgeUnit ageUnit;
    private final double usagePerYear;
    private final ShippedAt shippedAt;

    /** The age at the end of the month of shipment. */
    private final double firstMonth;

    private final double coverMonths;
    private final List<Object[]> life = new ArrayList<>();
    private final List<Object[]> rejected = new ArrayList<>();
    private final List<Object[]> rejectedUnits = new ArrayList<>();
    private final SortedMap<Double, Long> returnsByAge = new TreeMap<>();
    private long observedUnits;
    private long rejectedReturns;
    private long unseenShipments;

    NevadaTables(List<Shipment> shipments, Settings settings) {
        // The month in which the as-of date falls is observed only if that is its last day.
        firstUnobserved = settings.get(WarrantySettings.AS_OF)
                .map(date -> YearMonth.from(date.plusDays(1)))
                .orElse(YearMonth.from(LocalDate.MAX));
        ageUnit = settings.get(WarrantySettings.AGE_UNIT);
        usagePerYear = settings.get(WarrantySettings.USAGE_PER_YEAR).orElse(Double.NaN);
        boolean earlyReturns = shipments.stream().anyMatch(row -> row.returns().containsKey(0));
        ShippedAt guessed = earlyReturns ? ShippedAt.MIDDLE : ShippedAt.END;
        ShippedAt given = settings.get(WarrantySettings.SHIPPED_AT);
        shippedAt = given == ShippedAt.AUTO ? guessed : given;
        firstMonth = shippedAt == ShippedAt.START ? 1 : shippedAt == ShippedAt.MIDDLE ? 0.5 : 0;
        double byDays = settings.get(WarrantySettings.WARRANTY_DAYS).orElse(Integer.MAX_VALUE) / AgeUnit.MONTHS.days;
        coverMonths = Math.min(settings.get(WarrantySettings.WARRANTY_MONTHS).orElse(Integer.MAX_VALUE), byDays);
        shipments.forEach(this::add);
    }

    private void add(Shipment shipment) {
        long lastMonth = shipment.month().until(firstUnobserved, ChronoUnit.MONTHS) - 1;
        long survivors = shipment.units();
        for (Map.Entry<Integer, Long> cell : shipment.returns().entrySet()) {
            double until = firstMonth + cell.getKey();
            if (until <= 0) {
                reject(shipment, cell, RejectionReason.BEFORE_SERVICE);
            } else if (cell.getKey() > lastMonth) {
                reject(shipment, cell, RejectionReason.AFTER_AS_OF);
            } else if (until - 1 >= coverMonths) {
                reject(shipment, cell, RejectionReason.AFTER_WARRANTY);
            } else {
                double upper = age(Math.min(until, coverMonths));
                addLife(shipment, upper, "failed-before", cell.getValue(), age(Math.max(0, until - 1)));
                returnsByAge.merge(upper, cell.getValue(), Long::sum);
                survivors -= cell.getValue();
            }
        }
        double end = Math.min(coverMonths, firstMonth + Math.min(lastMonth, shipment.lastColumn()));
        if (end > 0) {
            observedUnits += shipment.units();
            unseenShipments += shipment.firstColumn() > 1 ? 1 : 0;
            addLife(shipment, age(end), "survived", survivors, null);
        } else {
            String month = shipment.month().toString();
            String detail = "Observation ends before these " + Text.count(shipment.units(), "unit") + " are in use.";
            String reason = RejectionReason.NOT_IN_SERVICE.label;
            rejectedUnits.add(new Object[] {shipment.row(), month, month, null, shipment.group(), reason, detail});
        }
    }

    private void addLife(Shipment shipment, double age, String status, long count, Double lastOk) {
        if (count > 0) {
            String month = shipment.month().toString();
            life.add(new Object[] {shipment.group(), month, age, status, null, count, lastOk, false});
        }
    }

    private void reject(Shipment shipment, Map.Entry<Integer, Long> cell, RejectionReason reason) {
        String shipped = shipment.month().toString();
        String returned = shipment.month().plusMonths(cell.getKey()).toString();
        String count = cell.getValue().toString();
        rejected.add(new Object[] {shipment.row(), shipped, returned, null, count, null, reason.label, reason.detail});
        rejectedReturns += cell.getValue();
    }

    private double age(double months) {
        return ageUnit == AgeUnit.METER ? months / 12 * usagePerYear : months * (AgeUnit.MONTHS.days / ageUnit.days);
    }

    Result result(Provenance provenance, List<String> inputNotes) {
        if (observedUnits == 0) {
            String remedy = "Check the months of shipment and " + WarrantySettings.AS_OF + ".";
            throw new InputException("No unit in the chart has been observed.", remedy);
        }
        List<String> notes = new ArrayList<>(List.of(
                "Each return is a unit's first failure, at an unknown time in its month. An empty cell is no return.",
                "A Nevada chart names no units, so the history table is empty."));
        notes.addAll(inputNotes);
        String unseen = "The chart has no columns for the first months of %s, which were taken to have no returns."
                .formatted(Text.count(unseenShipments, "shipment"));
        List<String> warnings = unseenShipments == 0 ? List.of() : List.of(unseen);
        var section = new Section("", findings(), warnings, notes, List.of(), List.of(this::figure));
        return WarrantyTables.result(
                provenance, section, Rows.NONE, Rows.of(life), Rows.of(rejected), Rows.of(rejectedUnits));
    }

    private List<String> findings() {
        long returns = returnsByAge.values().stream().mapToLong(Long::longValue).sum();
        List<String> findings = new ArrayList<>();
        String share = Text.percent(returns / (double) observedUnits);
        findings.add("Of %s, %s (%s) came back."
                .formatted(Text.count(observedUnits, "unit"), Text.count(returns, "unit"), share));
        findings.add("Ages are in %s, counted from the %s of the month of shipment (%s)."
                .formatted(unitName(), Require.id(shippedAt), WarrantySettings.SHIPPED_AT.option()));
        if (!rejected.isEmpty() || !rejectedUnits.isEmpty()) {
            findings.add("The tables of rejected rows list %s and %s that lie outside the time observed."
                    .formatted(Text.count(rejectedReturns, "return"), Text.count(rejectedUnits.size(), "shipment")));
        }
        return findings;
    }

    private String unitName() {
        return ageUnit == AgeUnit.METER ? "units of the meter" : Require.id(ageUnit);
    }

    private Figure figure() {
        double[] ages = returnsByAge.keySet().stream().mapToDouble(age -> age).toArray();
        double[] counts = returnsByAge.values().stream().mapToDouble(n -> n).toArray();
        return new Figure(
                "Returns by age",
                "Returns in the month that ends at each age. Fewer units have reached the later ages.",
                new Figure.Axis("Age in " + unitName(), Figure.Axis.Spacing.FROM_ZERO),
                new Figure.Axis("Returns", Figure.Axis.Spacing.FROM_ZERO),
                List.of(new Layer.Points("", Layer.INK, ages, counts)));
    }
}
