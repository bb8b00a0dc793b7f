package org.unmask.cli.csv;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.util.regex.Pattern;

/**
 * How text is split into cells.
 *
 * @param spacedQuotes whether spaces stand between delimiters and quotation marks, which takes a slower parser
 */
record CsvDialect(char delimiter, boolean spacedQuotes) {
    static CsvDialect of(char delimiter, String sample) {
        String between = Pattern.quote(String.valueOf(delimiter));
        Pattern spaced = Pattern.compile(between + " +\"|\" +(" + between + "|$)", Pattern.MULTILINE);
        return new CsvDialect(delimiter, spaced.matcher(sample).find());
    }

    /** A parser that passes every record, blank and ragged ones too, through the given buffer. */
    CsvReader<RecordBuffer> parser(Reader text, RecordBuffer cells) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .trimWhitespacesAroundQuotes(spacedQuotes)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(cells, text);
    }
}
