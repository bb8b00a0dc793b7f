package org.unmask.cli.csv;

import java.util.List;
import java.util.regex.Pattern;
import org.unmask.table.CellWords;

/** Tells a row of units below the header from a first row of data. */
final class UnitRow {
    private static final Pattern UNIT = Pattern.compile("(?iu)\\[.*]|\\(.*\\)|(in )?("
            + "[a-zµ°²³%#€$£/.·-]{1,3}|[a-zµ°]{1,4}/[a-z²³]{1,4}|deg"
            + " ?[cf]|h(ou)?rs?\\.?|days?|weeks?|months?|years?|cycles?|miles?"
            + "|min(ute)?s?|sec(ond)?s?|kilomet(er|re)s?|revs?|revolutions|starts|volts?"
            + "|celsius|kelvin|units?|pcs\\.?|pieces|count"
            + "|stunden|std\\.?|tage|wochen|monate|jahre|zyklen|stk\\.?|stück"
            + "|heures|jours|mois|horas|d[ií]as|meses|ciclos)");

    private UnitRow() {}

    /**
     * Whether the row has a unit, and nothing else, above the columns that hold numbers in the rows below, or only
     * dashes.
     */
    static boolean isOne(List<String> row, List<List<String>> below) {
        boolean hasUnit = row.stream().allMatch(cell -> cell.matches("[-\u2013]*"));
        for (int i = 0; i < row.size(); i++) {
            String cell = row.get(i);
            List<String> column = cellsOf(below, i);
            if (cell.isEmpty() || CellWords.meansMissing(cell)) {
                continue;
            }
            boolean aboveNumbers = !column.isEmpty() && column.stream().allMatch(UnitRow::isValue);
            if (isValue(cell)
                    || column.contains(cell)
                    || aboveNumbers && !UNIT.matcher(cell).matches()) {
                return false;
            }
            hasUnit |= aboveNumbers;
        }
        return hasUnit;
    }

    private static List<String> cellsOf(List<List<String>> rows, int column) {
        return rows.stream()
                .map(row -> column < row.size() ? row.get(column) : "")
                .filter(cell -> !cell.isEmpty() && !CellWords.meansMissing(cell))
                .toList();
    }

    private static boolean isValue(String cell) {
        return CellWords.isInfinite(cell)
                || !cell.contains("/") && Character.isDigit(cell.charAt(0))
                || cell.matches("[-+<>.]\\d.*|\\d+/\\d.*");
    }
}
