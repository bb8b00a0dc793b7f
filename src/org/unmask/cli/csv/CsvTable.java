package org.unmask.cli.csv;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.CellWords;
import org.unmask.table.Column;
import org.unmask.table.NumberColumn;
import org.unmask.table.Row;
import org.unmask.table.Table;

/** A CSV file as people and programs save it. Each pass reads the file again, so no row is held. */
public final class CsvTable implements Table {
    private static final int SAMPLE_CHARS = 1 << 16;

    /** Totals, a database client's count of rows, and the fence around text that was copied from a page. */
    private static final Pattern FOOTER = Pattern.compile("(?i)(grand )?totals?:?|sum:?|\\(\\d+ rows?[ a-z]*\\)|```");

    private final InputFile input;
    private final Encoding encoding;
    private final CsvLayout layout;
    private final CsvRecords records;
    private final List<String> doubts;
    private final CsvFormat format;
    private final Consumer<String> notes;
    private final List<Column> columns;
    private final long estimatedRows;

    /** The line of the footer, 0 if there is none, or -1 until a row like one has been met. */
    private long footerLine = -1;

    private CsvTable(InputFile input, CsvFormat format, Consumer<String> notes, List<String> doubts)
            throws IOException {
        this.doubts = doubts;
        this.input = input;
        this.format = format;
        this.notes = notes;
        encoding = Encoding.of(input, format.encoding(), notes);
        String sample = sample();
        layout = layoutOf(sample);
        List<String> names = layout.header().cells();
        records = new CsvRecords(input, encoding, layout);
        columns = names.stream()
                .map(name -> new Column(CellText.unescape(name), Column.Type.UNTYPED))
                .toList();
        estimatedRows = Files.size(input.path()) * sample.lines().count() / sample.getBytes(encoding.charset()).length;
        if (layout.header().number() > 1 && format.headerLine().isEmpty()) {
            notes.accept("Line %d of %s was taken as the header, and what is above it was skipped (%s)."
                    .formatted(layout.header().number(), input.name(), CsvFormat.HEADER_LINE.option()));
        }
        if (layout.lastOfHeader() > layout.header().number()) {
            notes.accept("Line %d of %s was skipped as a row of units.".formatted(layout.lastOfHeader(), input.name()));
        }
    }

    /**
     * Opens a CSV file, a workbook, a pipe, or standard input for {@code -}.
     *
     * @param notes told of whatever was assumed or skipped, in whole sentences
     */
    public static Table open(Path file, CsvFormat format, Consumer<String> notes) {
        InputFile input = InputFile.of(file);
        try {
            List<String> doubts = new ArrayList<>();
            return input.isZipArchive()
                    ? new CsvTable(
                            Workbook.sheetAsCsv(input, format, notes, doubts::add), format.ofSheet(), notes, doubts)
                    : new CsvTable(input, format, notes, doubts);
        } catch (IOException fault) {
            throw input.unreadable(fault);
        }
    }

    /** The first whole lines. */
    private String sample() throws IOException {
        var sample = new StringBuilder();
        CharBuffer chunk = CharBuffer.allocate(SAMPLE_CHARS);
        try (Reader text = encoding.open(input, "")) {
            while (text.read(chunk.clear()) >= 0) {
                sample.append(chunk.flip());
                String read = chunk.toString();
                int lastBreak = Math.max(read.lastIndexOf('\n'), read.lastIndexOf('\r'));
                if (sample.length() > SAMPLE_CHARS + RecordBuffer.LONGEST_RECORD) {
                    throw CsvRecords.oversized(input, sample.toString().lines().count());
                }
                if (sample.length() >= SAMPLE_CHARS && lastBreak >= 0) {
                    return sample.substring(0, sample.length() - chunk.length() + lastBreak + 1);
                }
            }
        }
        return sample.toString();
    }

    private CsvLayout layoutOf(String sample) {
        try {
            return CsvLayout.of(sample, format).orElseThrow(() -> noHeader(sample));
        } catch (RecordBuffer.Oversized header) {
            throw CsvRecords.oversized(input, 1);
        }
    }

    private InputException noHeader(String sample) {
        return sample.isBlank()
                ? input.fault("is empty.", "Check the export that made it.")
                : input.fault(
                        "has no line of column names that can be read.",
                        "Check its quotation marks, and " + CsvFormat.HEADER_LINE + ".");
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public String name() {
        return input.shortName();
    }

    @Override
    public List<String> doubts() {
        return Stream.concat(doubts.stream(), records.doubt().stream()).toList();
    }

    @Override
    public long estimatedRows() {
        return estimatedRows;
    }

    @Override
    public void forEachRow(Consumer<Row> action) {
        var row = new CsvRow();
        NumberColumn.Notation notation = format.notation(layout.dialect().delimiter());
        Arrays.setAll(row.numbers, index -> new NumberColumn(this, index, notation));
        records.search(row.cells, record -> {
            if (record.width() > columns.size()) {
                throw tooWide(record);
            }
            if (!isFooter(record)) {
                row.number++;
                action.accept(row);
            }
            return false;
        });
    }

    /** The first record that passes a test, found in a pass of its own. */
    private Optional<RecordBuffer> findRecord(Predicate<RecordBuffer> test) {
        return records.search(new RecordBuffer(), test);
    }

    private InputException tooWide(RecordBuffer record) {
        String named = Text.count(columns.size(), "column");
        String problem = "has %s, but the header in line %d names %s."
                .formatted(Text.count(record.width(), "cell"), layout.header().number(), named);
        String remedy = "Put a number or list that holds the delimiter in quotation marks, name every column,"
                + " or give %s or %s.".formatted(CsvFormat.DELIMITER, CsvFormat.HEADER_LINE);
        return input.fault(record.line(), problem, remedy);
    }

    /** Whether this is the last row and the only one that begins with a word such as "Total". */
    private boolean isFooter(RecordBuffer record) {
        if (footerLine < 0 && beginsLikeFooter(record)) {
            footerLine = findRecord(later -> later.line() > record.line()).isEmpty() ? record.line() : 0;
            if (footerLine > 0) {
                notes.accept("Line %d of %s was skipped as totals or a footer.".formatted(footerLine, input.name()));
            }
        }
        return record.line() == footerLine;
    }

    private static boolean beginsLikeFooter(RecordBuffer record) {
        return "TtGgSs(`".indexOf(record.initial(0)) >= 0
                && FOOTER.matcher(record.text(0)).matches();
    }

    /** The row that is being passed. */
    private final class CsvRow implements Row {
        private final RecordBuffer cells = new RecordBuffer();
        private final NumberColumn[] numbers = new NumberColumn[columns.size()];
        private long number;

        /** Whether the file quotes all text; if it does not, a quoted NA is a name and not missing. */
        private final boolean quotesAllText = layout.header().quoted();

        @Override
        public long number() {
            return number;
        }

        @Override
        public String origin() {
            return "line " + cells.line() + " of " + input.name();
        }

        @Override
        public Object cell(int column) {
            return cells.isEmpty(column) ? null : CellText.unescape(cells.text(column));
        }

        @Override
        public boolean isMissing(int column) {
            return cells.isEmpty(column)
                    || CellWords.mayMeanMissing(cells.initial(column))
                            && (quotesAllText || !cells.isQuoted(column))
                            && CellWords.meansMissing(cells.text(column));
        }

        @Override
        public double real(int column) {
            return cells.number(column, numbers[column], this);
        }

        @Override
        public double real(int column, String text) {
            return numbers[column].read(text, this);
        }
    }
}
