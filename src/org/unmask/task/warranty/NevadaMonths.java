package org.unmask.task.warranty;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.unmask.message.InputException;

/** Reads the months along one edge of a Nevada chart. */
final class NevadaMonths {
    private NevadaMonths() {}

    /**
     * The month of each text that spells one. Where 01/02/2025 might be either, the order is the one under which the
     * texts fall in the most months.
     */
    static Map<String, YearMonth> read(Set<String> texts, DateOrder given) {
        Map<String, DateText> dates = new TreeMap<>();
        texts.forEach(text -> dates.put(text, DateText.ofMonth(text)));
        if (given != DateOrder.AUTO) {
            return months(dates, given);
        }
        List<Map<String, YearMonth>> readings = DateText.ORDERS.stream()
                .filter(order -> dates.values().stream()
                        .allMatch(date -> date.usual().isEmpty() || date.usual().contains(order)))
                .map(order -> months(dates, order))
                .distinct()
                .sorted(Comparator.comparingInt(NevadaMonths::distinct).reversed())
                .toList();
        if (readings.isEmpty() || readings.size() > 1 && distinct(readings.get(0)) == distinct(readings.get(1))) {
            String problem = dates.entrySet().stream()
                    .filter(date -> date.getValue().dates(DateText.ORDERS).size() > 1)
                    .map(date -> DateColumn.ambiguity(date.getKey(), date.getValue()))
                    .findFirst()
                    .orElse("The chart's months mix date orders.");
            throw new InputException(problem, DateColumn.ORDER_REMEDY);
        }
        return readings.get(0);
    }

    private static Map<String, YearMonth> months(Map<String, DateText> dates, DateOrder order) {
        Map<String, YearMonth> months = new HashMap<>();
        dates.forEach((text, date) -> {
            if (date.readings().containsKey(order)) {
                months.put(text, YearMonth.from(date.readings().get(order)));
            }
        });
        return months;
    }

    private static int distinct(Map<String, YearMonth> months) {
        return new HashSet<>(months.values()).size();
    }
}
