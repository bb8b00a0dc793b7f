package org.unmask.cli.csv;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.DecimalMark;
import org.unmask.table.NumberColumn;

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

    static final Setting<Optional<Charset>> ENCODING = Setting.of("--encoding NAME", "Encoding")
            .help("Such as windows-1251 (default: detected).")
            .orUnset(Optional.empty(), (text, setting) -> Optional.of(parseEncoding(text, setting)));

    static final Setting<Optional<Character>> DELIMITER = Setting.of("--delimiter CHAR", "Delimiter")
            .help("Between cells, or tab (default: detected).")
            .orUnset(Optional.empty(), (text, setting) -> Optional.of(parseDelimiter(text, setting)));

    static final Setting<Optional<DecimalMark>> DECIMAL_MARK = Setting.of("--decimal MARK", "Decimal mark")
            .help("point or comma (default: detected).")
            .orUnset(Optional.empty(), (text, setting) -> Optional.of(parseDecimalMark(text, setting)));

    static final Setting<OptionalInt> HEADER_LINE = Setting.of("--header-line N", "Header's line")
            .help("The line of column names (default: detected).")
            .optionalWhole(1, 1000);

    public static final List<Setting<?>> SETTINGS = List.of(ENCODING, DELIMITER, DECIMAL_MARK, HEADER_LINE);

    public static CsvFormat of(Settings settings) {
        return new CsvFormat(
                settings.get(ENCODING), settings.get(DELIMITER), settings.get(DECIMAL_MARK), settings.get(HEADER_LINE));
    }

    /** That of the file to which a workbook's sheet is copied. */
    CsvFormat ofSheet() {
        return new CsvFormat(
                Optional.of(StandardCharsets.UTF_8), Optional.of(Workbook.DELIMITER), decimalMark, headerLine);
    }

    /** In a comma-separated file the point is the decimal mark, and in a semicolon-separated file a comma is one. */
    NumberColumn.Notation notation(char between) {
        Map<DecimalMark, DecimalMark> usual =
                switch (between) {
                    case ',' -> Map.of(DecimalMark.POINT, DecimalMark.POINT, DecimalMark.COMMA, DecimalMark.POINT);
                    case ';' -> Map.of(DecimalMark.COMMA, DecimalMark.COMMA);
                    default -> Map.of();
                };
        String remedy = "Give the decimal mark (%s or %s)."
                .formatted(DECIMAL_MARK.option("point"), DECIMAL_MARK.option("comma"));
        return new NumberColumn.Notation(decimalMark, usual, remedy);
    }

    private static Charset parseEncoding(String name, Object setting) {
        boolean known = name.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(name);
        String expected = "a name such as UTF-8, windows-1252, windows-1251, GBK, Shift_JIS or EUC-KR";
        Require.that(known && Charset.forName(name).canEncode(), setting, expected, Text.quoted(name));
        return Charset.forName(name);
    }

    private static char parseDelimiter(String text, Object setting) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> '\t';
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "space" -> ' ';
            default -> {
                boolean valid = text.matches("[^\"\r\n]") && text.length() == 1;
                Require.that(valid, setting, "one character other than a quotation mark, or tab", Text.quoted(text));
                yield text.charAt(0);
            }
        };
    }

    private static DecimalMark parseDecimalMark(String text, Object setting) {
        return switch (text) {
            case "." -> DecimalMark.POINT;
            case "," -> DecimalMark.COMMA;
            default -> Require.oneOf(DecimalMark.class, text, setting);
        };
    }
}
