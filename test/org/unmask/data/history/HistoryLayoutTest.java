package org.unmask.data.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.CovariateColumn;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Reading;
import org.unmask.table.Table;
import org.unmask.testing.TypedFiles;

/**
 * History tables as people and programs lay them out. A history is written as its id, its failures, its counts by
 * period
 * such as {@code 3in0-200}, and its windows.
 */
class HistoryLayoutTest {
    @TempDir
    private Path folder;

    private List<Group<List<History>>> read(String lines, String options, CovariateColumn... covariates) {
        Table table = TypedFiles.table(lines, folder);
        var settings = HistorySettings.of(
                        TypedFiles.settings(options.equals("-") ? null : options, HistorySettings.ALL))
                .withCovariates(List.of(covariates));
        Fields fields = Fields.find(HistoryRoles.ALL, settings.columns(), table.columns());
        return HistoryReader.read(table, fields, settings, new HistoryReader.Maintenance.Repaired(), Execution.SERIAL);
    }

    private static String text(History history) {
        List<String> parts = new ArrayList<>(List.of(history.system() + ":"));
        DoubleStream.of(history.failures()).mapToObj(Text::exact).forEach(parts::add);
        history.periods().forEach(each -> parts.add(each.count() + "in" + span(each.since(), each.until())));
        history.windows().forEach(window -> parts.add("[" + span(window.from(), window.to()) + "]"));
        return String.join(" ", parts);
    }

    private static String span(double from, double to) {
        return Text.exact(from) + "-" + Text.exact(to);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "layouts-read.txt", delimiterString = " | ", quoteCharacter = '`')
    void readsALayoutThatHasOneReadingWithoutADoubt(String table, String expected, String options) {
        var groups = read(table, options);

        assertThat(groups.get(0).data().stream().map(HistoryLayoutTest::text).sorted())
                .containsExactly(expected.split("; "));
        assertThat(Reading.of(groups).doubts()).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "layouts-doubted.txt", delimiterString = " | ", quoteCharacter = '`')
    void warnsOfWhatMayHaveBeenMisread(String table, String doubt, String options) {
        assertThat(Reading.of(read(table, options)).doubts())
                .singleElement()
                .asString()
                .containsPattern(doubt);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "layouts-refused.txt", delimiterString = " | ", quoteCharacter = '`')
    void refusesWhatItCannotRead(String table, String message) {
        assertThatThrownBy(() -> read(table, "-").get(0).data())
                .isInstanceOf(InputException.class)
                .hasMessageFindingMatch(message);
    }

    @Test
    void takesEachSystemsCovariatesFromAnyOfItsRows() {
        var load = new CovariateColumn("load", CovariateColumn.Holds.EITHER);
        var site = new CovariateColumn("site", CovariateColumn.Holds.EITHER);
        String header = "system,time,event,load,site / ";

        assertThat(read(header + "A,4,failure,1.5, / A,9,end,,NA", "-", load, site)
                        .get(0)
                        .data()
                        .get(0)
                        .covariates())
                .hasToString("load=1.5, site=NA");
        assertThatThrownBy(() -> read(header + "A,4,failure,1.5,x / A,9,end,2,x", "-", load, site))
                .hasMessageStartingWith("Row 2, column \"load\": the covariate of system \"A\" is 2 here, but 1.5");
        assertThatThrownBy(() -> read(header + "A,9,end,1, / B,9,end,2,x", "-", load, site)
                        .get(0)
                        .data())
                .hasMessageStartingWith("Row 1, column \"site\": system \"A\" has no value");
    }
}
