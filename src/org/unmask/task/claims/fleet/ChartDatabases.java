package org.unmask.task.claims.fleet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.unmask.message.Text;
import org.unmask.table.Group;
import org.unmask.task.warranty.NevadaRecords;

/** Makes each group's {@link Database} from a Nevada chart. A period's returns are spread evenly over its days. */
public final class ChartDatabases {
    private ChartDatabases() {}

    public static List<Group<Database>> of(NevadaRecords chart, OptionalDouble usagePerYear) {
        Map<String, List<NevadaRecords.Shipment>> byGroup = new TreeMap<>(Text.NATURAL_ORDER);
        chart.shipments().stream()
                .filter(shipment -> shipment.units() > 0)
                .forEach(shipment -> byGroup.computeIfAbsent(shipment.group(), key -> new ArrayList<>())
                        .add(shipment));
        List<Group<Database>> groups = new ArrayList<>();
        // The chart's returns count only up to its last whole period.
        LocalDate origin = chart.shipments().get(0).start();
        int asOf = (int) chart.period()
                        .after(
                                origin,
                                chart.period().between(origin, chart.asOf().plusDays(1)))
                        .toEpochDay()
                - 1;
        double periodDays = chart.period().days();
        var ages = new ChartAges((int) Math.max(1, Math.round(periodDays * chart.ageAtEndOf(0))), periodDays);
        byGroup.forEach((name, shipments) -> {
            List<Batch> batches = new ArrayList<>();
            List<ClaimRecord> claims = new ArrayList<>();
            for (NevadaRecords.Shipment shipment : shipments) {
                int start = firstDay(chart, shipment, 0);
                int length = firstDay(chart, shipment, 1) - start;
                int inService = start + (int) Math.min(length - 1, length * (1 - chart.ageAtEndOf(0)));
                batches.add(new Batch(Batch.NEVER, inService, Batch.NEVER, Batch.NEVER, shipment.units()));
                int lastDay = Math.min(asOf, chart.cover().lastDay(inService));
                shipment.returns().forEach((period, count) -> {
                    int last = Math.min(lastDay, firstDay(chart, shipment, period + 1) - 1);
                    int first = Math.min(last, Math.max(inService, firstDay(chart, shipment, period)));
                    for (int day = first; day <= last; day++) {
                        claims.add(new ClaimRecord(
                                ClaimRecord.IN_LOT,
                                inService,
                                inService,
                                Math.max(day, inService),
                                Batch.NEVER,
                                DatabaseReader.NO_PART,
                                count / (last - first + 1.0),
                                Double.NaN,
                                Double.NaN));
                    }
                });
            }
            groups.add(Group.of(
                    name, new Database(asOf, chart.cover(), usagePerYear, batches, claims, Optional.of(ages))));
        });
        return groups;
    }

    private static int firstDay(NevadaRecords chart, NevadaRecords.Shipment shipment, int periodsLater) {
        return (int) chart.period().after(shipment.start(), periodsLater).toEpochDay();
    }
}
