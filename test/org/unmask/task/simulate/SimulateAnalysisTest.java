package org.unmask.task.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.unmask.testing.Sampled.assertMean;
import static org.unmask.testing.Sampled.assertShare;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.kind.simulate.ObservationWindow;
import org.unmask.kind.simulate.SimulationDesign;
import org.unmask.kind.simulate.SimulationDesign.Inspections;
import org.unmask.kind.simulate.SystemLayout;
import org.unmask.life.Families;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.table.Column;
import org.unmask.task.Result;
import org.unmask.task.simulate.SimulateSettings.Source;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class SimulateAnalysisTest {
    private static final String PAIR = "a=exponential(1); b=exponential(3)";
    private static final SimulationDesign MANY = SimulationDesign.DEFAULTS.withSystems(8000);

    private static SimulateAnalysis analysis(Kind kind, String model, SimulationDesign design, boolean truth) {
        return new SimulateAnalysis(new SimulateSettings(kind, new Source.Described(model), design, truth, 1));
    }

    private static List<Cells> rows(Kind kind, String model, SimulationDesign design) {
        return Tables.rows(analysis(kind, model, design, true)
                .run(List.of(), Execution.SERIAL)
                .table("data"));
    }

    private static ObservationWindow window(String entry, String end) {
        return ObservationWindow.parse(entry, end, OptionalDouble.empty());
    }

    private static List<Cells> where(List<Cells> rows, String column, String value) {
        return rows.stream().filter(row -> row.text(column).equals(value)).toList();
    }

    @Test
    void withoutCensoringEveryMaskedSystemFails() {
        List<Cells> rows = rows(Kind.MASKED, PAIR, MANY.withMasking(0.2));
        assertThat(where(rows, "status", "failed")).hasSize(8000);
        assertMean(rows, row -> row.number("time"), 0.25);
        assertShare(rows, row -> row.text("candidates").equals("a|b"), 0.2);
        assertShare(rows, row -> row.text("candidates").equals("b"), 0.8 * 0.75);
        assertThat(rows).allMatch(row -> row.text("candidates").contains(row.text("true_cause")));
    }

    @Test
    void aQuantileCensorsEachKindOfSystemAtItsOwnAge() {
        SimulationDesign design = MANY.withWindow(ObservationWindow.DEFAULTS.withCensorQuantile(0.64))
                .withMix(SystemLayout.parseMix("series, parallel(1|3), 2-of-3"));
        List<Cells> rows = rows(Kind.EQUIVALENT, "1=exponential(1), 2=exponential(1), 3=exponential(1)", design);
        assertShare(rows, row -> row.text("status").equals("survived"), 0.36);
        List<Cells> survivors = where(rows, "status", "survived");
        assertThat(where(survivors, "structure", "series").get(0).number("time"))
                .isCloseTo(-Math.log(0.36) / 3, within(1e-12));
        assertThat(where(survivors, "components", "1|3").get(0).number("time")).isCloseTo(Math.log(5), within(1e-12));
        double p = Math.exp(-where(survivors, "structure", "2-of-3").get(0).number("time"));
        assertThat(3 * p * p - 2 * p * p * p).isCloseTo(0.36, within(1e-12));
    }

    @Test
    void randomEndsAndInspectionsGiveTheThreeOutcomes() {
        SimulationDesign design = MANY.withWindow(window("", "exponential(mean=0.5)"))
                .withInspections(new Inspections(OptionalDouble.empty(), OptionalDouble.of(0.25)));
        List<Cells> rows = rows(Kind.MASKED, PAIR, design);
        assertShare(rows, row -> row.text("status").equals("survived"), 1 / 3.0);
        assertShare(rows, row -> row.text("status").equals("failed-before"), 0.25 * 2 / 3);
    }

    @Test
    void inspectionsBracketTheTrueAge() {
        SimulationDesign design = MANY.withWindow(window("0.1", "uniform(0.5, 1)"))
                .withInspections(new Inspections(OptionalDouble.of(0.25), OptionalDouble.empty()));
        List<Cells> rows = rows(Kind.MASKED, PAIR, design);
        assertThat(where(rows, "status", "failed-before"))
                .allMatch(row -> row.number("last_ok") < row.number("true_time"))
                .allMatch(row -> row.number("true_time") <= row.number("time"));
        assertShare(rows, row -> row.number("last_ok") == 0.1, 1 - Math.exp(-4 * 0.15));
    }

    @Test
    void randomEndsOfAFleetHaveTheirMeanAndVariance() {
        SimulationDesign design = MANY.withSockets(2).withWindow(window("", "weibull(mean=4, variance=0.05)"));
        List<Cells> ends = where(rows(Kind.SRP, "weibull(mean=7, sd=2)", design), "event", "end");
        assertThat(ends).hasSize(8000);
        assertMean(ends, row -> row.number("time"), 4);
        assertMean(ends, row -> Math.pow(row.number("time") - 4, 2), 0.05);
    }

    @Test
    void phasesAreNamedInTheTruth() {
        List<Cells> rows =
                rows(Kind.BATHTUB, Kind.BATHTUB.example(), SimulationDesign.DEFAULTS.withWindow(window("", "110")));
        assertThat(where(rows, "true_phase", "early")).isNotEmpty().allMatch(row -> row.number("time") < 20);
        assertThat(where(rows, "true_phase", "wear-out")).isNotEmpty().allMatch(row -> row.number("time") > 80);
    }

    @Test
    void theTruthIsOnlyShownOnRequest() {
        assertThat(analysis(Kind.MASKED, PAIR, MANY, false).outputs().get(0).columns())
                .extracting(Column::name)
                .containsExactly("system", "time", "status", "candidates");
    }

    @Test
    void aDataSetIsTheStartOfALargerOneWhateverTheOrderOfComponents() {
        List<Cells> larger =
                rows(Kind.MASKED, "b=exponential(3), a=exponential(1)", SimulationDesign.DEFAULTS.withSystems(200));
        assertThat(rows(Kind.MASKED, PAIR, SimulationDesign.DEFAULTS)).isEqualTo(larger.subList(0, 100));
    }

    @Test
    void threadsCountTheFailuresThatTheTableHolds() {
        SimulationDesign design = MANY.withSystems(120_001).withWindow(window("", "0.2"));
        Result result = analysis(Kind.MASKED, PAIR, design, false).run(List.of(), Execution.of(3));
        long[] failures = {0};
        result.table("data").forEachRow(row -> failures[0] += row.cell(2).equals("failed") ? 1 : 0);
        assertThat(result.sections().get(0).findings().get(0).replace(",", ""))
                .isEqualTo("Simulated 120001 systems with " + failures[0] + " failures.");
    }

    @Test
    void aFittedModelBringsItsSocketsItsOldestAgeAndItsWarnings() {
        var model = new RenewalModel(Families.WEIBULL.of(2, 5), OptionalInt.of(3));
        List<FittedModel<?>> groups = List.of(
                ModelKinds.fitted("A", "weibull", "ml", model, List.of(), 4, List.of()),
                ModelKinds.fitted("B", "weibull", "ml", model, List.of(), 6, List.of("Thin data.")));
        Result result = fromModel(Kind.SRP, "B").run(groups, Execution.SERIAL);
        SimulationDesign same = SimulationDesign.DEFAULTS.withSockets(3).withWindow(window("", "6"));
        assertThat(Tables.rows(result.table("data"))).isEqualTo(rows(Kind.SRP, "weibull(2, 5)", same));
        assertThat(result.warnings()).containsExactly("From the fit: Thin data.");
        assertThatThrownBy(() -> fromModel(Kind.SRP, "").run(groups, Execution.SERIAL))
                .hasMessageContaining("among \"A\" and \"B\"");
        assertThatThrownBy(() -> fromModel(Kind.MASKED, "A").run(groups, Execution.SERIAL))
                .hasMessageContaining("Simulate srp data");
    }

    private static SimulateAnalysis fromModel(Kind kind, String group) {
        return new SimulateAnalysis(
                new SimulateSettings(kind, new Source.Fitted(group), SimulationDesign.DEFAULTS, true, 1));
    }

    @Test
    void aHugeTableIsRefusedAtOnceAndALargeOneCanBeCancelled() {
        SimulationDesign design = MANY.withSystems(50_000_000).withSockets(4).withWindow(window("", "10"));
        assertThatThrownBy(() -> rows(Kind.SRP, "exponential(1)", design))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("100,000,000 rows");
        Execution cancelled = Execution.of(1, (fraction, activity) -> {}, () -> true);
        assertThatThrownBy(() -> analysis(Kind.MASKED, PAIR, design, false).run(List.of(), cancelled))
                .isInstanceOf(CancellationException.class);
    }
}
