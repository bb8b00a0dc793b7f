package org.unmask.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;

class DisplayTableTest {
    @Test
    void aTableIsRoundedTitledAndCut() {
        var spec = TableSpec.grouped("Fits")
                .text("model")
                .number("mc_error", "aic", "reliability")
                .bool("converged");
        DisplayTable table = DisplayTable.of(
                new OutputTable(spec, sink -> {
                    sink.add("", "weibull", Double.NaN, 123456.789, 0.9999871, true);
                    sink.add("", "weibull", null, Double.NaN, 0.123004, false);
                    sink.add("", "gamma", null, 1.0, 1.0, false);
                }),
                2);
        assertThat(table.headings())
                .extracting(DisplayTable.Heading::title)
                .containsExactly("Model", "AIC", "Reliability", "Converged");
        assertThat(table.rows())
                .containsExactly(List.of("weibull", "123456.79", "0.999987", "yes"), List.of("", "-", "0.1230", "no"));
        assertThat(table.cutNote()).isEqualTo("The first 2 of 3 rows.");
    }

    @Test
    void labelsLoseControlCharactersAndKeepTheirEnd() {
        assertThat(DisplayText.printable("a\u001b[2J\r\n\u009bb\u202e")).isEqualTo("a [2J   b ");
        assertThat(DisplayText.shortened("Hydraulic pump assembly 17", 15)).isEqualTo("Hydrauli...y 17");
    }
}
