package org.unmask.cli.csv;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.DecimalMark;

/**
 * Copies one sheet of an .xlsx workbook to a temporary CSV file, row for line. So titles, units and totals are found as
 * in any file, and the many passes over a table unpack the workbook only once.
 */
final class Workbook {
    /** One that implies no decimal mark, so that text such as 1.200 is asked about. */
    static final char DELIMITER = '\t';

    private static final int ROWS_TO_FIND_A_NUMBER = 100;

    /** What in a number format is shown as it stands, or sets a colour or a language. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    /** The built-in formats of dates in East Asian versions, whose patterns a workbook does not hold. */
    private static final IntPredicate LOCAL_DATE =
            id -> id >= 27 && id <= 31 || id >= 34 && id <= 36 || id >= 50 && id <= 58;

    /** Excel keeps this many digits; those beyond are the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final int HOURS_PER_DAY = 24;

    /** What a cell's number stands for. */
    private enum Shown {
        NUMBER,
        DATE,
        DURATION
    }

    private final InputFile file;
    private final DecimalMark mark;
    private final Map<Integer, Shown> shownByFormat = new HashMap<>();
    private boolean hasDurations;

    private Workbook(InputFile file, DecimalMark mark) {
        this.mark = mark;
        this.file = file;
    }

    /** The sheet that the file's name asks for, or else the first that is visible and holds numbers. */
    static InputFile sheetAsCsv(InputFile file, CsvFormat format, Consumer<String> notes, Consumer<String> doubts) {
        try (var book = new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true))) {
            var workbook = new Workbook(file, format.decimalMark().orElse(DecimalMark.POINT));
            List<Sheet> sheets = book.getSheets().toList();
            Sheet sheet = file.sheet().isEmpty() ? workbook.first(sheets, notes, doubts) : workbook.named(sheets);
            InputFile copy = file.temporaryCopy();
            try (Writer out = Files.newBufferedWriter(copy.path());
                    Stream<Row> rows = sheet.openStream()) {
                workbook.write(rows.iterator(), out);
            }
            if (workbook.hasDurations) {
                notes.accept("Durations in " + file.name() + " that are shown like 36:30 were read as hours.");
            }
            return copy;
        } catch (InputException fault) {
            throw fault;
        } catch (IOException | RuntimeException malformed) {
            // The library reports a damaged or foreign archive by whatever exception its parsers throw.
            throw file.fault(
                    "is an archive, but no .xlsx workbook that can be read.", "Save or unpack it as CSV or as .xlsx.");
        }
    }

    private Sheet named(List<Sheet> sheets) {
        return sheets.stream()
                .filter(sheet ->
                        sheet.getName().strip().equalsIgnoreCase(file.sheet().strip()))
                .findFirst()
                .orElseThrow(() ->
                        file.fault("has no such sheet. Its sheets are " + names(sheets) + ".", "Correct the name."));
    }

    private Sheet first(List<Sheet> sheets, Consumer<String> notes, Consumer<String> doubts) throws IOException {
        Map<Sheet, List<String>> firstRows = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                try (Stream<Row> rows = sheet.openStream()) {
                    rows.map(Workbook::texts)
                            .filter(texts -> !texts.isEmpty())
                            .findFirst()
                            .ifPresent(texts -> firstRows.put(sheet, texts));
                }
            }
        }
        List<Sheet> filled = List.copyOf(firstRows.keySet());
        if (filled.isEmpty()) {
            throw file.fault("is empty.", "Check the export that made it.");
        }
        Sheet first = filled.size() == 1 ? filled.get(0) : firstWithNumbers(filled);
        List<Sheet> others = filled.stream().filter(sheet -> sheet != first).toList();
        if (!others.isEmpty()) {
            boolean continued = others.stream().map(firstRows::get).anyMatch(firstRows.get(first)::equals);
            String message = "Only sheet %s of %s was read, and not %s. Name a sheet as in %s#%s."
                    .formatted(
                            Text.quoted(first.getName()),
                            file.shortName(),
                            names(others),
                            file.shortName(),
                            others.get(0).getName());
            (continued ? doubts : notes).accept(message);
        }
        return first;
    }

    /** Passes over a sheet of remarks. */
    private static Sheet firstWithNumbers(List<Sheet> sheets) throws IOException {
        for (Sheet sheet : sheets) {
            try (Stream<Row> rows = sheet.openStream()) {
                Stream<Cell> cells =
                        rows.limit(ROWS_TO_FIND_A_NUMBER).flatMap(Row::stream).filter(Objects::nonNull);
                if (cells.filter(cell -> cell.getValue() instanceof BigDecimal)
                                .limit(2)
                                .count()
                        == 2) {
                    return sheet;
                }
            }
        }
        return sheets.get(0);
    }

    private static List<String> texts(Row row) {
        return row.stream()
                .filter(Objects::nonNull)
                .map(Cell::getText)
                .filter(text -> !text.isBlank())
                .toList();
    }

    private static String names(List<Sheet> sheets) {
        return Text.quotedList(sheets.stream().map(Sheet::getName).toList());
    }

    private void write(Iterator<Row> rows, Writer out) throws IOException {
        int line = 1;
        while (rows.hasNext()) {
            Row row = rows.next();
            for (; line < row.getRowNum(); line++) {
                out.write('\n');
            }
            for (int column = 0; column < row.getCellCount(); column++) {
                String text =
                        row.getOptionalCell(column).map(this::text).orElse("").replaceAll("\\R|\\t", " ");
                out.write(column == 0 ? "" : String.valueOf(DELIMITER));
                out.write(text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text);
            }
        }
    }

    /** Of a formula, the value that was saved with it. */
    private String text(Cell cell) {
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            throw file.fault(
                    "holds a formula in cell " + cell.getAddress() + ", but not its value.",
                    "Open the workbook in a spreadsheet program and save it again.");
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
        }
        return switch (shownByFormat.computeIfAbsent(
                cell.getDataFormatId(), id -> shown(id, cell.getDataFormatString()))) {
            case NUMBER -> plain(number);
            case DATE -> {
                LocalDateTime moment = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
                yield moment.equals(moment.truncatedTo(ChronoUnit.DAYS))
                        ? moment.toLocalDate().toString()
                        : moment.toString();
            }
            case DURATION -> {
                hasDurations = true;
                yield plain(number.multiply(BigDecimal.valueOf(HOURS_PER_DAY)));
            }
        };
    }

    private String plain(BigDecimal number) {
        boolean whole = number.stripTrailingZeros().scale() <= 0;
        String text = Text.exact((whole ? number : number.round(DIGITS)).doubleValue());
        // A fourth decimal shows that the mark does not separate thousands.
        String clear =
                text.length() > 4 && text.charAt(text.length() - 4) == '.' && !text.contains("e") ? text + "0" : text;
        return mark == DecimalMark.POINT ? clear : clear.replace('.', ',');
    }

    private static Shown shown(Integer id, String format) {
        String codes = DECORATION
                .matcher(Objects.toString(format, "").toLowerCase(Locale.ROOT))
                .replaceAll("");
        boolean clock = codes.contains("h") || codes.contains("s");
        if (codes.contains("y")
                || codes.contains("d")
                || codes.contains("m") && !clock
                || id != null && LOCAL_DATE.test(id)) {
            return Shown.DATE;
        }
        return clock ? Shown.DURATION : Shown.NUMBER;
    }
}
