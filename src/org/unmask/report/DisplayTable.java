package org.unmask.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.message.Text;
import org.unmask.table.Column;
import org.unmask.table.OutputTable;

/**
 * A table as people read it, in the report or at a terminal: rounded, cut short, and without its empty columns.
 *
 * @param rows in a first column of names, a cell that repeats the one above is empty
 * @param cutNote says which rows were left out; empty if none was
 */
public record DisplayTable(String caption, List<Heading> headings, List<List<String>> rows, String cutNote) {
    /** A column's title, and whether it holds numbers. */
    public record Heading(String title, boolean numeric) {}

    private static final Set<String> CRITERIA = Set.of("log_likelihood", "aic", "aicc", "bic", "hqic", "caic", "lpml");
    private static final Set<String> ACRONYMS =
            Set.of("aic", "bic", "hqic", "caic", "lpml", "mttf", "mc", "rmse", "mae", "ess", "cpo", "b10", "b50");
    private static final Map<String, String> TITLES = Map.of(
            "std_error", "Std. error",
            "log_likelihood", "Log-likelihood",
            "aicc", "AICc",
            "r_hat", "R-hat",
            "p_value", "p-value",
            "df", "df");

    public static DisplayTable of(OutputTable table, int mostRows) {
        List<Column> columns = table.columns();
        List<List<String>> shown = new ArrayList<>();
        long[] total = {0};
        table.forEachRow(row -> {
            if (total[0]++ < mostRows) {
                shown.add(IntStream.range(0, columns.size())
                        .mapToObj(i -> cell(columns.get(i), row.cell(i)))
                        .toList());
            }
        });
        int[] filled = IntStream.range(0, columns.size())
                .filter(i -> shown.stream().anyMatch(row -> !row.get(i).isEmpty()))
                .toArray();
        List<Heading> headings =
                IntStream.of(filled).mapToObj(i -> heading(columns.get(i))).toList();
        List<List<String>> rows = new ArrayList<>();
        List<String> above = null;
        for (List<String> cells : shown) {
            List<String> row = new ArrayList<>();
            for (int i : filled) {
                String cell = cells.get(i);
                if (isNumeric(columns.get(i))) {
                    row.add(cell.isEmpty() ? "-" : cell);
                } else {
                    row.add(row.isEmpty() && above != null && cell.equals(above.get(i)) ? "" : cell);
                }
            }
            rows.add(row);
            above = cells;
        }
        String cutNote =
                total[0] > mostRows ? "The first " + mostRows + " of " + Text.count(total[0], "row") + "." : "";
        return new DisplayTable(table.name(), headings, filled.length == 0 ? List.of() : rows, cutNote);
    }

    private static boolean isNumeric(Column column) {
        return column.type() == Column.Type.NUMBER || column.type() == Column.Type.INTEGER;
    }

    private static Heading heading(Column column) {
        String plain = words(column.name());
        String title = plain.isEmpty() ? "" : Character.toUpperCase(plain.charAt(0)) + plain.substring(1);
        return new Heading(TITLES.getOrDefault(column.name(), title), isNumeric(column));
    }

    private static String words(String name) {
        return Arrays.stream(name.split("_"))
                .map(word -> ACRONYMS.contains(word) ? word.toUpperCase(Locale.ROOT) : word)
                .collect(Collectors.joining(" "));
    }

    private static String cell(Column column, Object cell) {
        if (cell instanceof Double value) {
            int places = CRITERIA.contains(column.name()) ? 2 : column.name().equals("r_hat") ? 3 : 0;
            return places > 0 ? decimals(value, places) : number(value);
        }
        if (cell instanceof Boolean truth) {
            return truth ? "yes" : "no";
        }
        String text = cell == null ? "" : cell.toString();
        return column.name().equals("parameter") && !text.contains("[") ? words(text) : text;
    }

    /** Four digits, final zeros included unless it is exact, and more for a reliability that would read as 1. */
    private static String number(double value) {
        if (value > 0.999 && value < 1 - 1e-9) {
            return decimals(value, 1 + (int) Math.ceil(-Math.log10(1 - value)));
        }
        String text = Text.number(value);
        boolean keepsZeros =
                Math.abs(value) < 1000 && !text.contains("e") && Math.abs(Double.parseDouble(text) / value - 1) > 1e-12;
        return keepsZeros ? new BigDecimal(value).round(new MathContext(4)).toPlainString() : text;
    }

    private static String decimals(double value, int places) {
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN);
        return rounded.toPlainString();
    }
}
