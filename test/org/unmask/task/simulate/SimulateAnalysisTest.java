package org.unmask.task.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.unmask.kind.simulate.ObservationWindow.END;
import static org.unmask.task.simulate.Scenario.SYSTEMS;
import static org.unmask.testing.Sampled.assertMean;
import static org.unmask.testing.Sampled.assertShare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.unmask.data.history.HistorySettings;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.kind.simulate.LifeGenerator;
import org.unmask.kind.simulate.ObservationWindow;
import org.unmask.life.Families;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.model.equivalent.EquivalentSimulation;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.result.Provenance;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.task.Result;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class SimulateAnalysisTest {
    private static final String PAIR = "a=exponential(1); b=exponential(3)";
    private static final Settings MANY = Settings.DEFAULTS.with(SYSTEMS, "8000");

    private static SimulateAnalysis analysis(ModelKind<?, ?> kind, String model, Settings design, boolean truth) {
        return new SimulateAnalysis(
                kind,
                design.with(kind.simulation().formulaSetting(), model)
                        .with(SimulateAnalysis.TRUTH, Boolean.toString(truth)));
    }

    private static List<Cells> rows(ModelKind<?, ?> kind, String model, Settings design) {
        return Tables.rows(analysis(kind, model, design, true)
                .run(Optional.empty(), Execution.SERIAL)
                .table("data"));
    }

    private static List<Cells> where(List<Cells> rows, String column, String value) {
        return rows.stream().filter(row -> row.text(column).equals(value)).toList();
    }

    @Test
    void withoutCensoringEveryMaskedSystemFails() {
        List<Cells> rows = rows(ModelKinds.MASKED, PAIR, MANY.with(LifeGenerator.MASKING, "0.2"));
        assertThat(where(rows, "status", "failed")).hasSize(8000);
        assertMean(rows, row -> row.number("time"), 0.25);
        assertShare(rows, row -> row.text("candidates").equals("a|b"), 0.2);
        assertShare(rows, row -> row.text("candidates").equals("b"), 0.8 * 0.75);
        assertThat(rows).allMatch(row -> row.text("candidates").contains(row.text("true_cause")));
    }

    @Test
    void aQuantileCensorsEachKindOfSystemAtItsOwnAge() {
        Settings design = MANY.with(ObservationWindow.CENSOR_QUANTILE, "0.64")
                .with(EquivalentSimulation.MIX, "series, parallel(1|3), 2-of-3");
        List<Cells> rows = rows(ModelKinds.EQUIVALENT, "1=exponential(1), 2=exponential(1), 3=exponential(1)", design);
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
        Settings design = MANY.with(END, "exponential(mean=0.5)").with(LifeGenerator.INSPECTED, "0.25");
        List<Cells> rows = rows(ModelKinds.MASKED, PAIR, design);
        assertShare(rows, row -> row.text("status").equals("survived"), 1 / 3.0);
        assertShare(rows, row -> row.text("status").equals("failed-before"), 0.25 * 2 / 3);
    }

    @Test
    void inspectionsBracketTheTrueAge() {
        Settings design = MANY.with(ObservationWindow.ENTRY, "0.1")
                .with(END, "uniform(0.5, 1)")
                .with(LifeGenerator.INSPECT_EVERY, "0.25");
        List<Cells> rows = rows(ModelKinds.MASKED, PAIR, design);
        assertThat(where(rows, "status", "failed-before"))
                .allMatch(row -> row.number("last_ok") < row.number("true_time"))
                .allMatch(row -> row.number("true_time") <= row.number("time"));
        assertShare(rows, row -> row.number("last_ok") == 0.1, 1 - Math.exp(-4 * 0.15));
    }

    @Test
    void randomEndsOfAFleetHaveTheirMeanAndVariance() {
        Settings design = MANY.with(HistorySettings.SOCKETS, "2").with(END, "weibull(mean=4, variance=0.05)");
        List<Cells> ends = where(rows(ModelKinds.SRP, "weibull(mean=7, sd=2)", design), "event", "end");
        assertThat(ends).hasSize(8000);
        assertMean(ends, row -> row.number("time"), 4);
        assertMean(ends, row -> Math.pow(row.number("time") - 4, 2), 0.05);
    }

    @Test
    void phasesAreNamedInTheTruth() {
        List<Cells> rows =
                rows(ModelKinds.BATHTUB, ModelKinds.BATHTUB.simulation().example(), Settings.DEFAULTS.with(END, "110"));
        assertThat(where(rows, "true_phase", "early")).isNotEmpty().allMatch(row -> row.number("time") < 20);
        assertThat(where(rows, "true_phase", "wear-out")).isNotEmpty().allMatch(row -> row.number("time") > 80);
    }

    @Test
    void theTruthIsOnlyShownOnRequest() {
        assertThat(analysis(ModelKinds.MASKED, PAIR, MANY, false)
                        .outputs()
                        .get(0)
                        .columns())
                .extracting(Column::name)
                .containsExactly("system", "time", "status", "candidates");
    }

    @Test
    void aDataSetIsTheStartOfALargerOneWhateverTheOrderOfComponents() {
        List<Cells> larger =
                rows(ModelKinds.MASKED, "b=exponential(3), a=exponential(1)", Settings.DEFAULTS.with(SYSTEMS, "200"));
        assertThat(rows(ModelKinds.MASKED, PAIR, Settings.DEFAULTS)).isEqualTo(larger.subList(0, 100));
    }

    @Test
    void threadsCountTheFailuresThatTheTableHolds() {
        Settings design = MANY.with(SYSTEMS, "120001").with(END, "0.2");
        Result result = analysis(ModelKinds.MASKED, PAIR, design, false).run(Optional.empty(), Execution.of(3));
        long[] failures = {0};
        result.table("data").forEachRow(row -> failures[0] += row.cell(2).equals("failed") ? 1 : 0);
        assertThat(result.sections().get(0).findings().get(0).replace(",", ""))
                .isEqualTo("Simulated 120001 systems with " + failures[0] + " failures.");
    }

    @Test
    void aFittedModelBringsItsSocketsItsOldestAgeAndItsWarnings() {
        var model = new RenewalModel(Families.WEIBULL.of(2, 5), OptionalInt.of(3));
        List<FittedModel<?>> groups = List.of(
                new FittedModel<>(
                        ModelKinds.SRP, "A", "weibull", "ml", model, List.of(), 4, List.of(), Provenance.UNKNOWN),
                new FittedModel<>(
                        ModelKinds.SRP,
                        "B",
                        "weibull",
                        "ml",
                        model,
                        List.of(),
                        6,
                        List.of("Thin data."),
                        Provenance.UNKNOWN));
        Result result = fromModel(ModelKinds.SRP, "B").run(Optional.of(groups), Execution.SERIAL);
        Settings same = Settings.DEFAULTS.with(HistorySettings.SOCKETS, "3").with(END, "6");
        assertThat(Tables.rows(result.table("data"))).isEqualTo(rows(ModelKinds.SRP, "weibull(2, 5)", same));
        assertThat(result.warnings()).containsExactly("From the fit: Thin data.");
        assertThatThrownBy(() -> fromModel(ModelKinds.SRP, "").run(Optional.of(groups), Execution.SERIAL))
                .hasMessageContaining("among \"A\" and \"B\"");
        assertThatThrownBy(() -> fromModel(ModelKinds.MASKED, "A").run(Optional.of(groups), Execution.SERIAL))
                .hasMessageContaining("Simulate srp data");
    }

    private static SimulateAnalysis fromModel(ModelKind<?, ?> kind, String group) {
        return new SimulateAnalysis(
                kind, Settings.DEFAULTS.with(ModelSource.GROUP, group).with(SimulateAnalysis.TRUTH, "true"));
    }

    @Test
    void aHugeTableIsRefusedAtOnceAndALargeOneCanBeCancelled() {
        Settings design = MANY.with(SYSTEMS, "50000000")
                .with(HistorySettings.SOCKETS, "4")
                .with(END, "10");
        assertThatThrownBy(() -> rows(ModelKinds.SRP, "exponential(1)", design))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("100,000,000 rows");
        Execution cancelled = Execution.of(1, (fraction, activity) -> {}, () -> true);
        assertThatThrownBy(
                        () -> analysis(ModelKinds.MASKED, PAIR, design, false).run(Optional.empty(), cancelled))
                .isInstanceOf(CancellationException.class);
    }
}
