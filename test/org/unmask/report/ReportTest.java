package org.unmask.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.unmask.data.history.HistorySettings;
import org.unmask.execution.Execution;
import org.unmask.message.EstimationException;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis.Spacing;
import org.unmask.result.Layer;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;

class ReportTest {
    private static Figure plain(String name) {
        return Samples.figure(
                name, Spacing.FROM_ZERO, Spacing.FROM_ZERO, List.of(Samples.band(name, 0, 9, t -> t, 1.2)));
    }

    private static Report draw(List<Supplier<Figure>> figures) {
        return Report.draw(Samples.result(List.of(Samples.section("", List.of(), figures))), Execution.SERIAL);
    }

    @Test
    void theChartShowsTheFirstFigureInItsColour() throws IOException {
        BufferedImage chart = ImageIO.read(
                new ByteArrayInputStream(draw(List.of(() -> plain("Fit"))).chart()));
        int[] pixels = chart.getRGB(0, 0, chart.getWidth(), chart.getHeight(), null, 0, chart.getWidth());
        assertThat(chart.getWidth()).isEqualTo(1200);
        assertThat(Arrays.stream(pixels)
                        .filter(rgb -> rgb == ChartStyle.colour(0).getRGB())
                        .count())
                .isGreaterThan(2000);
    }

    @Test
    void awkwardFiguresAreAllDrawn() {
        Report report = draw(Samples.awkward().stream()
                .<Supplier<Figure>>map(figure -> () -> figure)
                .toList());
        assertThat(report.warnings()).isEmpty();
        assertThat(report.html().split("alt=\"Chart: "))
                .hasSize(Samples.awkward().size() + 1);
    }

    @Test
    void aFigureThatFailsCostsOnlyItself() throws IOException {
        Report report = draw(List.of(() -> {
            throw new EstimationException("No curve");
        }));
        assertThat(report.warnings()).containsExactly("A chart could not be drawn (No curve).");
        assertThat(report.html()).contains("It lasts.", "No curve");
        assertThat(ImageIO.read(new ByteArrayInputStream(report.chart()))).isNotNull();
    }

    @Test
    void anUnexpectedExceptionInOneGroupsFigureSparesAllOthers() {
        Supplier<Figure> notComputed = () -> {
            throw new IllegalStateException();
        };
        var ragged = new Layer.Line("", 0, new double[] {1, 2}, new double[] {1});
        Supplier<Figure> notDrawn = () -> Samples.figure("Ragged", Spacing.LINEAR, Spacing.LINEAR, List.of(ragged));
        List<Section> groups = List.of(
                Samples.section("Group a", List.of(), List.of(notComputed, () -> plain("First"))),
                Samples.section("Group b", List.of(), List.of(notDrawn, () -> plain("Second"))));

        Report report = Report.draw(Samples.result(groups), Execution.of(2));

        assertThat(report.warnings()).hasSize(2);
        assertThat(report.warnings().get(0))
                .isEqualTo("Group a: A chart could not be drawn (java.lang.IllegalStateException).");
        assertThat(report.warnings().get(1)).startsWith("Group b: A chart could not be drawn (");
        assertThat(report.html())
                .contains(report.warnings())
                .containsSubsequence("<h2>Group a", "Chart: First", "<h2>Group b", "Chart: Second");
        assertThat(report.chart())
                .isEqualTo(DrawnFigure.of(plain("First"), "Group a").wide().png());
    }

    @Test
    void aFailedFigureNamesASettingByItsLabel() {
        Report report = draw(List.of(() -> {
            throw new EstimationException("Set " + HistorySettings.SOCKETS);
        }));
        assertThat(report.warnings()).containsExactly("A chart could not be drawn (Set \"Number of sockets\").");
    }

    @Test
    void usersTextStaysTextAndThePageNeedsNothingElse() {
        String name = "<b>\"a\" & b</b>";
        var table = new OutputTable(TableSpec.of(name).text(name), sink -> sink.add(name));
        var section = new Section(
                name, List.of(name), List.of(name), List.of(name), List.of(table), List.of(() -> plain(name)));
        var made = new Provenance(name, Map.of(name, name), List.of(new Provenance.Input(name, Map.of(name, name))));
        String html = Report.draw(
                        new Result(name, List.of(), List.of(), List.of(section, section), made), Execution.SERIAL)
                .html();
        assertThat(html)
                .contains("&lt;b&gt;&quot;a&quot; &amp; b")
                .doesNotContain("<b>", "\"a\"", "<script", "http:", "https:", "url(");
    }

    @Test
    void endsWithItsProvenanceIfThatIsKnown() {
        var made = new Provenance(
                "1.1.0", Map.of("seed", "7"), List.of(new Provenance.Input("a.csv", Map.of("time", "age"))));
        List<Section> sections = List.of(Samples.section("", List.of(), List.of()));
        assertThat(Report.draw(new Result("Fit", List.of(), List.of(), sections, made), Execution.SERIAL)
                        .html())
                .containsSubsequence(
                        "It lasts.", "<section class=\"provenance\">", "1.1.0", "a.csv", "time = age", "seed = 7")
                .endsWith("</dl>\n</section>\n</main>\n</body>\n</html>\n");
        assertThat(draw(List.of()).html()).doesNotContain("class=\"provenance\"");
    }

    @Test
    void manyGroupsGetFewChartsAndNoTroubleIsHidden() {
        var drawn = new AtomicInteger();
        List<Section> groups = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            groups.add(Samples.section(
                    "Group " + i,
                    i == 2900 ? List.of("Doubtful.") : List.of(),
                    List.of(() -> plain("Fit " + drawn.incrementAndGet()))));
        }
        groups.add(new Section("Group x", List.of(), List.of("Not fitted."), List.of(), List.of(), List.of()));
        String html = Report.draw(Samples.result(groups), Execution.SERIAL).html();
        assertThat(drawn).hasValue(6);
        int from = 0;
        for (String expected : List.of(
                "3,001 groups: 1 without a result and 1 with warnings.",
                "Not fitted.",
                "Doubtful.",
                "Group 0",
                "<img",
                "1,001 groups")) {
            from = html.indexOf(expected, from);
            assertThat(from).as(expected).isNotNegative();
        }
    }

    @Test
    void itCanBeCancelled() {
        Result result = Samples.result(List.of(Samples.section("", List.of(), List.of(() -> plain("Fit")))));
        assertThatThrownBy(() -> Report.draw(result, Execution.of(1, (fraction, activity) -> {}, () -> true)))
                .isInstanceOf(CancellationException.class);
    }
}
