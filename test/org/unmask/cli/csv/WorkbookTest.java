package org.unmask.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unmask.setting.Settings;
import org.unmask.table.Table;

/** The workbooks are written here as their XML, so that each test shows exactly what a cell holds. */
class WorkbookTest {
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    /** Style 1 is a built-in date, 2 a month, 3 a duration, and 4 a number with a unit behind it. */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]mmm\\ yy"/>
            <numFmt numFmtId="165" formatCode="[h]:mm"/>
            <numFmt numFmtId="166" formatCode="0.0 &quot;days&quot;;[Red]0"/>
            </numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/>
            <xf numFmtId="166"/></cellXfs></styleSheet>""";

    @TempDir
    private Path folder;

    private final List<String> notes = new ArrayList<>();

    private static String text(String text) {
        return " t='inlineStr'><is><t>" + text + "</t></is>";
    }

    private static String number(int style, String value) {
        return " s='" + style + "'><v>" + value + "</v>";
    }

    private static String row(int number, String... cells) {
        return IntStream.range(0, cells.length)
                .mapToObj(i -> cells[i] == null ? "" : "<c r='" + (char) ('A' + i) + number + "'" + cells[i] + "</c>")
                .collect(Collectors.joining("", "<row r='" + number + "'>", "</row>"));
    }

    /** The sheets are named S1, S2 and so on. */
    private Path workbook(boolean from1904, String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        var listed = new StringBuilder();
        var related = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            parts.put("xl/s" + i + ".xml", "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
            listed.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(i));
            related.append("<Relationship Id='r%d' Type='%s/worksheet' Target='s%1$d.xml'/>".formatted(i, OFFICE));
        }
        parts.put(
                "xl/workbook.xml",
                ("<workbook xmlns:r='%s'><workbookPr" + " date1904='%s'/><sheets>%s</sheets></workbook>")
                        .formatted(OFFICE, from1904 ? "1" : "0", listed));
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + related + "</Relationships>");
        parts.put("xl/styles.xml", STYLES);
        parts.put("[Content_Types].xml", """
                <Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/>
                <Override PartName='/xl/styles.xml' ContentType='%<sstyles+xml'/></Types>""".formatted(SPREADSHEET));
        Path file = folder.resolve("book.xlsx");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private Table open(Path file) {
        return CsvTable.open(file, CsvFormat.of(Settings.DEFAULTS), notes::add);
    }

    private static List<String> firstColumn(Table table) {
        List<String> cells = new ArrayList<>();
        table.forEachRow(row -> cells.add(row.cell(0).toString()));
        return cells;
    }

    private List<String> column(boolean from1904, String... cells) throws IOException {
        String rows = IntStream.range(0, cells.length)
                .mapToObj(i -> row(i + 2, cells[i]))
                .collect(Collectors.joining());
        return firstColumn(open(workbook(from1904, row(1, text("value")) + rows)));
    }

    @Test
    void readsEachKindOfCellAsItIsShown() throws IOException {
        assertThat(column(
                        false,
                        number(0, "2.9999999999999996"),
                        number(4, "12.5"),
                        number(1, "45352"),
                        number(2, "45352"),
                        number(1, "45352.75"),
                        number(3, "1.5208333333333333"),
                        " t='b'><v>1</v>",
                        " t='e'><v>#DIV/0!</v>",
                        text("a, \"b\"\nc")))
                .containsExactly(
                        "3",
                        "12.5",
                        "2024-03-01",
                        "2024-03-01",
                        "2024-03-01T18:00",
                        "36.5",
                        "true",
                        "#DIV/0!",
                        "a, \"b\" c");
        assertThat(notes).singleElement().asString().contains("read as hours");
    }

    @Test
    void asksAboutTextWithTwoReadingsButNotAboutANumber() throws IOException {
        List<Double> numbers = new ArrayList<>();
        open(workbook(false, row(1, text("time")) + row(2, number(0, "1.125"))))
                .forEachRow(row -> numbers.add(row.real(0)));
        assertThat(numbers).containsExactly(1.125);

        Table typed = open(workbook(false, row(1, text("time")) + row(2, text("1.125"))));
        assertThatThrownBy(() -> typed.forEachRow(row -> row.real(0))).hasMessageContaining("is ambiguous");
    }

    @Test
    void passesOverASheetOfRemarks() throws IOException {
        String data = row(1, text("time")) + row(2, number(0, "5")) + row(3, number(0, "7"));
        Table table = open(workbook(false, row(1, text("Exported on"), number(1, "45352")), data));

        assertThat(firstColumn(table)).containsExactly("5", "7");
        assertThat(table.doubts()).isEmpty();
        assertThat(notes).singleElement().asString().contains("Only sheet \"S2\"");
    }

    @Test
    void countsDatesFrom1904WhereTheWorkbookDoes() throws IOException {
        assertThat(column(true, number(1, "43890"))).containsExactly("2024-03-01");
    }

    @Test
    void takesTheSavedValueOfAFormulaAndRefusesOneThatHasNone() throws IOException {
        assertThat(column(false, "><f>1+1</f><v>2</v>", " t='str'><f>A1</f><v>x</v>", " s='1'><f>B1</f><v>45352</v>"))
                .containsExactly("2", "x", "2024-03-01");
        assertThatThrownBy(() -> column(false, "><f>1+1</f><v/>"))
                .hasMessageContainingAll("formula in cell A2", "save it again");
    }

    @Test
    void findsTheHeaderAndNamesRowsAsTheSheetNumbersThem() throws IOException {
        String sheet = row(1, text("Field data"))
                + row(3, text("time"), text("status"))
                + row(4, text("h"), null)
                + row(7, number(0, "5"), text("F"));
        List<String> origins = new ArrayList<>();

        open(workbook(false, sheet)).forEachRow(row -> origins.add(row.origin()));

        assertThat(origins).singleElement().asString().startsWith("line 7 of ");
    }

    @Test
    void readsTheFirstSheetWithCellsUnlessAnotherIsNamed() throws IOException {
        String header = row(1, text("time"));
        Path file = workbook(false, "", header + row(2, number(0, "5")), header + row(2, number(0, "9")));

        assertThat(firstColumn(open(file))).containsExactly("5");
        assertThat(open(file).doubts()).singleElement().asString().contains("Only sheet \"S2\"", "book.xlsx#S3");
        assertThat(firstColumn(open(Path.of(file + "#s3")))).containsExactly("9");
        assertThatThrownBy(() -> open(Path.of(file + "#Claims"))).hasMessageContaining("Its sheets are \"S1\", \"S2\"");
    }
}
