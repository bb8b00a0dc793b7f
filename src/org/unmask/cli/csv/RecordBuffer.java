package org.unmask.cli.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.table.NumberColumn;
import org.unmask.table.Row;

/**
 * The record that the parser is passing, trimmed. The buffers are reused and a cell becomes a string only when asked
 * for, so that numbers and unused columns cost no memory. A cell past the record's end is empty.
 */
final class RecordBuffer extends AbstractBaseCsvCallbackHandler<RecordBuffer> {
    static final int LONGEST_CELL = 1_000_000;
    static final int LONGEST_RECORD = 4_000_000;
    static final int MOST_CELLS = 16_384;

    /** A cell or a record is past these limits. */
    static final class Oversized extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Text with no character from here on is in composed form already. */
    private static final char FIRST_COMBINING_MARK = '\u0300';

    private char[] chars = new char[256];
    private int[] starts = new int[17];
    private boolean[] quoted = new boolean[16];
    private String[] texts = new String[16];
    private int count;
    private int width;
    private long line;
    private boolean hasSpacedQuote;
    private int lineBreaks;

    @Override
    protected void handleBegin(long startingLine) {
        line = startingLine;
        count = 0;
        width = 0;
        hasSpacedQuote = false;
        lineBreaks = 0;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean inQuotes) {
        if (length > LONGEST_CELL || count > MOST_CELLS || starts[count] + length > LONGEST_RECORD) {
            throw new Oversized();
        }
        for (int i = offset; inQuotes && i < offset + length; i++) {
            lineBreaks += buffer[i] == '\n' || buffer[i] == '\r' && (i + 1 == offset + length || buffer[i + 1] != '\n')
                    ? 1
                    : 0;
        }
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(buffer[from])) {
            from++;
        }
        while (from < to && isPadding(buffer[to - 1])) {
            to--;
        }
        hasSpacedQuote |= !inQuotes && from > offset && from < to && buffer[from] == '"';
        if (!inQuotes && to - from >= 2 && buffer[from] == '"' && buffer[to - 1] == '"') {
            from++;
            to--;
        }
        reserve(to - from);
        System.arraycopy(buffer, from, chars, starts[count], to - from);
        quoted[count] = inQuotes;
        texts[count] = null;
        starts[count + 1] = starts[count] + to - from;
        count++;
        if (to > from) {
            width = count;
        }
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff');
    }

    private void reserve(int length) {
        if (count == texts.length) {
            starts = Arrays.copyOf(starts, 2 * count + 1);
            quoted = Arrays.copyOf(quoted, 2 * count);
            texts = Arrays.copyOf(texts, 2 * count);
        }
        if (starts[count] + length > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (starts[count] + length));
        }
    }

    @Override
    protected RecordBuffer buildRecord() {
        return this;
    }

    /** The line on which the record begins. */
    long line() {
        return line;
    }

    /** The number of cells, empty ones included. */
    int count() {
        return count;
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
        return width;
    }

    /** Whether a space stands before an opening quotation mark, which only the slower parser reads rightly. */
    boolean hasSpacedQuote() {
        return hasSpacedQuote;
    }

    /** The number of line breaks within quotation marks. */
    int lineBreaks() {
        return lineBreaks;
    }

    boolean isEmpty(int index) {
        return index >= width || starts[index] == starts[index + 1];
    }

    boolean isQuoted(int index) {
        return index < width && quoted[index];
    }

    /** The cell's first character; a space if it is empty. */
    char initial(int index) {
        return isEmpty(index) ? ' ' : chars[starts[index]];
    }

    /** The cell's text, with accents composed so that equal names are equal strings. */
    String text(int index) {
        if (isEmpty(index)) {
            return "";
        }
        if (texts[index] == null) {
            int highest = 0;
            for (int i = starts[index]; i < starts[index + 1]; i++) {
                highest |= chars[i];
            }
            var text = new String(chars, starts[index], starts[index + 1] - starts[index]);
            texts[index] = highest < FIRST_COMBINING_MARK ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
        }
        return texts[index];
    }

    List<String> texts() {
        return IntStream.range(0, width).mapToObj(this::text).toList();
    }

    /** The cell as a number in its column's notation; NaN if it is none. */
    double number(int index, NumberColumn column, Row row) {
        return isEmpty(index) ? Double.NaN : column.read(chars, starts[index], starts[index + 1], row);
    }
}
