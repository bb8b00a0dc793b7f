package org.unmask.kind.covariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.kind.covariate.CovariateRuns.findings;
import static org.unmask.kind.covariate.CovariateRuns.lives;
import static org.unmask.kind.covariate.CovariateRuns.term;
import static org.unmask.testing.Tables.parameter;
import static org.unmask.testing.Tables.summary;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.inference.Model;
import org.unmask.task.Result;
import org.unmask.testing.Tables.Cells;

/** Regressions of one cause against R's survreg. The values come from references/covariates.R. */
class CovariateReferenceTest {
    private static final String UNIT = "unit";
    private static final String ARRHENIUS = "--covariate=celsius:arrhenius --use=celsius=130 ";

    private static void assertAgrees(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "weibull, 0.83793907, 0.059997844, 22796.95, 5618.271, -146.2543, 46.544823",
        "lognormal, 0.85525815, 0.086625144, 21937.659, 6959.1514, -148.53731, 38.657228",
        "loglogistic, 0.8305216, 0.066896465, 22399.714, 5758.0579, -147.03947, 43.291605",
        "exponential, 0.97650172, 0.17206343, 13511.969, 9230.6159, -155.3334, 30.041932"
    })
    void anArrheniusTestAgreesWithSurvreg(
            String family, double effect, double error, double b10, double b10Error, double highest, double ratio) {
        Result result = lives("motorettes.csv", ARRHENIUS + "--interval=wald --distribution=" + family);
        assertAgrees(parameter(result, UNIT, "effect[celsius]").number("estimate"), effect);
        assertAgrees(parameter(result, UNIT, "effect[celsius]").number("std_error"), error);
        assertAgrees(parameter(result, UNIT, "b10").number("estimate"), b10);
        assertAgrees(parameter(result, UNIT, "b10").number("std_error"), b10Error);
        assertThat(summary(result).number("log_likelihood")).isCloseTo(highest, within(1e-4));

        Cells row = term(result, "effect[celsius]");
        assertAgrees(row.number("statistic"), ratio);
        assertThat(row.text("change")).isEqualTo("celsius 140 instead of 130");
        assertAgrees(row.number("life_ratio"), Math.exp(effect * 11604.518 * (1 / 413.15 - 1 / 403.15)));
        assertThat(row.number("life_ratio")).isBetween(row.number("lower"), row.number("upper"));
        assertThat(findings(result).get(0)).contains("celsius 130", "use condition");
        assertThat(findings(result)).anyMatch(text -> text.contains("activation energy"));
    }

    @Test
    void theTestsAcrossLevelsAgreeWithSurvreg() {
        Result result = lives("insulating-fluid.csv", "--covariate=kilovolts:log --use=kilovolts=20 --interval=wald");
        assertAgrees(term(result, "form").number("statistic"), 2.6174916);
        assertThat(term(result, "form").number("degrees_of_freedom")).isEqualTo(2);
        assertAgrees(term(result, "equal shapes").number("statistic"), 3.7061328);
        assertAgrees(term(result, "equal shapes").number("p_value"), Math.exp(-3.7061328 / 2));
        assertThat(result.warnings()).anyMatch(text -> text.contains("kilovolts 20 lies far outside"));
    }

    @Test
    void aNumberAndACategoryAgreeWithSurvreg() {
        Result result = lives("glass-capacitors.csv", "--covariate=celsius --covariate=volts:category --interval=wald");
        List<String> names = List.of("celsius", "volts=250", "volts=300", "volts=350");
        double[] effects = {-0.03574517, -0.44936436, -0.91069449, -0.86385138};
        double[] errors = {0.012905732, 0.18091696, 0.17110492, 0.16673636};
        for (int i = 0; i < effects.length; i++) {
            Cells row = parameter(result, UNIT, "effect[" + names.get(i) + "]");
            assertAgrees(row.number("estimate"), effects[i]);
            assertAgrees(row.number("std_error"), errors[i]);
        }
        assertAgrees(term(result, "all levels").number("statistic"), 23.390549);
        assertThat(findings(result).get(0)).contains("celsius 175 and volts \"200\"");
    }

    @Test
    void aLevelWithoutFailuresGetsALowerLimit() {
        Result result = lives("motorettes.csv", "--covariate=celsius:category");
        Cells row = parameter(result, UNIT, "effect[celsius=150]");
        assertThat(row.number("estimate")).isNaN();
        assertThat(row.number("upper")).isNaN();
        assertAgrees(row.number("lower"), 0.96990113);
        assertThat(result.warnings()).anyMatch(text -> text.contains("no failures at the level \"150\""));

        List<? extends Model> draws = result.models().get(0).draws();
        assertThat(draws.stream().filter(draw -> draw.effects().value(UNIT, 0) < row.number("lower")))
                .hasSize(draws.size() / 20);
    }

    @Test
    void fixedValuesAgreeWithSurvreg() {
        Result shape = lives("motorettes.csv", ARRHENIUS + "--fix=shape=2");
        assertAgrees(parameter(shape, UNIT, "scale").number("estimate"), 59459.817);
        assertAgrees(parameter(shape, UNIT, "effect[celsius]").number("estimate"), 0.86851392);
        assertThat(summary(shape).number("aic")).isCloseTo(2 * 147.98369 + 2 * 2, within(1e-4));
        assertThat(parameter(shape, UNIT, "shape").byColumn())
                .containsEntry("estimate", 2.0)
                .containsEntry("std_error", 0.0);

        Result energy = lives("motorettes.csv", ARRHENIUS + "--fix=effect[celsius]=0.7");
        assertAgrees(parameter(energy, UNIT, "scale").number("estimate"), 30581.16);
        assertAgrees(parameter(energy, UNIT, "shape").number("estimate"), 2.7572196);
        assertThat(summary(energy).number("aic")).isCloseTo(2 * 148.76856 + 2 * 2, within(1e-4));
    }
}
