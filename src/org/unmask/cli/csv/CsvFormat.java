package org.unmask.cli.csv;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.unmask.message.Text;
import org.unmask.setting.Require;

/**
 * What the user said about a file. Whatever is left open is found from the file itself.
 *
 * @param headerLine the line that holds the column names, from 1
 */
public record CsvFormat(
        Optional<Charset> encoding,
        Optional<Character> delimiter,
        Optional<DecimalMark> decimalMark,
        OptionalInt headerLine) {

    public static final CsvFormat DETECT =
            new CsvFormat(Optional.empty(), Optional.empty(), Optional.empty(), OptionalInt.empty());

    public CsvFormat {
        headerLine.ifPresent(line -> Require.between(line, 1, 1000, "the header's line (--header-line)"));
    }

    /** The format that the options' texts describe; null leaves a matter open. */
    public static CsvFormat parse(String encoding, String delimiter, String decimalMark, Integer headerLine) {
        return new CsvFormat(
                Optional.ofNullable(encoding).map(CsvFormat::parseEncoding),
                Optional.ofNullable(delimiter).map(CsvFormat::parseDelimiter),
                Optional.ofNullable(decimalMark).map(CsvFormat::parseDecimalMark),
                headerLine == null ? OptionalInt.empty() : OptionalInt.of(headerLine));
    }

    private static Charset parseEncoding(String name) {
        Require.that(
                name.matches("\\p{Alnum}[\\w.:+-]*")
                        && Charset.isSupported(name)
                        && Charset.forName(name).canEncode(),
                "the encoding (--encoding)",
                "a name such as UTF-8, windows-1252, windows-1251, GBK, Shift_JIS or EUC-KR",
                Text.quoted(name));
        return Charset.forName(name);
    }

    private static char parseDelimiter(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> '\t';
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "space" -> ' ';
            default -> {
                Require.that(
                        text.matches("[^\"\r\n]") && text.length() == 1,
                        "the delimiter (--delimiter)",
                        "one character other than a quotation mark, or tab",
                        Text.quoted(text));
                yield text.charAt(0);
            }
        };
    }

    private static DecimalMark parseDecimalMark(String text) {
        return switch (text) {
            case "." -> DecimalMark.POINT;
            case "," -> DecimalMark.COMMA;
            default -> Require.oneOf(DecimalMark.class, text, "the decimal mark (--decimal)");
        };
    }
}
