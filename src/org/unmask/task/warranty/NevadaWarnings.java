package org.unmask.task.warranty;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.task.warranty.NevadaRecords.Shipment;

/** Signs that a Nevada chart lacks returns where its units are taken to be observed, or that one period stands out. */
final class NevadaWarnings {
    /**
     * One shipment in one period in which it was observed.
     *
     * @param shipped the period of shipment, counted from the chart's first
     * @param age the periods since then
     * @param exposure the units at risk, times the share of the period for which they were
     */
    private record Cell(String group, int shipped, int age, long returns, double exposure) {
        int calendar() {
            return shipped + age;
        }
    }

    private final NevadaRecords chart;
    private final LocalDate origin;
    private final List<Cell> cells = new ArrayList<>();

    NevadaWarnings(NevadaRecords chart) {
        this.chart = chart;
        origin = chart.shipments().stream()
                .map(Shipment::start)
                .min(LocalDate::compareTo)
                .orElseThrow();
        chart.shipments().forEach(this::addCells);
    }

    private void addCells(Shipment shipment) {
        int shipped = (int) chart.period().between(origin, shipment.start());
        long working = shipment.units();
        for (int age = 0; age <= shipment.lastPeriod(); age++) {
            double share =
                    Math.min(chart.coverInPeriods(), chart.ageAtEndOf(age)) - Math.max(0, chart.ageAtEndOf(age - 1));
            long returns = shipment.returns().getOrDefault(age, 0L);
            if (share > 0 && working > 0) {
                cells.add(new Cell(shipment.group(), shipped, age, returns, share * working));
            }
            working -= returns;
        }
    }

    List<String> missingReturns() {
        List<String> warnings = new ArrayList<>();
        String noun = Require.id(chart.period());
        int oldest = lastWithReturns(Cell::age);
        int latest = lastWithReturns(Cell::calendar);
        if (areMissingAfter(oldest, Cell::age, cell -> cell.calendar() <= latest)) {
            warnings.add(MissingClaims.afterAge(Text.number(chart.ageAtEndOf(oldest)) + " " + noun + "s"));
        }
        if (areMissingAfter(latest, Cell::calendar, cell -> cell.age <= oldest)) {
            warnings.add(MissingClaims.afterDate("Returns stop with " + label(latest) + ", before observation ends."));
        }
        List<String> gaps = gapsBefore(latest, oldest);
        if (!gaps.isEmpty()) {
            warnings.add(("The chart has no returns in %s, although it has many before and after. If they are missing,"
                            + " lives will seem too long: fill them in.")
                    .formatted(String.join(", ", gaps)));
        }
        return warnings;
    }

    /** The calendar periods without returns, in which the rates on either side would both have brought many. */
    private List<String> gapsBefore(int latest, int oldest) {
        TreeMap<Integer, Double> returns = new TreeMap<>();
        TreeMap<Integer, Double> exposure = new TreeMap<>();
        for (Cell cell : cells) {
            if (cell.age <= oldest && cell.calendar() <= latest) {
                exposure.merge(cell.calendar(), cell.exposure, Double::sum);
            }
            if (cell.returns > 0) {
                returns.merge(cell.calendar(), (double) cell.returns, Double::sum);
            }
        }
        return exposure.keySet().stream()
                .filter(period -> !returns.containsKey(period))
                .filter(period -> Stream.of(returns.lowerKey(period), returns.higherKey(period))
                        .allMatch(side -> side != null
                                && MissingClaims.areDue(returns.get(side), exposure.get(side), exposure.get(period))))
                .map(this::label)
                .toList();
    }

    private int lastWithReturns(ToIntFunction<Cell> place) {
        return cells.stream()
                .filter(cell -> cell.returns > 0)
                .mapToInt(place)
                .max()
                .orElse(Integer.MAX_VALUE);
    }

    /** Whether the rate in the second half of the time with returns would have brought many more after it. */
    private boolean areMissingAfter(int last, ToIntFunction<Cell> place, Predicate<Cell> which) {
        double returns = 0;
        double before = 0;
        double after = 0;
        for (Cell cell : cells.stream().filter(which).toList()) {
            if (place.applyAsInt(cell) > last) {
                after += cell.exposure;
            } else if (place.applyAsInt(cell) > last / 2) {
                returns += cell.returns;
                before += cell.exposure;
            }
        }
        return MissingClaims.areDue(returns, before, after);
    }

    List<String> outliers() {
        Map<String, Outliers> byGroup = new TreeMap<>(Text.NATURAL_ORDER);
        for (Cell cell : cells) {
            byGroup.computeIfAbsent(cell.group, group -> new Outliers())
                    .add(cell.shipped, cell.shipped, cell.age, cell.returns, cell.exposure);
        }
        List<String> warnings = new ArrayList<>();
        byGroup.forEach((group, counts) ->
                warnings.addAll(counts.warnings(group, "units shipped in", this::label, byGroup.size())));
        return warnings;
    }

    private String label(int period) {
        return chart.period().label(chart.period().after(origin, period));
    }
}
