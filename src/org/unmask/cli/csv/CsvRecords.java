package org.unmask.cli.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.unmask.message.InputException;
import org.unmask.message.Text;

/** The records of a file below its header, with the faults of quoting and size that a pass over them can meet. */
final class CsvRecords {
    private static final String QUOTE_REMEDY = "Close the quotation mark, and double any that belongs to the text.";

    private final InputFile input;
    private final Encoding encoding;
    private final CsvLayout layout;
    private final Pattern numberCell;
    private CsvLayout.Dialect dialect;
    private Optional<String> doubt = Optional.empty();

    CsvRecords(InputFile input, Encoding encoding, CsvLayout layout) {
        this.input = input;
        this.encoding = encoding;
        this.layout = layout;
        dialect = layout.dialect();
        String edge = Pattern.quote(String.valueOf(dialect.delimiter()));
        numberCell = Pattern.compile("(?m)(^|" + edge + ") ?\\d[\\d.,]*(" + edge + "|$)");
    }

    /** Passes the records that are not blank to a test, until one passes. */
    Optional<RecordBuffer> search(RecordBuffer cells, Predicate<RecordBuffer> test) {
        return search(cells, test, layout.lastOfHeader());
    }

    /** At the first quotation mark that is set off by spaces, it goes on with the slower parser that allows those. */
    private Optional<RecordBuffer> search(RecordBuffer cells, Predicate<RecordBuffer> test, long afterLine) {
        boolean strict = !dialect.spacedQuotes();
        long passed = afterLine;
        // Two blank lines are appended. If they never arrive, an open quotation mark has swallowed them.
        try (CsvReader<RecordBuffer> parser = dialect.parser(encoding.open(input, "\n\n"), cells)) {
            long unfinished = 0;
            for (RecordBuffer record : parser) {
                unfinished = record.width() > 0 || record.count() > 1 ? record.line() : 0;
                if (record.width() == 0 || record.line() <= passed) {
                    continue;
                }
                if (strict && record.hasSpacedQuote()) {
                    return searchWithSpacedQuotes(cells, test, passed);
                }
                if (record.lineBreaks() > 0) {
                    checkSwallowedRows(record);
                }
                if (test.test(record)) {
                    return Optional.of(record);
                }
                passed = record.line();
            }
            if (unfinished > 0) {
                throw input.fault(unfinished, "opens a quotation mark that is never closed.", QUOTE_REMEDY);
            }
            return Optional.empty();
        } catch (CsvParseException malformed) {
            if (isOversized(malformed)) {
                throw oversized(input, cells.line());
            }
            if (strict) {
                return searchWithSpacedQuotes(cells, test, passed);
            }
            throw input.fault(cells.line(), "has a quotation mark out of place.", QUOTE_REMEDY);
        } catch (UncheckedIOException fault) {
            throw input.unreadable(fault.getCause());
        } catch (IOException fault) {
            throw input.unreadable(fault);
        }
    }

    private Optional<RecordBuffer> searchWithSpacedQuotes(
            RecordBuffer cells, Predicate<RecordBuffer> test, long passed) {
        dialect = new CsvLayout.Dialect(dialect.delimiter(), true);
        return search(cells, test, passed);
    }

    /** The parser has no exception of its own for a full buffer. */
    static boolean isOversized(Throwable fault) {
        return fault != null
                && (fault instanceof RecordBuffer.Oversized
                        || String.valueOf(fault.getMessage()).contains("buffer size")
                        || isOversized(fault.getCause()));
    }

    static InputException oversized(InputFile input, long line) {
        String problem = "is too large: a cell may have %s, and a row %s in %s."
                .formatted(
                        Text.count(RecordBuffer.LONGEST_CELL, "character"),
                        Text.count(RecordBuffer.LONGEST_RECORD, "character"),
                        Text.count(RecordBuffer.MOST_CELLS, "column"));
        return input.fault(
                line,
                problem,
                "Give each record a line of its own, remove very long text, and"
                        + " check that every quotation mark is closed.");
    }

    /**
     * Two lone quotation marks, such as ditto marks, make one cell of all the rows between them. That cell then has as
     * many delimiters for each line as a row has, and numbers between them.
     */
    private void checkSwallowedRows(RecordBuffer record) {
        String cell = record.texts().stream()
                .filter(text -> text.lines().count() > 1 || record.lineBreaks() == 1)
                .max(Comparator.comparingLong(this::delimiters))
                .orElse("");
        long ofRows = record.lineBreaks() * (layout.header().cells().size() - 1L);
        if (!numberCell.matcher(cell).find() || 2 * delimiters(cell) < ofRows) {
            return;
        }
        String problem = ("has a quotation mark that makes one cell of all up to line"
                        + " %d, although those lines look like rows.")
                .formatted(record.line() + record.lineBreaks());
        String remedy = "Remove or double a quotation mark that is a ditto mark or stands for inches.";
        InputException fault = input.fault(record.line(), problem, remedy);
        if (delimiters(cell) == ofRows) {
            throw fault;
        }
        doubt = doubt.or(() -> Optional.of(fault.getMessage().replace(input.name(), input.shortName())));
    }

    private long delimiters(String text) {
        return text.chars()
                .filter(character -> character == dialect.delimiter())
                .count();
    }

    /** The first sign in the records so far that rows were lost. */
    Optional<String> doubt() {
        return doubt;
    }
}
