package org.unmask.data.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.setting.Settings;
import org.unmask.table.ColumnChoices;
import org.unmask.table.Fields;
import org.unmask.table.Table;
import org.unmask.testing.Tables;

/** Tables are written on one line here, with a slash between rows. */
class HistoryReaderTest {
    private static List<String> read(String csv, HistorySettings settings) {
        Table table = Tables.of(csv.replace('/', '\n'));
        Fields fields = Fields.find(HistoryRoles.ALL, settings.columns(), table.columns());
        var form = new HistoryReader.Maintenance.Socketed(OptionalInt.of(2));
        List<History> fleet = HistoryReader.read(table, fields, settings, form, Execution.SERIAL)
                .get(0)
                .data();
        HistoryReader.requireFailures(fleet);
        return fleet.stream()
                .map(h -> h.system() + Arrays.toString(h.failures()) + h.end() + " in " + h.sockets())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "system,time,event/a,9,end/a,3,failure/b,7,end/a,3,failure",
                "System , TIME,Event,count/a,3, Failed ,2/a,9,END,/b,7,censored,0/a,5,failure,0",
                "system,time,end/a,3,9/a,3,9/b,,7",
                "system,time,end,count/a,3,9,2/b,,7,",
                "unit,age,status/a,3,1/a,3,1/a,9,0/b,7,0"
            })
    void everyShapeOfTheTableGivesTheSameHistories(String csv) {
        assertThat(read(csv, HistorySettings.of(Settings.DEFAULTS)))
                .containsExactly("b[]7.0 in 2", "a[3.0, 3.0]9.0 in 2");
    }

    @Test
    void aSettingSuppliesOnlyWhatTheTableLacks() {
        String csv = "system,time,event,sockets/a,3,failure,5/b,2,failure,/b,4,end,";
        assertThat(read(csv, new HistorySettings(ColumnChoices.BY_NAME, OptionalDouble.of(8), false)))
                .containsExactly("b[2.0]4.0 in 2", "a[3.0]8.0 in 5");
        assertThat(read(csv, new HistorySettings(ColumnChoices.BY_NAME, OptionalDouble.empty(), true)))
                .containsExactly("b[2.0]4.0 in 2", "a[3.0]3.0 in 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    /a,9,end/a,-3,failure | Row 2, column "time": -3 is negative. | in-service date
                    /a,12,failure/a,9,end | Row 1, column "time": system "a" fails at 12, after its end at 9. | Correct
                    /b,9,end/a,3,failure  | Row 2, column "system": system "a" has no end | --end-at-last-failure
                    /a,3,f/a,3,f/a,3,f/a,4,end | Row 3, column "time": system "a" has 3 failures at age 3 | sockets
                    /a,,failure/a,9,end   | Row 1, column "time": the cell is empty. | Fill in
                    /,3,failure/a,9,end   | Row 1, column "system": the cell is empty. | Fill in
                    /a,soon,failure       | Row 1, column "time": "soon" is not a number. | Enter
                    /a,3,serviced         | Row 1, column "event": "serviced" is not a known event. | Write
                    /a,8,end/a,9,end      | Row 2, column "time": the end of system "a" is 9 here, but 8 | one end
                    /a,9,end/b,9,end      | There are no failures among the 2 systems | Check
                    /                     | The table has no rows. | Check
                    """)
    void badRowsAreNamedWithARemedy(String rows, String problem, String remedy) {
        assertThatThrownBy(() -> read("system,time,event" + rows, HistorySettings.of(Settings.DEFAULTS)))
                .hasMessageStartingWith(problem)
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.remedy()).contains(remedy));
    }
}
