package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.result.Layer;
import org.unmask.result.Section;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;
import org.unmask.table.Rows;
import org.unmask.task.Result;
import org.unmask.task.warranty.NevadaRecords.Shipment;
import org.unmask.task.warranty.WarrantySettings.ReturnAges;

/** The rows that a Nevada chart's shipments give, and what to say of them. Ages are in periods until written. */
final class NevadaTables {
    private final NevadaRecords chart;
    private final AgeUnit ageUnit;
    private final double usagePerYear;
    private final boolean exact;
    private final List<String> warnings;
    private final CarriedWarnings carried;
    private final List<Object[]> life = new ArrayList<>();
    private final List<Object[]> rejectedUnits = new ArrayList<>();
    private final SortedMap<Double, Long> returnsByAge = new TreeMap<>();
    private long observedUnits;

    NevadaTables(NevadaRecords chart, Settings settings) {
        this.chart = chart;
        ageUnit = settings.get(WarrantySettings.AGE_UNIT);
        usagePerYear = settings.get(WarrantySettings.USAGE_PER_YEAR).orElse(Double.NaN);
        exact = settings.get(WarrantySettings.RETURN_AGES) == ReturnAges.EXACT;
        warnings = new ArrayList<>(chart.warnings());
        warnings.addAll(new NevadaWarnings(chart).outliers());
        carried = new CarriedWarnings(warnings);
        chart.shipments().forEach(this::add);
    }

    private void add(Shipment shipment) {
        long survivors = shipment.units();
        for (Map.Entry<Integer, Long> cell : shipment.returns().entrySet()) {
            double until = chart.ageAtEndOf(cell.getKey());
            double upper = age(Math.min(until, chart.coverInPeriods()));
            if (exact) {
                addLife(shipment, upper, "failed", cell.getValue(), null);
            } else {
                addLife(shipment, upper, "failed-before", cell.getValue(), age(Math.max(0, until - 1)));
            }
            returnsByAge.merge(upper, cell.getValue(), Long::sum);
            survivors -= cell.getValue();
        }
        // The last shipment may be of age zero. It tells a fit nothing, but a forecast needs it.
        double end = Math.min(chart.coverInPeriods(), chart.ageAtEndOf(shipment.lastPeriod()));
        if (shipment.lastPeriod() >= 0) {
            observedUnits += shipment.units();
            addLife(shipment, age(end), "survived", survivors, null);
        } else {
            String label = chart.period().label(shipment.start());
            String detail = "Observation ends before these " + Text.count(shipment.units(), "unit") + " are in use.";
            String reason = RejectionReason.NOT_IN_SERVICE.label;
            rejectedUnits.add(new Object[] {shipment.row(), label, label, null, shipment.group(), reason, detail});
        }
    }

    private void addLife(Shipment shipment, double age, String status, long count, Double lastOk) {
        if (count > 0) {
            String group = shipment.group();
            String label = chart.period().label(shipment.start());
            double coverEnd = age(chart.coverInPeriods());
            life.add(new Object[] {
                group, label, age, status, null, count, lastOk, false, coverEnd, carried.nextCell(group)
            });
        }
    }

    private double age(double periods) {
        double months = periods * chart.period().months;
        return ageUnit == AgeUnit.METER ? months / 12 * usagePerYear : months * (AgeUnit.MONTHS.days / ageUnit.days);
    }

    Result result() {
        List<String> notes = new ArrayList<>(List.of(
                "Each return is a unit's first failure. An empty cell is no return.",
                "A Nevada chart names no units, so the history table is empty."));
        notes.addAll(chart.notes());
        var section = new Section("", findings(), warnings, notes, List.of(), List.of(this::figure));
        return WarrantyTables.result(
                WarrantyTables.OUTPUTS,
                chart.provenance(),
                section,
                Rows.NONE,
                Rows.of(life),
                chart.rejectedClaims().rows(),
                Rows.of(rejectedUnits));
    }

    private List<String> findings() {
        long returns = chart.usedReturns();
        List<String> findings = new ArrayList<>();
        String share = Text.percent(returns / (double) observedUnits);
        findings.add("Of %s, %s (%s) came back."
                .formatted(Text.count(observedUnits, "unit"), Text.count(returns, "unit"), share));
        findings.add("Ages are in %s, counted from %s.".formatted(unitName(), chart.startOfService()));
        findings.add(readingOfReturns());
        if (chart.rejectedReturns() > 0 || !rejectedUnits.isEmpty()) {
            findings.add("The tables of rejected rows list %s and %s that lie outside the time observed."
                    .formatted(
                            Text.count(chart.rejectedReturns(), "return"),
                            Text.count(rejectedUnits.size(), "shipment")));
        }
        return findings;
    }

    private String readingOfReturns() {
        String period = Require.id(chart.period());
        String option = WarrantySettings.RETURN_AGES.option("exact");
        String ifExact = "Each return was taken to fail at exactly the end of its %s (%s), as many other tools do."
                + " That makes wear-out seem steeper than it is, and so tends to raise a forecast.";
        String ifInterval = "Each return failed at an unknown time in its %s. Tools that take its end as the exact age"
                + " find steeper wear-out, and so tend to forecast more. That reading can be chosen too (%s).";
        return (exact ? ifExact : ifInterval).formatted(period, option);
    }

    private String unitName() {
        return ageUnit == AgeUnit.METER ? "units of the meter" : Require.id(ageUnit);
    }

    private Figure figure() {
        double[] ages = returnsByAge.keySet().stream().mapToDouble(age -> age).toArray();
        double[] counts = returnsByAge.values().stream().mapToDouble(n -> n).toArray();
        return new Figure(
                "Returns by age",
                "Returns in the period that ends at each age. Fewer units have reached the later ages.",
                new Figure.Axis("Age in " + unitName(), Figure.Axis.Spacing.FROM_ZERO),
                new Figure.Axis("Returns", Figure.Axis.Spacing.FROM_ZERO),
                List.of(new Layer.Points("", Layer.INK, ages, counts)));
    }
}
