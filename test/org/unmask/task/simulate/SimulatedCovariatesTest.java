package org.unmask.task.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.execution.Execution;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.ModelKind;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.task.study.StudyAnalysis;
import org.unmask.testing.GeneratedFit;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class SimulatedCovariatesTest {
    private static final String PUMP = "--component=pump=exponential(1) ";

    private static List<Cells> rows(ModelKind<?, ?> kind, String options) {
        return GeneratedFit.of(kind, options, "--seed=1").rows();
    }

    /** Holds values that should be exponential with mean 1 against that, within four standard errors. */
    private static void assertMeanOfOne(List<Cells> rows, ToDoubleFunction<Cells> value) {
        assertThat(rows.stream().mapToDouble(value).average().orElseThrow())
                .isCloseTo(1, within(4 / Math.sqrt(rows.size())));
    }

    @Test
    void eachFormStretchesLivesAsItsFormulaSays() {
        String options =
                "--covariate=celsius:arrhenius=60,120 --covariate=load:log=uniform(0.5,4) --covariate=plant=B,A"
                        + " --covariate=wet=normal(3,1) --use=celsius=25 --use=load=1 --use=wet=0 --effect=celsius=0.3"
                        + " --effect=load=-2 --effect=plant=A=0.5 --effect=pump.effect[wet]=-0.4 --systems=4000";
        assertMeanOfOne(rows(ModelKinds.MASKED, PUMP + options), row -> {
            double thermal = 0.3 * 11604.518 * (1 / (row.number("celsius") + 273.15) - 1 / 298.15);
            double others = (row.text("plant").equals("A") ? 0.5 : 0) - 0.4 * row.number("wet");
            return row.number("time") / Math.exp(thermal + others) * Math.pow(row.number("load"), 2);
        });
    }

    @Test
    void listedValuesAreBalancedAndDoNotFollowTheMix() {
        String options = "--component=seal=exponential(1) --mix=series,parallel --covariate=plant=A,B --systems=400";
        List<Cells> rows = rows(ModelKinds.EQUIVALENT, PUMP + options);
        assertThat(rows.stream().filter(row -> row.text("plant").equals("A"))).hasSize(200);
        assertThat(rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> row.text("plant") + row.text("structure"), Collectors.counting()))
                        .values())
                .hasSize(4)
                .allMatch(count -> count > 70);
    }

    @Test
    void aComponentsOwnEffectOverridesThatOfAll() {
        String options = "--component=seal=exponential(1) --covariate=load=1,2 --effect=seal.load=2 --effect=load=1";
        Settings settings = GeneratedFit.settings(SimulateAnalysis.settings(ModelKinds.MASKED), PUMP + options);
        Effects effects = ModelSource.of(ModelKinds.MASKED, settings, Optional.empty())
                .model()
                .effects();
        assertThat(effects.values()).containsExactly(1, 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--covariate=load|written like",
                "--covariate=load:log=0,1|must be above 0",
                "--covariate=load:linear=1,high|must be a number",
                "--covariate=load=uniform(2,1)|smaller first",
                "--covariate=load=1,2 --covariate=Load=3|used once",
                "--covariate=time=1,2|no other column",
                "--effect=load=1|first",
                "--covariate=plant=A,B --effect=plant=A=1|among \"plant=B\"",
                "--covariate=plant=A,B --use=plant=C|no level \"C\""
            })
    void refusesInWords(String options, String message) {
        assertThatThrownBy(() -> rows(ModelKinds.MASKED, PUMP + options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFittedModelBringsItsCovariatesAndEffects() {
        String options = "--covariate=celsius:arrhenius --use=celsius=130 --distribution=exponential";
        Result fit = GeneratedFit.of(ModelKinds.MASKED, Tables.dataSet("motorettes.csv"), options)
                .run();
        var simulation = new SimulateAnalysis(ModelKinds.MASKED, Settings.DEFAULTS.with(Scenario.SYSTEMS, "3000"));
        Result result = simulation.run(Optional.of(fit.models()), Execution.SERIAL);
        assertThat(result.table("data").spec())
                .isEqualTo(
                        simulation.outputs(ModelSource.columnsOf(fit.models())).get(0));

        List<Cells> rows = Tables.rows(result.table("data"));
        assertThat(rows).allMatch(row -> row.number("celsius") >= 150 && row.number("celsius") <= 220);
        double rate = Tables.parameter(fit, "unit", "rate").number("estimate");
        double energy = Tables.parameter(fit, "unit", "effect[celsius]").number("estimate");
        assertMeanOfOne(
                rows,
                row -> row.number("time")
                        * rate
                        / Math.exp(energy * 11604.518 * (1 / (row.number("celsius") + 273.15) - 1 / 403.15)));
    }

    @Test
    void aStudyScoresAndVariesEffectsAndLeavesOutWhatIsFixed() {
        String options = "--component=pump=weibull(2,10) --covariate=load:log=1,2,4 --use=load=1 --systems=90"
                + " --vary=effect[load]=-1,0.5 --fix=shape=2 --data-sets=20 --interval=wald"
                + " --quantities=effect[load],scale,shape";
        Settings settings = GeneratedFit.settings(StudyAnalysis.settings(ModelKinds.MASKED), options);
        Result result = new StudyAnalysis(ModelKinds.MASKED, settings).run(Optional.empty(), Execution.SERIAL);
        List<Cells> scores = Tables.rows(result.table("study")).stream()
                .filter(row -> !row.text("parameter").equals("(all)"))
                .toList();
        assertThat(scores)
                .extracting(row -> row.number("truth"))
                .usingElementComparator(new DoubleComparator(1e-9))
                .containsExactly(10.0, -1.0, 10.0, 0.5);
        assertThat(scores).allMatch(row -> Math.abs(row.number("bias")) < 4 * row.number("rmse") / Math.sqrt(20));
    }
}
