package org.unmask.task.warranty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.execution.Execution;
import org.unmask.table.Field;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;

class DateColumnTest {
    private static final int MARCH_4 = (int) LocalDate.of(2024, 3, 4).toEpochDay();
    private static final int APRIL_3 = MARCH_4 + 30;

    private final List<DateColumn> family = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-04",
                "2024/3/4",
                "2024.03.04",
                "20240304",
                "20240304T101112",
                "2024-03-04 23:59:59.123",
                "2024-03-04T00:00:00+01:00[Europe/Berlin]",
                "2024-03-04Z",
                "04.03.2024",
                "4.3.24 9:30",
                "4 Mar 2024",
                "04-MAR-24",
                "04MAR2024:10:11:12",
                "March 4th, 2024 1:00 PM",
                "Monday, March 4, 2024",
                "4. März 2024",
                "4 de marzo de 2024",
                "2024年3月4日",
                "45355",
                "45355.75"
            })
    void readsTheUsualSpellings(String text) {
        assertThat(days(DateOrder.AUTO, text)).containsExactly(MARCH_4);
    }

    @Test
    void readsTypedCellsAsTheDayThatTheyShow() {
        LocalDateTime late = LocalDateTime.of(2024, 3, 4, 23, 30);
        assertThat(days(DateOrder.AUTO, late.toLocalDate(), late, late.atZone(ZoneId.of("-08:00")), 20240304, 45355L))
                .containsOnly(MARCH_4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025-02-30", "13/13/2025", "2024-03", "Mar 2024", "4 Foo 2024", "365", "1/2/3", "x y z"})
    void readsNoDateFromWhatIsNone(String text) {
        assertThat(days(DateOrder.AUTO, text)).containsExactly(DateColumn.UNREADABLE);
    }

    @Test
    void takesTheOrderFromAnyRowOfTheColumn() {
        assertThat(days(DateOrder.AUTO, "03/04/2024", "junk", "13/04/2024")).startsWith(APRIL_3);
        assertThat(days(DateOrder.AUTO, "3/4/24", "4/13/24")).startsWith(MARCH_4);
    }

    @Test
    void takesTheOrderFromTheOtherColumnsFailingThat() {
        days(DateOrder.AUTO, "4/13/2024");
        assertThat(days(DateOrder.AUTO, "03/04/2024")).containsExactly(MARCH_4);
        assertThat(family.get(1).notes).singleElement().asString().contains("mdy");
    }

    @ParameterizedTest
    @ValueSource(strings = {"03/04/2024 05/05/2024", "24-03-04", "03/04/2024 13/04/2024 04/13/2024"})
    void asksForTheOrderWhereNothingShowsIt(String texts) {
        assertThatThrownBy(() -> days(DateOrder.AUTO, (Object[]) texts.split(" ")))
                .hasMessageContainingAll("Row 1", "ambiguous", "--date-order");
    }

    @Test
    void followsTheGivenOrder() {
        assertThat(days(DateOrder.DMY, "03/04/2024", "2024-03-04", "04/13/2024"))
                .containsExactly(APRIL_3, MARCH_4, DateColumn.UNREADABLE);
        assertThat(days(DateOrder.YMD, "24/03/04")).containsExactly(MARCH_4);
    }

    @Test
    void refusesAnAmbiguousAsOfDate() {
        assertThat(WarrantySettings.AS_OF.parse("30.06.2026")).contains(LocalDate.of(2026, 6, 30));
        assertThatThrownBy(() -> WarrantySettings.AS_OF.parse("03/04/2026")).hasMessageContaining("--as-of");
    }

    private List<Integer> days(DateOrder order, Object... cells) {
        var table = new OutputTable(
                TableSpec.of("dates").text("date"), sink -> Stream.of(cells).forEach(sink::add));
        var column = new DateColumn(table, new Field(WarrantyRoles.DATE, "date", 0), order, family, Execution.SERIAL);
        List<Integer> days = new ArrayList<>();
        table.forEachRow(row -> days.add(column.day(row)));
        return days;
    }
}
