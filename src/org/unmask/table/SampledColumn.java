package org.unmask.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.message.Text;

/** What one column holds in the rows of a {@link Sample}. Rows are counted within the sample, from 0. */
public final class SampledColumn {
    private final String name;
    private final int index;
    private final String[] texts;
    private final double[] numbers;
    private final List<String> values;
    private final boolean numeric;
    private final boolean hasOpenEnds;

    /** Takes null for a missing cell, but {@code *} as it is. */
    SampledColumn(String name, int index, List<Object> cells) {
        this.name = name;
        this.index = index;
        Predicate<Object> isOpen = cell -> "*".equals(cell) || CellWords.isInfinite(cell);
        texts = cells.stream()
                .map(cell -> cell == null || "*".equals(cell) ? "" : textOf(cell))
                .toArray(String[]::new);
        values = Stream.of(texts).filter(text -> !text.isEmpty()).distinct().toList();
        boolean commas = values.stream()
                .anyMatch(text ->
                        Double.isNaN(read(text, DecimalMark.POINT)) && !Double.isNaN(read(text, DecimalMark.COMMA)));
        numbers = Stream.of(texts)
                .mapToDouble(text -> read(text, commas ? DecimalMark.COMMA : DecimalMark.POINT))
                .toArray();
        numeric = 2 * count(row -> hasNumber(row) || has(row) && isOpen.test(cells.get(row))) > count(this::has);
        hasOpenEnds = numeric && !all(row -> hasNumber(row) || !isOpen.test(cells.get(row)));
    }

    private static String textOf(Object cell) {
        return cell instanceof Double number
                ? Text.exact(number)
                : cell.toString().strip();
    }

    private static double read(String text, DecimalMark mark) {
        return mark.read(CellWords.withoutCensoringMark(text));
    }

    public String name() {
        return name;
    }

    /** Its position in the table. */
    public int index() {
        return index;
    }

    public int size() {
        return texts.length;
    }

    /** The cell's text; empty if it is missing. */
    public String text(int row) {
        return texts[row];
    }

    /** NaN if the cell is missing, infinite or no number. */
    public double number(int row) {
        return numbers[row];
    }

    /** Whether the cell says true. */
    public boolean isTrue(int row) {
        return Field.truthOf(texts[row]).orElse(false);
    }

    public boolean has(int row) {
        return !texts[row].isEmpty();
    }

    public boolean hasNumber(int row) {
        return !Double.isNaN(numbers[row]);
    }

    /** The distinct texts of the cells that are not missing. */
    public List<String> values() {
        return values;
    }

    public DoubleStream numbers() {
        return DoubleStream.of(numbers).filter(number -> !Double.isNaN(number));
    }

    /** Whether every cell has a value. */
    public boolean isFull() {
        return all(this::has);
    }

    /** Whether most of its values are numbers. The others are slips, which reading the column will report. */
    public boolean isNumeric() {
        return numeric;
    }

    /** Whether it holds numbers that could be ages. */
    public boolean isNonNegative() {
        return numeric && numbers().allMatch(number -> number >= 0);
    }

    /** Whether it holds only numbers that could be counts. */
    public boolean isWhole() {
        return isNonNegative() && numbers().allMatch(number -> number == Math.rint(number));
    }

    /** Whether it has values, all of which say true or false. */
    public boolean isFlag() {
        return !values.isEmpty()
                && values.stream().allMatch(value -> Field.truthOf(value).isPresent());
    }

    /** Whether a cell is {@code *} or infinite, as the open end of an interval is written. */
    public boolean hasOpenEnds() {
        return hasOpenEnds;
    }

    public boolean all(IntPredicate row) {
        return IntStream.range(0, size()).allMatch(row);
    }

    public boolean any(IntPredicate row) {
        return IntStream.range(0, size()).anyMatch(row);
    }

    public long count(IntPredicate row) {
        return IntStream.range(0, size()).filter(row).count();
    }
}
