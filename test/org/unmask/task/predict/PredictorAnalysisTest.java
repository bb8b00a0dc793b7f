package org.unmask.task.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.result.Provenance;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.table.Column;
import org.unmask.task.Result;
import org.unmask.task.storage.ModelJson;
import org.unmask.testing.Fits;
import org.unmask.testing.GeneratedFit;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class PredictorAnalysisTest {
    private static final Lifetime RAYLEIGH = Families.WEIBULL.of(2, 1000);

    @Test
    void givesTheRemainingLifeOfBearingCages() {
        Result fit = Fits.run(ModelKinds.MASKED, Settings.DEFAULTS, Tables.dataSet("bearing-cage.csv"));
        Result result = run(fit.models(), 300, "serial,age,owner\nA,50,north\nB,1050,south\nC,2050,north");
        List<Cells> rows = rows(result);
        assertThat(rows)
                .map(row -> row.text("serial") + row.text("owner"))
                .containsExactly("Anorth", "Bsouth", "Cnorth");
        assertThat(rows.get(1).number("mean_remaining_life")).isCloseTo(9468.8, within(2.0));
        assertThat(rows.get(2).number("probability"))
                .isCloseTo(0.009063, within(0.00002))
                .isStrictlyBetween(rows.get(2).number("lower"), rows.get(2).number("upper"));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("reaches far beyond the data"));
    }

    /** The data end at 8064 hours and 150 degrees. That is some hundred hours at 220, and over 20,000 at 130. */
    @Test
    void extrapolatesFromAnAgeThatDependsOnTheCovariates() throws IOException {
        Result fit = GeneratedFit.of(
                        ModelKinds.MASKED,
                        Tables.dataSet("motorettes.csv"),
                        "--covariate=celsius:arrhenius --interval=wald")
                .run();
        var file = new StringWriter();
        ModelJson.write(fit.models(), file);
        List<FittedModel<?>> models = ModelJson.read(new StringReader(file.toString()));
        assertThat(run(models, 100, "age,celsius\n3000,220").warnings())
                .anyMatch(warning -> warning.contains("risk is extrapolated"));
        assertThat(run(models, 100, "age,celsius\n17000,130").warnings())
                .noneMatch(warning -> warning.contains("risk is extrapolated"));
    }

    @Test
    void aModelAtItsOneSidedLimitClaimsNoLimitsOfItsOwn() {
        Result fit = GeneratedFit.of(
                        ModelKinds.MASKED, Tables.of("time,status,count\n100,survived,10"), "--fix=shape=2")
                .run();
        assertThat(run(fit.models(), 30, "age\n50").sections().get(0).findings())
                .filteredOn(text -> text.contains("highest risk"))
                .singleElement()
                .asString()
                .doesNotContain("limits");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void equalsTheClosedFormsInAnyUnitOfAge(double unit) {
        List<Cells> rows =
                rows(run(series(RAYLEIGH.rescaled(unit)), 100 * unit, "age\n0\n" + 700 * unit + "\n" + 4000 * unit));
        for (Cells row : rows) {
            double x = row.number("age") / unit / 1000;
            assertThat(row.number("probability")).isCloseTo(-Math.expm1(-0.2 * x - 0.01), withinPercentage(1e-8));
            assertThat(row.number("median_remaining_life") / unit)
                    .isCloseTo(1000 * (Math.sqrt(x * x + Math.log(2)) - x), withinPercentage(1e-8));
            assertThat(row.number("mean_remaining_life") / unit)
                    .isCloseTo(500 * Math.sqrt(Math.PI) * Erf.erfc(x) * Math.exp(x * x), withinPercentage(1e-4));
        }
    }

    @Test
    void aLongTailHasItsMeanOrNone() {
        assertThat(rows(run(series(Families.LOGLOGISTIC.of(1.5, 100)), 10, "age\n0"))
                        .get(0)
                        .number("mean_remaining_life"))
                .isCloseTo(100 * (Math.PI / 1.5) / Math.sin(Math.PI / 1.5), withinPercentage(1e-4));
        Cells endless = rows(run(series(Families.LOGLOGISTIC.of(0.9, 100)), 10, "age\n0"))
                .get(0);
        assertThat(endless.get("mean_remaining_life")).isNull();
        assertThat(endless.number("median_remaining_life")).isCloseTo(100, withinPercentage(1e-8));
    }

    @Test
    void aDefectiveShareHasNoMeanAndLosesItsMedianWithAge() {
        Result result = run(series(Families.WEIBULL_DEFECTIVE.of(0.8, 1, 100)), 100, "age\n0\n300");
        assertThat(rows(result).get(0).number("median_remaining_life"))
                .isCloseTo(-100 * Math.log(1 - 0.5 / 0.8), withinPercentage(1e-8));
        double weak = 0.8 * Math.exp(-3);
        assertThat(rows(result).get(1).number("probability"))
                .isCloseTo(weak / (weak + 0.2) * -Math.expm1(-1), withinPercentage(1e-8));
        assertThat(rows(result).get(1).get("median_remaining_life")).isNull();
        assertThat(rows(result)).allMatch(row -> row.get("mean_remaining_life") == null);
        assertThat(result.sections().get(0).notes()).anyMatch(note -> note.contains("may never fail"));
    }

    @Test
    void aNewUnitsRemainingLifeIsItsLifeUnderEveryFamily() {
        for (Lifetime life : List.of(
                Families.WEIBULL3.of(0.7, 100, 400),
                Families.LOGNORMAL3.of(4, 1.5, 50),
                Families.GENGAMMA.of(5, 0.6, -0.4),
                Families.WEIBULL_MIXTURE.of(0.6, 3, 10, 8, 5000))) {
            Cells row = rows(run(series(life), 100, "age\n0")).get(0);
            assertThat(row.number("mean_remaining_life")).isCloseTo(life.mean(), withinPercentage(1e-3));
            assertThat(row.number("median_remaining_life")).isCloseTo(life.quantile(0.5), withinPercentage(1e-6));
        }
    }

    @Test
    void theLikeliestCauseChangesWithAge() {
        var models = series(RAYLEIGH, Families.EXPONENTIAL.of(0.001));
        assertThat(rows(run(models, 10, "age\n100\n900")))
                .map(row -> row.text("likeliest_cause"))
                .containsExactly("b", "a");
        assertThat(rows(run(series(RAYLEIGH, RAYLEIGH), 10, "age\n100")).get(0).text("likeliest_cause"))
                .isEqualTo("a|b");
    }

    @Test
    void aRowsOwnStructureCounts() {
        Lifetime life = Families.EXPONENTIAL.of(0.001);
        Cells pair =
                rows(run(series(life, life), 500, "age,structure\n0,parallel")).get(0);
        assertThat(pair.number("probability")).isCloseTo(Math.pow(-Math.expm1(-0.5), 2), withinPercentage(1e-8));
        assertThat(pair.number("mean_remaining_life")).isCloseTo(1500, withinPercentage(1e-4));
    }

    @Test
    void everyRowIsKeptAndThoseWithoutAPredictionAreCounted() {
        Result result = run(series(RAYLEIGH), 100, """
                system,time,status,retired,cover_end,probability
                a,500,survived,,,1
                a,500,survived,,,2
                b,500,failed,,,3
                c,500,survived,true,,4
                d,500,survived,,500,5
                e,,survived,,,6""");
        assertThat(rows(result)).map(row -> row.number("probability")).containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
        assertThat(rows(result))
                .map(row -> row.get("probability (#1)") != null)
                .containsExactly(true, true, false, false, false, false);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("1 row") && warning.contains("Row 6"));
        assertThat(String.join(" ", result.sections().get(0).notes()))
                .contains("retired", "failed already", "cover has ended");
    }

    @Test
    void aTableWithoutAReadableRowIsRefused() {
        assertThatThrownBy(() -> run(series(RAYLEIGH), 100, "age\n-5"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("-5 is negative");
    }

    @Test
    void eachGroupHasItsModelAndOneWithoutStopsNoOther() {
        List<FittedModel<?>> models = List.of(
                fitted(ModelKinds.MASKED, "x", model(Families.EXPONENTIAL.of(0.01))),
                fitted(ModelKinds.MASKED, "y", model(Families.EXPONENTIAL.of(0.02))));
        Result result = run(models, 1, "group,age\ny,1\nz,1\nx,1");
        assertThat(rows(result).get(0).number("mean_remaining_life")).isCloseTo(50, withinPercentage(1e-4));
        assertThat(rows(result).get(1).get("probability")).isNull();
        assertThat(rows(result).get(2).number("mean_remaining_life")).isCloseTo(100, withinPercentage(1e-4));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("no model for this group"));
    }

    @Test
    void theColumnsAreKnownBeforehand() {
        var analysis = new PredictorAnalysis(Settings.DEFAULTS);
        assertThat(analysis.outputs(List.of(new Column("age", Column.Type.INTEGER)))
                        .get(0)
                        .columns())
                .map(Column::name)
                .containsExactly(
                        "age",
                        "probability",
                        "lower",
                        "upper",
                        "median_remaining_life",
                        "mean_remaining_life",
                        "likeliest_cause");
    }

    private static ComponentModel model(Lifetime... lives) {
        return ComponentModel.series(IntStream.range(0, lives.length)
                .mapToObj(j -> new Component(Character.toString('a' + j), lives[j]))
                .toList());
    }

    private static List<FittedModel<?>> series(Lifetime... lives) {
        return List.of(fitted(ModelKinds.MASKED, "", model(lives)));
    }

    static <M extends Model> FittedModel<M> fitted(ModelKind<?, M> kind, String group, M model) {
        return new FittedModel<>(kind, group, "test", "ml", model, List.of(model), 1e4, List.of(), Provenance.UNKNOWN);
    }

    static Result run(List<FittedModel<?>> models, double horizon, String units) {
        return new PredictorAnalysis(Settings.DEFAULTS.with(PredictorSettings.HORIZON, Double.toString(horizon)))
                .run(models, Tables.of(units), Execution.SERIAL);
    }

    static List<Cells> rows(Result result) {
        return Tables.rows(result.table("predictions"));
    }
}
