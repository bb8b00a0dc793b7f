package org.unmask.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;

class ConsoleSummaryTest {
    private static String print(List<Section> sections) {
        var text = new StringWriter();
        ConsoleSummary.print(
                new Result("Fit", List.of(), List.of(), sections, Provenance.UNKNOWN), new PrintWriter(text));
        return text.toString();
    }

    @Test
    void oneSectionIsPrintedInFull() {
        var table = new OutputTable(TableSpec.of("Estimates").text("component").number("b10"), sink -> {
            sink.add("pump\u001b", 1234.56);
            sink.add("seal", 7.0);
        });
        assertThat(print(List.of(new Section(
                        "",
                        List.of("It lasts."),
                        List.of("Few\nfailures."),
                        List.of("A note."),
                        List.of(table),
                        List.of()))))
                .isEqualToNormalizingNewlines("""
                        Fit
                        ===

                        It lasts.

                        Warning: Few failures.

                        Estimates
                          Component   B10
                          pump       1235
                          seal          7

                        - A note.
                        """);
    }

    @Test
    void manyGroupsAreBriefWithTheirTroublesFirst() {
        String text = print(IntStream.range(0, 1000)
                .mapToObj(i -> new Section(
                        "Group " + i,
                        List.of("It lasts."),
                        i == 999 ? List.of("Doubtful.") : List.of(),
                        List.of(),
                        List.of(),
                        List.of()))
                .toList());
        assertThat(text).containsSubsequence("1,000 groups: 1 with warnings.", "Group 999", "Doubtful.", "980 more");
        assertThat(text.lines().count()).isLessThan(80);
    }
}
