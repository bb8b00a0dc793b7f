package org.unmask.cli.csv;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.util.regex.Pattern;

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

    /** A parser that passes every record, blank and ragged ones too, through the given cells. */
    CsvReader<Cells> parser(Reader text, Cells cells) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .trimWhitespacesAroundQuotes(spacedQuotes)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(cells, text);
    }
}
