package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.unmask.knime.CommandTables;

/** The cells that KNIME's database readers and its GroupBy node make give the same results as text in a file. */
class CellTypesTest extends InWorkflow {
    private static final String UNITS = "system,in_service / 1,2025-01-10 / 2,2025-02-20 / 3,2025-03-05";
    private static final String CLAIMS =
            "system,date,part / 1,2025-06-01,pump / 1,2025-06-01,seal / 3,2025-12-31,pump / 9,2025-07-01,seal";
    private static final String LIVES =
            "time,status,candidates / 10,true,1 / 25,true,2 / 31,true,1|2 / 50,false, / 38,true,2 / 19,true,1";

    enum Id {
        INTEGER(text -> new IntCell(Integer.parseInt(text))),
        LONG(text -> new LongCell(Long.parseLong(text))),
        DOUBLE(text -> new DoubleCell(Double.parseDouble(text))),
        TEXT(StringCell::new);

        private final Function<String, DataCell> cell;

        Id(Function<String, DataCell> cell) {
            this.cell = cell;
        }
    }

    enum Day {
        DATE(LocalDateCellFactory::create),
        DATE_TIME(day -> LocalDateTimeCellFactory.create(day.atTime(23, 30))),
        ZONED(day -> ZonedDateTimeCellFactory.create(day.atTime(23, 30).atZone(ZoneId.of("America/Chicago")))),
        TEXT(day -> new StringCell(day.toString()));

        private final Function<LocalDate, DataCell> cell;

        Day(Function<LocalDate, DataCell> cell) {
            this.cell = cell;
        }

        DataCell parse(String text) {
            return cell.apply(LocalDate.parse(text));
        }
    }

    @ParameterizedTest
    @CsvSource({"INTEGER, DATE, LONG, DATE_TIME", "LONG, ZONED, TEXT, DATE", "TEXT, TEXT, DOUBLE, ZONED"})
    void idsAndDatesMatchAcrossTypes(Id unitId, Day unitDay, Id claimId, Day claimDay) throws Exception {
        WorkflowNode node = workflow.add(Tool.WARRANTY)
                .options("--as-of 2025-12-31")
                .fedBy(
                        source(UNITS, row -> List.of(unitId.cell.apply(row[0]), unitDay.parse(row[1]))),
                        source(
                                CLAIMS,
                                row -> List.of(
                                        claimId.cell.apply(row[0]), claimDay.parse(row[1]), new StringCell(row[2]))));
        workflow.execute();
        Path out = run("warranty --as-of 2025-12-31 --units %s --claims %s"
                .formatted(csv("units.csv", UNITS), csv("claims.csv", CLAIMS)));
        CommandTables.assertSame(node.tables().get("history"), out.resolve("history.csv"));
        CommandTables.assertSame(node.tables().get("life"), out.resolve("life.csv"));
        assertThat(node.tables().get("rejected")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"INTEGER, true", "DOUBLE, false", "TEXT, true", "TEXT, false"})
    void candidatesMayBeListsOrSets(Id name, boolean list) throws Exception {
        assertFitsLikeTheFile("", source(LIVES, row -> {
            List<DataCell> names = Stream.of(row[2].split("\\|"))
                    .filter(text -> !text.isEmpty())
                    .map(name.cell)
                    .toList();
            DataCell candidates = names.isEmpty()
                    ? DataType.getMissingCell()
                    : list ? CollectionCellFactory.createListCell(names) : CollectionCellFactory.createSetCell(names);
            return List.of(new IntCell(Integer.parseInt(row[0])), flag(row[1].equals("true")), candidates);
        }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--candidate-columns 1,2"})
    void candidatesMayBeBooleanColumns(String options) throws Exception {
        assertFitsLikeTheFile(
                options,
                source(
                        LIVES.replace("candidates", "1,2"),
                        row -> List.of(
                                new LongCell(Long.parseLong(row[0])),
                                flag(row[1].equals("true")),
                                flag(row[2].contains("1")),
                                flag(row[2].contains("2")))));
    }

    private void assertFitsLikeTheFile(String options, WorkflowNode table) throws Exception {
        WorkflowNode node = workflow.add(Tool.MASKED)
                .options(("--no-report " + options).strip())
                .fedBy(table);
        workflow.execute();
        CommandTables.assertSame(
                node.tables().get("parameters"),
                run("masked " + csv("lives.csv", LIVES)).resolve("parameters.csv"));
    }

    private static DataCell flag(boolean value) {
        return value ? BooleanCell.TRUE : BooleanCell.FALSE;
    }

    private WorkflowNode source(String lines, Function<String[], List<DataCell>> cells) {
        List<String> rows = List.of(lines.split(" / "));
        return workflow.add(TableSource.of(
                rows.get(0),
                rows.stream()
                        .skip(1)
                        .map(row -> cells.apply(row.split(",", -1)))
                        .toList()));
    }
}
