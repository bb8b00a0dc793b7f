package org.unmask.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.message.InputException;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Field;
import org.unmask.table.Role;
import org.unmask.table.Table;

class CsvTableTest {
    private static final String CLEAN = "system,time,part\nA,1.5,Dichtung größer\nB,20,\nC,3,\"a,b\"\n";
    private static final List<String> CONTENT =
            List.of("system/time/part", "A/1.5/Dichtung größer", "B/20/", "C/3/a,b");

    @TempDir
    private Path folder;

    private final List<String> notes = new ArrayList<>();

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN.replace("\n", "\n\n  \n,,\n"),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace("20,", "20"),
                CLEAN.replace("20,", "20,NA"),
                CLEAN.replace("20,", "20,\\N"),
                CLEAN.replace("ö", "o\u0308"),
                CLEAN.replace("A,", " A\u00a0\0,"),
                CLEAN + "Total,24.5,\n",
                CLEAN + "\n(3 rows affected)\n",
                "Fleet report\n" + CLEAN,
                "Fleet report,,\n,,\n" + CLEAN,
                "Fleet report, May 2024\n\n" + CLEAN,
                "# Exported: 2020-05-28\n# Source: a, b, c\n" + CLEAN,
                "Exported,2020-05-28\nRows,3\n" + CLEAN,
                "Unit,Failure,\n" + CLEAN,
                CLEAN.replace("part\n", "part\n,-,\n"),
                "C1-T,C2,C3-T\n" + CLEAN,
                CLEAN.replace("part\n", "part\n,h,\n"),
                CLEAN.replace("part\n", "part\n-,[hours],name\n"),
                "system;time;part\nA;1.5;Dichtung größer\nB;20;\nC;3;a,b\n",
                "system\ttime\tpart\nA\t1.5\tDichtung größer\nB\t20\t\nC\t3\ta,b\n",
                "sep=!\nsystem!time!part\nA!1.5!Dichtung größer\nB!20!\nC!3!a,b\n",
                "system, time, part\nA, 1.5, Dichtung größer\nB, 20, \nC, 3, \"a,b\" \n",
                "'system','time','part'\n'A','1.5','Dichtung größer'\n'B','20','NA'\n'C','3','a,b'".replace('\'', '"'));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void readsTheSameTableHoweverItIsLaidOut(String text) throws IOException {
        assertThat(read(text)).isEqualTo(CONTENT);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-32LE,true", "UTF-16LE,false", "windows-1252,false"
    })
    void findsTheEncoding(String encoding, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\ufeff" : "") + CLEAN).getBytes(encoding);
        assertThat(content(open(bytes, CsvFormat.of(Settings.DEFAULTS)))).isEqualTo(CONTENT);
        assertThat(notes).hasSize(encoding.startsWith("windows") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,насос", "GBK,泵", "Shift_JIS,表ポンプ", "EUC-KR,펌프"})
    void asksForACodePageThatItCannotKnow(String encoding, String name) throws IOException {
        byte[] bytes = ("time,part\n1,a\n2," + name + "\n").getBytes(Charset.forName(encoding));
        assertThatThrownBy(() -> open(bytes, CsvFormat.of(Settings.DEFAULTS)))
                .hasMessageContainingAll("Line 3", "--encoding");
        assertThat(content(open(bytes, CsvFormat.of(Settings.DEFAULTS.with(CsvFormat.ENCODING, encoding)))))
                .endsWith("2/" + name);
    }

    @Test
    void refusesAFileThatMixesTwoEncodings() {
        byte[] bytes = ("time,part\n1," + new String("débit".getBytes(UTF_8), ISO_8859_1) + "\n2,débit\n")
                .getBytes(ISO_8859_1);
        assertThatThrownBy(() -> open(bytes, CsvFormat.of(Settings.DEFAULTS)))
                .hasMessageContainingAll("Line 3", "mixes two");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12,50\u00a0€",
                "„Maß“",
                "20\u00a0°C ±2\u00a0µm",
                "«\u00a0été\u00a0»",
                "créée",
                "Ø 12",
                "à",
                "€€€",
                "Übergrößé…”"
            })
    void readsOrdinaryWesternText(String text) throws IOException {
        byte[] bytes = ("time;note\n1;" + text + "\n").getBytes(Charset.forName("windows-1252"));
        assertThat(content(open(bytes, CsvFormat.of(Settings.DEFAULTS)))).endsWith("1/" + text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2, \"a,b\"", "2,\"a,b\" ", "2, \"say \"\"a\"\"\"", "2,3\" pipe", "2,\"a\nb\""})
    void readsQuotationMarksAlikeEarlyAndLateInAFile(String row) throws IOException {
        String filler = "1,a\n".repeat(30_000);
        List<String> early = read("time,part\n" + row + "\n" + filler);
        List<String> late = read("time,part\n" + filler + row + "\n");
        assertThat(late).hasSize(30_002).hasSameSizeAs(early).last().isEqualTo(early.get(1));
    }

    @Test
    void warnsOfACellWhoseLinesMayBeRowsButNotOfProse() throws IOException {
        Table doubtful =
                open("time,n,note\n1,1,\"\n2,1,a,b\n3,1,\"\n".getBytes(UTF_8), CsvFormat.of(Settings.DEFAULTS));
        content(doubtful);
        assertThat(doubtful.doubts()).singleElement().asString().startsWith("Line 2 of table.csv has a quotation mark");

        Table prose = open(
                "time,note\n1,\"Worn, and\nreplaced after 3 days\"\n".getBytes(UTF_8), CsvFormat.of(Settings.DEFAULTS));
        assertThat(content(prose)).hasSize(2);
        assertThat(prose.doubts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2,x,1500000", "2,x,5000000", "2,;,20000", "1,;a,20000", "1,x,5000000", "30002,x,3000000"})
    void refusesAnOversizedCellOrRow(int line, String piece, int times) {
        String above = line == 1 ? "" : "time;note\n" + "1;a\n".repeat(line - 2);
        assertThatThrownBy(() -> read(above + "1;" + piece.repeat(times) + "\n2;b\n"))
                .hasMessageContainingAll("Line " + line + " ", "is too large");
    }

    @Test
    void saysWhatItSkipped() throws IOException {
        read("Fleet report\n\n" + CLEAN + "Total,24.5\n");
        assertThat(notes).hasSize(2);
        assertThat(notes.get(0)).contains("Line 3", "header");
        assertThat(notes.get(1)).contains("Line 7", "totals");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,status\nTotal,1\nTotal,2",
                "time\n1\n2",
                "time,candidates\n1,a|b|c|d\n2,a|b|c",
                ",time\n0,5\n1,6",
                "system,time\nhours,text\n1,2",
                "time,status\nsoon,failed\n2,survived",
                "time,status\nh,failed\n2,failed",
                "month,shipped,2024-01,2024-02\nJan 2024,100,3,4\nFeb 2024,100,,4",
                "system,1,2\nab,yes,no\ncd,no,yes"
            })
    void takesTheFirstLineAsTheHeaderOfAPlainFile(String text) throws IOException {
        assertThat(read(text)).isEqualTo(text.replace(',', '/').lines().toList());
        assertThat(notes).isEmpty();
    }

    @Test
    void findsAHeaderOfDatesBelowATitle() throws IOException {
        assertThat(read("Returns by month\nmonth,shipped,2024-01\n2023-12,100,3"))
                .containsExactly("month/shipped/2024-01", "2023-12/100/3");
    }

    @Test
    void takesTheHeaderFromTheGivenLine() throws IOException {
        byte[] bytes = ("one,two,three\n" + CLEAN).getBytes(UTF_8);
        assertThat(content(open(bytes, CsvFormat.of(Settings.DEFAULTS.with(CsvFormat.HEADER_LINE, "2")))))
                .isEqualTo(CONTENT);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "time,status/1,failed/1,5,failed@Line 3@has 3 cells",
                "time,part/1,\"pump/2,seal/3,seal@Line 2@never closed",
                "time, part/1, \"a\"/1, \"pump/2,seal@Line 3@quotation mark",
                "time,part/1,\"pump/2,\"seal\"/3,seal@Line 2@out of place",
                "` / `@The file@is empty",
                "time,note/1,\"/2,ok/3,\"/4,ok@Line 2@up to line 4",
                "time,note,n/1,\",4/2,\",5@Line 2@ditto mark",
                "time,size/1,\"big/2,3\"/4,ok@Line 2@inches",
                "PK\3\4abc@workbook@as CSV"
            })
    void namesTheLineAndCauseOfAFault(String text, String place, String cause) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void namesAFileThatIsNotThere() {
        assertThatThrownBy(() -> CsvTable.open(folder.resolve("gone.csv"), CsvFormat.of(Settings.DEFAULTS), notes::add))
                .hasMessageContainingAll("There is no file", "gone.csv");
    }

    @Test
    void keepsAGroupCalledNa() throws IOException {
        List<String> names = new ArrayList<>();
        open("group,time\nNA,1\n,2\n".getBytes(UTF_8), CsvFormat.of(Settings.DEFAULTS))
                .forEachRow(row -> names.add(new Field(Role.GROUP, "group", 0).text(row, "?")));
        assertThat(names).containsExactly("NA", "?");
    }

    @Test
    void readsAPipeMoreThanOnce() {
        InputStream original = System.in;
        try {
            System.setIn(new ByteArrayInputStream(CLEAN.getBytes(UTF_8)));
            Table table = CsvTable.open(Path.of("-"), CsvFormat.of(Settings.DEFAULTS), notes::add);
            assertThat(content(table)).isEqualTo(CONTENT).isEqualTo(content(table));
        } finally {
            System.setIn(original);
        }
    }

    private List<String> read(String text) throws IOException {
        return content(open(text.getBytes(UTF_8), CsvFormat.of(Settings.DEFAULTS)));
    }

    @Test
    void isNamedWithoutItsFolder() throws IOException {
        Path file = Files.writeString(folder.resolve("claims.csv"), "time\n1\n");
        assertThat(CsvTable.open(file, CsvFormat.of(Settings.DEFAULTS), notes::add)
                        .name())
                .isEqualTo("claims.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\t"})
    void takesWhiteSpaceAsADelimiter(String text) {
        assertThat(CsvFormat.DELIMITER.parse(text)).contains(text.charAt(0));
    }

    private Table open(byte[] bytes, CsvFormat format) throws IOException {
        return CsvTable.open(Files.write(folder.resolve("table.csv"), bytes), format, notes::add);
    }

    private static List<String> content(Table table) {
        List<String> lines = new ArrayList<>();
        lines.add(String.join("/", table.columns().stream().map(Column::name).toList()));
        table.forEachRow(row -> lines.add(String.join(
                "/",
                IntStream.range(0, table.columns().size())
                        .mapToObj(i -> row.isMissing(i) ? "" : row.cell(i).toString())
                        .toList())));
        return lines;
    }
}
