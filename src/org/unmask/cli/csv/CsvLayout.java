package org.unmask.cli.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unmask.table.CellWords;

/**
 * Where a file's table begins and how its cells are separated, as its first lines show.
 *
 * @param lastOfHeader the header's line, or that of a row of units below it
 */
record CsvLayout(Dialect dialect, Line header, long lastOfHeader) {
    /** Rarer characters come first, since they win a tie. */
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');

    private static final Pattern DECLARATION =
            Pattern.compile("\"?sep=([^\"\r\n])\"?[,;\t ]*\\R", Pattern.CASE_INSENSITIVE);
    private static final Pattern MINITAB_COLUMN = Pattern.compile("C\\d+(-[TD])?");
    private static final int LINES_BELOW_UNITS = 10;
    private static final int LINES_EXAMINED = 200;

    /**
     * One record that is not blank.
     *
     * @param split whether it has a delimiter
     * @param quoted whether its last cell is in quotation marks
     */
    record Line(long number, List<String> cells, boolean split, boolean quoted) {
        private long filled() {
            return cells.stream()
                    .filter(cell -> !cell.isEmpty() && !CellWords.meansMissing(cell))
                    .count();
        }

        private boolean hasValues() {
            return cells.stream().anyMatch(cell -> digitsLessLetters(cell) > 0);
        }

        private boolean hasWords() {
            return cells.stream().anyMatch(cell -> digitsLessLetters(cell) < 0);
        }

        private static long digitsLessLetters(String cell) {
            return cell.chars().filter(Character::isDigit).count()
                    - cell.chars().filter(Character::isLetter).count();
        }
    }

    /** The layout under which most lines have several cells; empty if no line could be a header. */
    static Optional<CsvLayout> of(String sample, CsvFormat format) {
        Matcher declaration = DECLARATION.matcher(sample);
        boolean declared = declaration.lookingAt();
        List<Character> delimiters = format.delimiter()
                .or(() -> declared ? Optional.of(declaration.group(1).charAt(0)) : Optional.empty())
                .map(List::of)
                .orElse(DELIMITERS);
        String text = declared ? "\n" + sample.substring(declaration.end()) : sample;
        CsvLayout best = null;
        long bestScore = -1;
        for (char delimiter : delimiters) {
            if (delimiters.size() > 1 && delimiter != ',' && text.indexOf(delimiter) < 0) {
                continue;
            }
            Dialect dialect = Dialect.of(delimiter, text);
            List<Line> lines = lines(text, dialect, format.headerLine());
            if (!lines.isEmpty()) {
                int header = format.headerLine().isPresent() ? 0 : header(lines);
                long score = lines.get(header).split
                        ? 1 + lines.stream().skip(header).filter(Line::split).count()
                        : delimiter == ',' ? 1 : 0;
                if (score > bestScore) {
                    best = new CsvLayout(dialect, lines.get(header), lastOfHeader(lines.subList(header, lines.size())));
                    bestScore = score;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static long lastOfHeader(List<Line> table) {
        List<List<String>> below =
                table.stream().skip(2).limit(LINES_BELOW_UNITS).map(Line::cells).toList();
        return table.get(!below.isEmpty() && UnitRow.isOne(table.get(1).cells, below) ? 1 : 0).number;
    }

    private static List<Line> lines(String text, Dialect dialect, OptionalInt firstLine) {
        List<Line> lines = new ArrayList<>();
        Iterator<RecordBuffer> records =
                dialect.parser(new StringReader(text), new RecordBuffer()).iterator();
        try {
            while (lines.size() < LINES_EXAMINED && records.hasNext()) {
                RecordBuffer cells = records.next();
                if (cells.width() > 0 && cells.line() >= firstLine.orElse(1)) {
                    boolean quoted = cells.isQuoted(cells.width() - 1);
                    lines.add(new Line(cells.line(), cells.texts(), cells.count() > 1, quoted));
                }
            }
        } catch (CsvParseException malformed) {
            // Either this is the wrong delimiter, or reading the table will report the line.
            if (lines.isEmpty() && CsvRecords.isOversized(malformed)) {
                throw new RecordBuffer.Oversized();
            }
        }
        return lines;
    }

    /** The first line, unless a later one that precedes the data shows it to be a title or a remark. */
    private static int header(List<Line> lines) {
        int header = 0;
        for (int i = 1; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (displaces(line, lines.get(header), i == header + 1)) {
                header = i;
            } else if (line.hasValues()
                    && line.filled() > 2
                    && 2 * line.filled() > lines.get(header).filled()) {
                break;
            }
        }
        return header;
    }

    /** Whether a line is a better header than the one above; {@code next} is true if no record lies between them. */
    private static boolean displaces(Line line, Line above, boolean next) {
        if (line.hasValues()) {
            // The header of a Nevada chart holds dates, but it is far wider than a title.
            return line.filled() > 2 * above.filled() && line.hasWords();
        }
        boolean remark = next && line.number > above.number + 1
                || above.hasValues() && above.filled() == 2
                || above.cells.get(0).startsWith("# ")
                || next && above.cells.stream().allMatch(MINITAB_COLUMN.asMatchPredicate());
        return line.filled() > above.filled() || line.filled() == above.filled() && remark && line.hasWords();
    }

    /**
     * How text is split into cells.
     *
     * @param spacedQuotes whether spaces stand between delimiters and quotation marks, which takes a slower parser
     */
    record Dialect(char delimiter, boolean spacedQuotes) {
        static Dialect of(char delimiter, String sample) {
            String between = Pattern.quote(String.valueOf(delimiter));
            Pattern spaced = Pattern.compile(between + " +\"|\" +(" + between + "|$)", Pattern.MULTILINE);
            return new Dialect(delimiter, spaced.matcher(sample).find());
        }

        /** A parser that passes every record, blank and ragged ones too, through the given buffer. */
        CsvReader<RecordBuffer> parser(Reader text, RecordBuffer cells) {
            return CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .trimWhitespacesAroundQuotes(spacedQuotes)
                    .skipEmptyLines(false)
                    .maxBufferSize(2 * RecordBuffer.LONGEST_CELL)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .build(cells, text);
        }
    }
}
